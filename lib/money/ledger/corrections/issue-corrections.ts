import { and, eq, gte, inArray, lt, sql } from "drizzle-orm";
import { insertMany, isAnyOf } from "@/db/bulk";
import type { Database } from "@/db/database";
import { isLiveBill } from "@/db/live-bills";
import { type Bill, bills } from "@/db/schema/bills";
import { correctionDrafts } from "@/db/schema/corrections";
import { installmentPlans } from "@/db/schema/installments";
import { issueBills, loadDueDates, type IssuedBill, type NewBill } from "@/lib/money/billing/issue-bills";
import type { ReadyDraft } from "@/lib/money/billing/price-supplies";
import { loadNextGasDueDates } from "@/lib/money/gas/combined-gas";
import { issueChargesBill } from "@/lib/money/ledger/issue-charges";
import { loadRetailer } from "@/lib/platform/settings/load-retailer";
import type { Context } from "@/lib/platform/use-case/context";
import { contractIdsOf, type Supply } from "@/lib/supply/contracts/load-supplies";
import { type DatedBill, increasesAfter, portionsOf } from "@/lib/terms/bill/portions";
import { later, type Month } from "@/lib/terms/calendar";
import { nextInstallment } from "@/lib/terms/high-voltage/installments";
import { known } from "@/lib/terms/known";
import { newAmountOf, reprice, type Repricing } from "./reprice";

/** Replaces what was found for these contracts from a month on. */
export async function keepCorrectionDrafts(
  db: Database,
  { contractIds, fromBillMonth }: { contractIds: readonly string[]; fromBillMonth: Month },
  repricings: readonly Repricing[],
): Promise<void> {
  const covered = db
    .select({ id: bills.id })
    .from(bills)
    .where(and(isAnyOf(bills.contractId, contractIds), gte(bills.billMonth, fromBillMonth)));
  await db
    .delete(correctionDrafts)
    .where(and(isAnyOf(correctionDrafts.contractId, contractIds), inArray(correctionDrafts.billId, covered)));
  await insertMany(
    db,
    correctionDrafts,
    repricings.map((repricing) => ({
      billId: repricing.original.id,
      contractId: repricing.original.contractId,
      amountDueYen: newAmountOf(repricing),
      problems: repricing.draft.state === "ready" ? [] : repricing.draft.problems,
    })),
    sql`on conflict (bill_id) do update set amount_due_yen = excluded.amount_due_yen, problems = excluded.problems`,
  );
}

/** Lists these contracts' bills that a change has left wrong, so that they show among staff's to-dos. */
export async function noteDifferences(
  context: Context,
  supplies: readonly Supply[],
  fromBillMonth: Month,
): Promise<void> {
  const repricings = await reprice(context, supplies, () => fromBillMonth);
  await keepCorrectionDrafts(context.db, { contractIds: contractIdsOf(supplies), fromBillMonth }, repricings);
}

/** What the last search found for these contracts, oldest first. */
export const loadCorrectionDrafts = (
  db: Database,
  contractIds: readonly string[],
): Promise<{ billId: string; contractId: string; billMonth: Month; amountDueYen: number | null }[]> =>
  db
    .select({
      billId: bills.id,
      contractId: bills.contractId,
      billMonth: bills.billMonth,
      amountDueYen: correctionDrafts.amountDueYen,
    })
    .from(correctionDrafts)
    .innerJoin(bills, eq(bills.id, correctionDrafts.billId))
    .where(and(isAnyOf(correctionDrafts.contractId, contractIds), isLiveBill))
    .orderBy(bills.billMonth, sql`${bills.number} collate "C"`);

/** H15: where more was billed in parts than is now deferred, a bill of its own gives that back at once (C8). */
async function giveBackParts(context: Context, issued: readonly IssuedBill[]): Promise<void> {
  const isOverbilled = and(
    isAnyOf(
      installmentPlans.originBillId,
      issued.map((bill) => bill.id),
    ),
    lt(installmentPlans.balanceYen, 0),
  );
  for (const plan of await context.db.select().from(installmentPlans).where(isOverbilled)) {
    const { supply } = known(issued.find((bill) => bill.id === plan.originBillId));
    await issueChargesBill(context, supply, [known(nextInstallment(plan, { isFinal: true }))]);
  }
}

type Replaced = DatedBill & Pick<Bill, "obligationOn" | "priced">;

/** C8: gives the dates of a bill that takes another's place. */
export async function loadKeptDates(
  context: Context,
  supplies: readonly Supply[],
): Promise<(before: Replaced, after: ReadyDraft) => Pick<NewBill, "dueOn" | "obligationOn" | "increases">> {
  const dueDateOf = await loadDueDates(context, await loadRetailer(context.db), contractIdsOf(supplies));
  const nextGasDueOf = await loadNextGasDueDates(context, supplies);
  return (before, { supply, priced }) => {
    const newDueOn = nextGasDueOf(supply) ?? dueDateOf(supply.contract.id, { ...priced, dueDate: undefined });
    const lastDueOn = known(portionsOf({ ...before, postponedTo: null }).at(-1)).dueOn;
    const dates = { addedOn: context.today, dueOn: later(newDueOn, lastDueOn) };
    return {
      dueOn: before.firstDueOn,
      obligationOn: before.obligationOn,
      increases: increasesAfter(before.increases ?? [], before.priced, priced, dates),
    };
  };
}

/**
 * C8: issues a correcting bill for each repricing that could be priced. It keeps its original's due date, and an
 * increase falls due as a new bill would. The caller checks the actor, holds the lock, and repriced under it.
 */
export async function issueCorrections(
  context: Context,
  repricings: readonly Repricing[],
  reason: string,
): Promise<IssuedBill[]> {
  const { db, today } = context;
  const supplies = repricings.map(({ draft }) => draft.supply);
  const datesAfter = await loadKeptDates(context, supplies);
  const corrections = repricings.flatMap(({ original, draft }): NewBill[] => {
    if (draft.state !== "ready") return [];
    const before = original.priced;
    // Another method for money that is on its way would have it paid twice.
    const keepsMethod =
      original.isBeingCollected || draft.priced.amountDue <= before.amountDue || original.input.op === "chargesBill";
    const parties = keepsMethod ? { paymentMethod: original.method } : {};
    return [{ ...draft, ...datesAfter(original, draft), parties, corrects: { billId: original.id, reason } }];
  });
  const originalIds = corrections.flatMap((bill) => bill.corrects?.billId ?? []);
  await db.update(bills).set({ supersededOn: today }).where(isAnyOf(bills.id, originalIds));
  await db.delete(correctionDrafts).where(isAnyOf(correctionDrafts.billId, originalIds));
  const issued = await issueBills(context, corrections);
  await giveBackParts(context, issued);
  return issued;
}
