import { and, eq, gte, sql } from "drizzle-orm";
import { isAnyOf } from "@/db/bulk";
import type { Database } from "@/db/database";
import { isLiveBill, isLiveMonthlyBill } from "@/db/live-bills";
import { billInputs, bills, type Bill } from "@/db/schema/bills";
import type { PaymentMethod } from "@/db/schema/contracts";
import { dismissedCorrections } from "@/db/schema/corrections";
import { billBalances } from "@/db/schema/ledger";
import { openBatch, type InputStep } from "@/lib/money/billing/inputs/batch";
import { priceSafely, priceSupplies, type Draft } from "@/lib/money/billing/price-supplies";
import { isUnderEarlierRules } from "@/lib/money/billing/stored-inputs";
import { loadGasNow } from "@/lib/money/gas/combined-gas";
import { datedBillColumns } from "@/lib/money/ledger/open-bills";
import type { Context } from "@/lib/platform/use-case/context";
import { groupBy } from "@/lib/platform/use-case/group-by";
import { contractIdsOf, type Supply } from "@/lib/supply/contracts/load-supplies";
import { isFromRequest, type Charge } from "@/lib/terms/bill/charges";
import type { PlainBillInput, SupplyBillInput } from "@/lib/terms/bill/input";
import type { DatedBill } from "@/lib/terms/bill/portions";
import type { PricedBill } from "@/lib/terms/bill/result";
import type { Month } from "@/lib/terms/calendar";
import { known } from "@/lib/terms/known";
import { billedPeriod } from "@/lib/terms/metering-period";
import { exact } from "@/lib/terms/money";
import { awaitsDebitResult, methodNow } from "../open-bills";

export type Original = Pick<Bill, "id" | "number" | "contractId" | "billMonth" | "obligationOn" | "priced"> &
  DatedBill & {
    method: PaymentMethod;
    /** Something is still owed on it, or a debit is on its way. */
    isBeingCollected: boolean;
    input: PlainBillInput;
  };

/** An issued bill, and what it would be today. */
export interface Repricing {
  original: Original;
  draft: Draft;
}

export const newAmountOf = ({ draft }: Repricing): number | null =>
  draft.state === "ready" ? draft.priced.amountDue : null;

function loadOriginals(db: Database, billIds: readonly string[]): Promise<Original[]> {
  const { id, number, contractId, billMonth, obligationOn, priced } = bills;
  const isBeingCollected = sql<boolean>`coalesce(${billBalances.owedYen}, 0) > 0 or ${awaitsDebitResult}`;
  const input = sql<PlainBillInput>`${billInputs.input}->'plain'`;
  return db
    .select({
      id,
      number,
      contractId,
      billMonth,
      obligationOn,
      ...datedBillColumns,
      priced,
      method: methodNow,
      isBeingCollected,
      input,
    })
    .from(bills)
    .innerJoin(billInputs, eq(billInputs.billId, id))
    .leftJoin(billBalances, eq(billBalances.billId, id))
    .where(isAnyOf(id, billIds));
}

/** What rode on the original stays. A plan keeps its amount in yen, since later bills may have carried its parts. */
function withRiders(
  input: SupplyBillInput,
  { input: before, priced: { plan } }: Original,
  charges: Charge[],
): SupplyBillInput {
  if (input.op === "lowVoltageBill" && before.op === input.op)
    return { ...input, charges, gasDueDate: before.gasDueDate };
  if (input.op !== "highVoltageBill" || before.op !== "highVoltageBill") return { ...input, charges };
  const { deferral, carriedCurtailments } = before;
  const isShare = plan && deferral && "percent" in deferral;
  return {
    ...input,
    charges,
    carriedCurtailments: input.carriedCurtailments ?? carriedCurtailments,
    contract: { ...input.contract, paperBill: before.contract.paperBill },
    deferral: isShare ? { item: deferral.item, parts: deferral.parts, yen: plan.amountYen } : deferral,
  };
}

/** For a month in which, as is now known, nothing was supplied. A fee or settlement belongs to the final bill alone. */
const ridersAlone = (
  supply: Supply,
  { priced: { terms, billMonth, lastDay, taxRate } }: Original,
  charges: Charge[],
): Draft =>
  priceSafely(supply, () => ({
    op: "chargesBill",
    terms,
    billMonth,
    date: lastDay,
    taxRate,
    charges: charges.filter((charge) => !isFromRequest(charge)),
  }));

/** What a customer would see differ, what bears interest, and the demand that later months rest on. */
export const essence = ({
  lines,
  firstDay,
  lastDay,
  contractKw,
  maxDemandKw,
  kwh,
  tax,
  amountDue,
  interestBase,
}: PricedBill): string =>
  JSON.stringify([
    [firstDay, lastDay, contractKw, maxDemandKw, kwh, tax, amountDue, interestBase],
    lines.map((line) => `${line.kind} ${exact(line.quantity)} ${exact(line.amount)}`),
  ]);

