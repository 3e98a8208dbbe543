import { and, eq, inArray, lte, ne, or } from "drizzle-orm";
import { isAnyOf } from "@/db/bulk";
import type { Database } from "@/db/database";
import { requests, type ContractRequest } from "@/db/schema/requests";
import type { Batch, InputStep } from "@/lib/money/billing/inputs/batch";
import { groupBy } from "@/lib/platform/use-case/group-by";
import { servedFrom } from "@/lib/supply/contracts/dated-rows";
import { contractIdsOf, type Supply } from "@/lib/supply/contracts/load-supplies";
import { isFromRequest, type Charge } from "@/lib/terms/bill/charges";
import type { PricedBill } from "@/lib/terms/bill/result";
import { addMonths, eachMonth, lastDayOf, type Month } from "@/lib/terms/calendar";
import { editionOn } from "@/lib/terms/editions";
import { billedUseOf } from "@/lib/terms/high-voltage/forecast";
import { billMonthOf, requireBilledPeriod } from "@/lib/terms/metering-period";
import { isOpenRequest } from "./contract-facts";
import { findKind, REQUEST_KINDS } from "./kinds";
import { loadHistories, type History } from "./load-history";
import { requestRefusal } from "./request-refusal";

type Row = Pick<
  ContractRequest,
  "contractId" | "number" | "kind" | "state" | "effectiveOn" | "endsContract" | "details" | "agreement"
>;

const CHARGED_KINDS = REQUEST_KINDS.filter((kind) => kind.bill).map((kind) => kind.name);

function isCharged({ kind, agreement }: Row): boolean {
  const { bill } = findKind(kind);
  return bill !== undefined && (bill.isCharged?.(agreement) ?? true);
}

function requireEarlierBills({ supply, billed }: History, billMonth: Month): void {
  const firstMonth =
    supply.contract.firstBillMonth ?? billed.find((period) => !period.isMovedIn)?.billMonth ?? billMonth;
  const unbilled = eachMonth(firstMonth, addMonths(billMonth, -1)).filter(
    (month) =>
      month >= billMonthOf(supply.dates, supply.dates.supplyStart) &&
      !billed.some((period) => period.billMonth === month),
  );
  if (unbilled.length) throw requestRefusal((t) => t.earlierMonthsFirst(unbilled));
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
          and(eq(state, "approved"), or(endsContract.getSQL(), inArray(kind, CHARGED_KINDS))),
        ),
      ),
    )
    .orderBy(effectiveOn);
  const byContract = groupBy(rows, (row) => row.contractId);

  const dueOn = (supply: Supply): { waiting?: Row; changes?: Row[]; end?: Row } => {
    const own = byContract.get(supply.contract.id);
    if (!own) return {};
    const { firstDay, lastDay } = requireBilledPeriod(supply.dates, billMonth);
    const approved = own.filter(
      (row) => row.state === "approved" && editionOn(supply.contract.terms, lastDay).hasExitCharges,
    );
    return {
      waiting: own.find(
        (row) => row.state !== "approved" && row.effectiveOn <= lastDay && !findKind(row.kind).holdsNoBill,
      ),
      changes: approved.filter(
        (row) => !row.endsContract && isCharged(row) && servedFrom(supply, row.effectiveOn) === firstDay,
      ),
      // Of several approved ends, the earliest is the one in force.
      end: lastDay === supply.dates.lastSupplyDay ? approved.find((row) => row.endsContract) : undefined,
    };
  };
  const concerned = supplies.filter((supply) => dueOn(supply).changes?.[0] ?? dueOn(supply).end);
  const historyOf = concerned.length
    ? await loadHistories(db, concerned, { rateBook, delaysRatesForDayOne: retailer.delaysRatesForDayOne })
    : undefined;

  return (input, supply) => {
    const { waiting, changes = [], end } = dueOn(supply);
    if (waiting && waitsForOpen) throw requestRefusal((t) => t.decideFirst(waiting.number));
    if (!historyOf || !(changes[0] ?? end)) return input;
    const history = withRevised(historyOf(supply), revised?.get(supply.contract.id));
    const { lastDay } = requireBilledPeriod(supply.dates, billMonth);
    const chargesOf = (row?: Row): Charge[] =>
      (row && isCharged(row) ? findKind(row.kind).bill?.charges(history, row, { input, lastDay }) : undefined) ?? [];
    const charges = [
      ...(input.charges ?? []).filter((charge) => !isFromRequest(charge)),
      ...changes.flatMap(chargesOf),
    ];
    if (end) requireEarlierBills(history, input.billMonth);
    return { ...input, charges: [...charges, ...chargesOf(end)] };
  };
}

/** Puts approved requests' fees and settlements on their bills, and holds a bill that an open request would change. */
export const addRequestCharges: InputStep = ({ db }, batch) => loadRequestCharges(db, batch, { waitsForOpen: true });

/** For a correction: a fee or settlement follows the corrected figures of the periods that it rests on. */
export const reworkRequestCharges: InputStep = ({ db }, batch) =>
  loadRequestCharges(db, batch, { waitsForOpen: false });
