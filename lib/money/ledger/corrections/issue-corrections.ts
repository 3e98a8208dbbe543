import { and, eq, gte, inArray, sql } from "drizzle-orm";
import { insertMany, isAnyOf } from "@/db/bulk";
import type { Database } from "@/db/database";
import { isLiveBill } from "@/db/live-bills";
import { bills } from "@/db/schema/bills";
import { correctionDrafts } from "@/db/schema/corrections";
import { issueBills, loadDueDates, type IssuedBill, type NewBill } from "@/lib/money/billing/issue-bills";
import { loadRetailer } from "@/lib/platform/settings/load-retailer";
import type { Context } from "@/lib/platform/use-case/context";
import { contractIdsOf, type Supply } from "@/lib/supply/contracts/load-supplies";
import { later, type Month } from "@/lib/terms/calendar";
import { reprice, type Revision } from "./reprice";

export const newAmountOf = ({ draft }: Revision): number | null =>
  draft.state === "ready" ? draft.priced.amountDue : null;

/** Replaces what was found for these contracts from a month on. */
export async function keepFindings(
  db: Database,
  { contractIds, fromBillMonth }: { contractIds: readonly string[]; fromBillMonth: Month },
  revisions: readonly Revision[],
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
    revisions.map((revision) => ({
      billId: revision.original.id,
      contractId: revision.original.contractId,
      amountDueYen: newAmountOf(revision),
      problems: revision.draft.state === "ready" ? [] : revision.draft.problems,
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
  const revisions = await reprice(context, supplies, () => fromBillMonth);
  await keepFindings(context.db, { contractIds: contractIdsOf(supplies), fromBillMonth }, revisions);
}

/** What the last search found for these contracts, oldest first. */
export const loadFindings = (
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
    .orderBy(bills.billMonth);

/**
 * Issues a correcting bill for each revision that could be priced. One that asks for more falls due as a new bill
 * would, which for low voltage is never before next month (L6); any other keeps its original's date. The caller
 * checks the actor, holds the lock, and repriced under it.
 */
export async function issueCorrections(
  context: Context,
  revisions: readonly Revision[],
  reason: string,
): Promise<IssuedBill[]> {
  const { db, today } = context;
  const dueDateOf = await loadDueDates(context, await loadRetailer(db));
  const corrections = revisions.flatMap(({ original, draft }): NewBill[] => {
    if (draft.state !== "ready") return [];
    const isHigher = draft.priced.amountDue > original.priced.amountDue;
    const dueOn = isHigher ? later(original.dueOn, dueDateOf({ ...draft.priced, dueDate: undefined })) : original.dueOn;
    // Another method for money that is on its way would have it paid twice.
    const parties = original.isBeingCollected || !isHigher ? { paymentMethod: original.method } : {};
    const corrects = { billId: original.id, reason };
    return [{ ...draft, dueOn, obligationOn: original.obligationOn, parties, corrects }];
  });
  const originalIds = corrections.flatMap((bill) => bill.corrects?.billId ?? []);
  await db.update(bills).set({ supersededOn: today }).where(isAnyOf(bills.id, originalIds));
  await db.delete(correctionDrafts).where(isAnyOf(correctionDrafts.billId, originalIds));
  return issueBills(context, corrections);
}