/** A bill of other charges rests on no data that can change, so only a corrected rule makes it differ. */
async function repriceCharges(db: Database, supplyOf: ReadonlyMap<string, Supply>): Promise<Repricing[]> {
  const earlier = await db
    .select({ id: bills.id })
    .from(bills)
    .innerJoin(billInputs, eq(billInputs.billId, bills.id))
    .where(
      and(isAnyOf(bills.contractId, [...supplyOf.keys()]), eq(bills.kind, "charges"), isLiveBill, isUnderEarlierRules),
    );
  const originals = earlier.length
    ? await loadOriginals(
        db,
        earlier.map((bill) => bill.id),
      )
    : [];
  return originals.flatMap((original) => {
    const { input } = original;
    if (input.op !== "chargesBill") return [];
    const draft = priceSafely(known(supplyOf.get(original.contractId)), () => input);
    return draft.state === "ready" && essence(draft.priced) !== essence(original.priced) ? [{ original, draft }] : [];
  });
}

/**
 * Prices these contracts' live bills afresh, month after month, so that a change reaches what later bills build on
 * it: contract power (H3), a carried discount (H13), a fee or a settlement (H20, H21). Gives those that differ or can
 * no longer be priced. The caller checks the actor.
 */
export async function reprice(
  context: Context,
  supplies: readonly Supply[],
  fromMonthOf: (contractId: string) => Month,
): Promise<Repricing[]> {
  const { db } = context;
  const supplyOf = new Map(supplies.map((supply) => [supply.contract.id, supply]));
  const firstMonth = contractIdsOf(supplies).map(fromMonthOf).sort()[0] ?? "";
  const live = await db
    .select({ id: bills.id, contractId: bills.contractId, billMonth: bills.billMonth })
    .from(bills)
    .where(and(isAnyOf(bills.contractId, contractIdsOf(supplies)), gte(bills.billMonth, firstMonth), isLiveMonthlyBill))
    .orderBy(bills.billMonth);
  const wanted = live.filter((bill) => bill.billMonth >= fromMonthOf(bill.contractId));

  const withGasNow = await loadGasNow(db, supplies);
  const dismissed = await db
    .select()
    .from(dismissedCorrections)
    .where(isAnyOf(dismissedCorrections.contractId, contractIdsOf(supplies)));
  const isDismissed = (repricing: Repricing): boolean =>
    dismissed.some((row) => row.billId === repricing.original.id && row.amountDueYen === newAmountOf(repricing));
  const revised = new Map<string, PricedBill[]>();
  const repricings: Repricing[] = [];
  for (const [billMonth, ofMonth] of groupBy(wanted, (bill) => bill.billMonth)) {
    const originals = new Map(
      (
        await loadOriginals(
          db,
          ofMonth.map((bill) => bill.id),
        )
      ).map((bill) => [bill.contractId, bill]),
    );
    const originalOf = (supply: Supply): Original => known(originals.get(supply.contract.id));
    const chargesOf = (supply: Supply): Charge[] => withGasNow(supply, originalOf(supply).input.charges ?? []);
    const billed = groupBy(
      ofMonth.map((bill) => known(supplyOf.get(bill.contractId))),
      (supply) => billedPeriod(supply.dates, billMonth) !== undefined,
    );
    const keepRiders: InputStep = async () => (input, supply) =>
      withRiders(input, originalOf(supply), chargesOf(supply));
    const batch = { ...(await openBatch(context, billed.get(true) ?? [], billMonth)), revised };
    const drafts = [
      ...(await priceSupplies(context, batch, [keepRiders, ...context.wiring.billSteps.reworkedRiders])),
      ...(billed.get(false) ?? []).map((supply) => ridersAlone(supply, originalOf(supply), chargesOf(supply))),
    ];
    for (const draft of drafts) {
      const original = originalOf(draft.supply);
      if (draft.state === "ready" && essence(draft.priced) === essence(original.priced)) continue;
      if (isDismissed({ original, draft })) continue;
      repricings.push({ original, draft });
      if (draft.state === "ready" && draft.input.op === "highVoltageBill")
        revised.set(original.contractId, [...(revised.get(original.contractId) ?? []), draft.priced]);
    }
  }
  const ofCharges = (await repriceCharges(db, supplyOf)).filter(
    (each) => each.original.billMonth >= fromMonthOf(each.original.contractId) && !isDismissed(each),
  );
  const order = ({ original }: Repricing): string => original.billMonth + original.number;
  return [...repricings, ...ofCharges].sort((a, b) => (order(a) < order(b) ? -1 : 1));
}
