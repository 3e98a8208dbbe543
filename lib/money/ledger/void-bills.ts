import { and, eq, getTableColumns, inArray, isNull, sql } from "drizzle-orm";
import { insertMany, isAnyOf } from "@/db/bulk";
import type { Database } from "@/db/database";
import { isLiveBill } from "@/db/live-bills";
import { type Bill, bills, pendingCharges } from "@/db/schema/bills";
import type { PaymentMethod } from "@/db/schema/contracts";
import { correctionDrafts, voidedBills } from "@/db/schema/corrections";
import { installmentParts, installmentPlans } from "@/db/schema/installments";
import { ledgerEntries } from "@/db/schema/ledger";
import { gasAmounts } from "@/db/schema/low-voltage";
import { paperMailings } from "@/db/schema/paper";
import { payments } from "@/db/schema/payments";
import { queueInstallmentBalances } from "@/lib/money/ledger/installments/balances";
import type { Context } from "@/lib/platform/use-case/context";
import { loadSupplies } from "@/lib/supply/contracts/load-supplies";
import type { DatedBill } from "@/lib/terms/bill/portions";
import { balanceAfter } from "@/lib/terms/high-voltage/reschedule";
import { allocationEntry, type DatedAllocation, loadAllocations } from "./allocations";
import { applyCredit } from "./apply-credit";
import { takeBackInterestOn } from "./interest";
import { datedBillColumns, methodNow } from "./open-bills";
import { passOnVoided } from "./pass-on";
import { type NewEntry, postEntries } from "./post-entries";
import { findCreditNotes, takeBackPayments } from "./take-back-payments";

// C10: a voided bill keeps its number, and everything else is as if it had never been issued.

export type VoidedBill = Bill & DatedBill & { method: PaymentMethod; writtenOffYen: number };

/** These bills, and those that carry a later part of a plan that one of them starts or carries. */
async function withLaterParts(db: Database, billIds: readonly string[]): Promise<string[]> {
  const { rows } = await db.execute<{ id: string }>(sql`
    with recursive reached(id) as (select unnest(${sql.param(billIds)}::uuid[]) union
      select later.bill_id from reached r
      join lateral (select plan_id, part from installment_parts where bill_id = r.id
        union select id, 0 from installment_plans where origin_bill_id = r.id) own on true
      join installment_parts later on later.plan_id = own.plan_id and later.part > own.part)
    select id from reached`);
  return rows.map((row) => row.id);
}

async function releaseParts(db: Database, billIds: readonly string[]): Promise<void> {
  const released = await db.delete(installmentParts).where(isAnyOf(installmentParts.billId, billIds)).returning();
  await db.delete(installmentPlans).where(isAnyOf(installmentPlans.originBillId, billIds));
  for (const plan of await db
    .select()
    .from(installmentPlans)
    .where(
      isAnyOf(
        installmentPlans.id,
        released.map((each) => each.planId),
      ),
    )) {
    const partsBilled = Math.min(...released.filter((each) => each.planId === plan.id).map((each) => each.part)) - 1;
    await db
      .update(installmentPlans)
      .set({ partsBilled, balanceYen: balanceAfter(plan.schedule, partsBilled) })
      .where(eq(installmentPlans.id, plan.id));
  }
}

/** What rode on these bills waits for another. Gives the credit for interest that they carried and that has lapsed. */
async function releaseRiders(db: Database, billIds: readonly string[]): Promise<string[]> {
  const versions = sql`(with recursive versions(id) as (select unnest(${sql.param(billIds)}::uuid[])
    union select b.corrects_bill_id from bills b join versions v on b.id = v.id) select id from versions)`;
  const released = await db
    .update(pendingCharges)
    .set({ billId: null })
    .where(inArray(pendingCharges.billId, versions))
    .returning();
  await db.update(gasAmounts).set({ billId: null }).where(inArray(gasAmounts.billId, versions));
  await db.delete(paperMailings).where(and(isAnyOf(paperMailings.billId, billIds), isNull(paperMailings.batchId)));
  await db.delete(correctionDrafts).where(isAnyOf(correctionDrafts.billId, billIds));
  const givenBack = await db
    .select()
    .from(payments)
    .where(
      and(
        eq(payments.kind, "interestCredit"),
        isAnyOf(
          payments.source,
          released.map((each) => each.source),
        ),
      ),
    );
  await db.delete(pendingCharges).where(
    isAnyOf(
      pendingCharges.source,
      givenBack.flatMap((each) => each.source ?? []),
    ),
  );
  return givenBack.map((each) => each.id);
}

async function reverseEntries({ db, today: day }: Context, billIds: readonly string[]): Promise<DatedAllocation[]> {
  const isOfBills = isAnyOf(ledgerEntries.billId, billIds);
  const paid = await loadAllocations(db, isOfBills);
  const posted = await db
    .select()
    .from(ledgerEntries)
    .where(and(isOfBills, inArray(ledgerEntries.event, ["bill", "opening", "writeOff"])));
  await postEntries(db, [
    ...posted.map(({ event, debit, credit, amountYen, customerId, contractId, billId }): NewEntry => {
      return {
        day,
        event: event === "writeOff" ? event : "billReversed",
        debit,
        credit,
        amountYen: -amountYen,
        customerId,
        contractId,
        billId,
      };
    }),
    ...paid.map((each) => allocationEntry({ ...each, yen: -each.yen }, day)),
  ]);
  return paid;
}

/**
 * Voids the live bills among these, with any that carry later parts of their plans, and gives them oldest first. What
 * was paid becomes credit. The caller checks the actor, holds `lockHolders`, and tells the customer.
 */
export async function voidBills(context: Context, givenIds: readonly string[], reason: string): Promise<VoidedBill[]> {
  const { db, today } = context;
  const writtenOffYen =
    sql`(select coalesce(sum(case when e.debit = 'badDebt' then e.amount_yen else -e.amount_yen end), 0)
    from ledger_entries e where e.bill_id = bills.id and e.event = 'writeOff')`.mapWith(Number);
  const voided = await db
    .select({ ...getTableColumns(bills), ...datedBillColumns, method: methodNow, writtenOffYen })
    .from(bills)
    .where(and(isAnyOf(bills.id, await withLaterParts(db, givenIds)), isLiveBill))
    .orderBy(bills.billMonth, bills.number);
  const ids = voided.map((bill) => bill.id);
  await db.update(bills).set({ supersededOn: today }).where(isAnyOf(bills.id, ids));
  await insertMany(
    db,
    voidedBills,
    ids.map((billId) => ({ billId, reason })),
  );
  await releaseParts(db, ids);
  const lapsed = await releaseRiders(db, ids);
  const paid = await reverseEntries(context, ids);
  const { fresh, changedBillIds } = await takeBackPayments(
    context,
    [...lapsed, ...(await findCreditNotes(db, ids))],
    reason,
  );
  for (const [id, carriers] of await takeBackInterestOn(context, ids)) fresh.set(id, carriers);
  for (const bill of voided)
    await passOnVoided(
      context,
      bill,
      paid.filter((each) => each.billId === bill.id),
    );
  await queueInstallmentBalances(db, await loadSupplies(db, [...new Set(voided.map((bill) => bill.contractId))]));
  await applyCredit(
    context,
    voided.map((bill) => bill.customerId),
    { fresh, changedBillIds },
  );
  return voided;
}
