import { and, eq, lte, ne, or } from "drizzle-orm";
import { z } from "zod";
import { isAnyOf } from "@/db/bulk";
import type { Database } from "@/db/database";
import { requests, type ContractRequest } from "@/db/schema/requests";
import { requestProblemMessages } from "@/lib/i18n/messages/request-problems";
import { Refusal } from "@/lib/i18n/refusal";
import type { Batch, InputStep } from "@/lib/money/billing/inputs/batch";
import { groupBy } from "@/lib/platform/use-case/group-by";
import { contractIdsOf, type Supply } from "@/lib/supply/contracts/load-supplies";
import { isFromRequest, type Charge } from "@/lib/terms/bill/charges";
import type { SupplyBillInput } from "@/lib/terms/bill/input";
import { priceBill } from "@/lib/terms/bill/price-bill";
import { isHeld, type PricedBill } from "@/lib/terms/bill/result";
import { addDays, addMonths, eachMonth, lastDayOf, type Day, type Month } from "@/lib/terms/calendar";
import { editionOn } from "@/lib/terms/editions";
import { billedUseOf } from "@/lib/terms/high-voltage/forecast";
import { billMonthOf, requireBilledPeriod, type Period } from "@/lib/terms/metering-period";
import { isOpenRequest } from "./contract-file";
import { loadHistories, type History } from "./load-history";
import { priceChange, priceEnd } from "./price-change";
import { periodsUntil, servedFrom } from "./timeline";

type Row = Pick<
  ContractRequest,
  "contractId" | "number" | "kind" | "state" | "effectiveOn" | "endsContract" | "details" | "agreement"
>;

const problems = requestProblemMessages.text;
const changeDetails = z.object({ newKw: z.int() });
const agreed = z.object({ waived: z.boolean().optional(), agreesToYoung: z.boolean().optional() });

const isSettledChange = (row: Row): boolean =>
  row.kind === "power" && agreed.parse(row.agreement).agreesToYoung === true;

function requireHistory(lacking: readonly Period[]): void {
  if (lacking.length) throw new Refusal(problems((t) => t.billLacksHistory(lacking)));
}

/** H21: a reduction is settled on the first bill at the new power, when all the periods that it reprices are billed. */
function reductionCharges(history: History, change: Row): Charge[] {
  const effectiveOn = servedFrom(history.supply, change.effectiveOn);
  const periods = periodsUntil(history, addDays(effectiveOn, -1));
  const priced = priceChange(history, periods, { effectiveOn, ...changeDetails.parse(change.details) });
  requireHistory(priced.lacksHistory);
  return priced.charges;
}

function requireEarlierBills({ supply, billed }: History, billMonth: Month): void {
  const firstMonth =
    supply.contract.firstBillMonth ?? billed.find((period) => !period.isMovedIn)?.billMonth ?? billMonth;
  const unbilled = eachMonth(firstMonth, addMonths(billMonth, -1)).filter(
    (month) =>
      month >= billMonthOf(supply.dates, supply.dates.supplyStart) &&
      !billed.some((period) => period.billMonth === month),
  );
  if (unbilled.length) throw new Refusal(problems((t) => t.earlierMonthsFirst(unbilled)));
}

function finalCharges(history: History, end: Row, input: SupplyBillInput, lastDay: Day): Charge[] {
  requireEarlierBills(history, input.billMonth);
  if (end.kind !== "cancel") return [];
  const own = priceBill(input);
  // The run holds the bill for the same reason, and names it.
  if (isHeld(own)) return [];
  const billed = [...history.billed.filter((period) => period.billMonth < input.billMonth), billedUseOf(own)];
  const whole = { ...history, billed };
  const priced = priceEnd(whole, periodsUntil(whole, lastDay), { lastDay, waived: agreed.parse(end.agreement).waived });
  requireHistory([...priced.feeLacks, ...priced.settlementLacks]);
  return priced.charges;
}

function withRevised(history: History, revised: readonly PricedBill[] = []): History {
  const billed = history.billed.map((period) => {
    const bill = revised.find(({ billMonth }) => billMonth === period.billMonth);
    return bill ? billedUseOf(bill) : period;
  });
  return { ...history, billed };
}

async function loadRequestCharges(
  db: Database,
  { supplies, billMonth, rateBook, retailer, revised }: Batch,
  { waitsForOpen }: { waitsForOpen: boolean },
): ReturnType<InputStep> {
  const { contractId, number, kind, state, effectiveOn, endsContract, details, agreement } = requests;
  const rows: Row[] = await db
    .select({ contractId, number, kind, state, effectiveOn, endsContract, details, agreement })
    .from(requests)
    .where(
      and(
        isAnyOf(contractId, contractIdsOf(supplies)),
        or(
          and(isOpenRequest, ne(requests.channel, "retailer"), lte(effectiveOn, lastDayOf(addMonths(billMonth, 1)))),
          and(eq(state, "approved"), or(endsContract.getSQL(), eq(kind, "power"))),
        ),
      ),
    )
    .orderBy(effectiveOn);
  const byContract = groupBy(rows, (row) => row.contractId);

  const dueOn = (supply: Supply): { waiting?: Row; change?: Row; end?: Row } => {
    const own = byContract.get(supply.contract.id);
    if (!own) return {};
    const { firstDay, lastDay } = requireBilledPeriod(supply.dates, billMonth);
    const approved = own.filter(
      (row) => row.state === "approved" && editionOn(supply.contract.terms, lastDay).hasExitCharges,
    );
    return {
      waiting: own.find((row) => row.state !== "approved" && row.effectiveOn <= lastDay),
      change: approved.find((row) => isSettledChange(row) && servedFrom(supply, row.effectiveOn) === firstDay),
      // Of several approved ends, the earliest is the one in force.
      end: lastDay === supply.dates.lastSupplyDay ? approved.find((row) => row.endsContract) : undefined,
    };
  };
  const concerned = supplies.filter((supply) => dueOn(supply).change ?? dueOn(supply).end);
  const historyOf = concerned.length
    ? await loadHistories(db, concerned, { rateBook, delaysRatesForDayOne: retailer.delaysRatesForDayOne })
    : undefined;

  return (input, supply) => {
    const { waiting, change, end } = dueOn(supply);
    if (waiting && waitsForOpen) throw new Refusal(problems((t) => t.decideFirst(waiting.number)));
    if (!historyOf || !(change ?? end)) return input;
    const history = withRevised(historyOf(supply), revised?.get(supply.contract.id));
    const { lastDay } = requireBilledPeriod(supply.dates, billMonth);
    const charges = [
      ...(input.charges ?? []).filter((charge) => !isFromRequest(charge)),
      ...(change ? reductionCharges(history, change) : []),
      ...(end ? finalCharges(history, end, input, lastDay) : []),
    ];
    return { ...input, charges };
  };
}

/** Puts approved requests' fees and settlements on their bills, and holds a bill that an open request would change. */
export const addRequestCharges: InputStep = ({ db }, batch) => loadRequestCharges(db, batch, { waitsForOpen: true });

/** For a correction: a fee or settlement follows the corrected figures of the periods that it rests on. */
export const reworkRequestCharges: InputStep = ({ db }, batch) =>
  loadRequestCharges(db, batch, { waitsForOpen: false });
