import { and, eq, isNull } from "drizzle-orm";
import { isAnyOf } from "@/db/bulk";
import type { Database } from "@/db/database";
import type { PaymentMethod } from "@/db/schema/contracts";
import { ledgerEntries } from "@/db/schema/ledger";
import { payments } from "@/db/schema/payments";
import { paymentMessages } from "@/lib/i18n/messages/payments";
import { Refusal } from "@/lib/i18n/refusal";
import type { Context } from "@/lib/platform/use-case/context";
import { lockCustomers } from "@/lib/platform/use-case/lock-customers";
import { addCredit, CREDIT_ORIGINS, type NewCredit } from "./add-credit";
import { allocationEntry, loadAllocations } from "./allocations";
import { applyCredit } from "./apply-credit";
import { takeBackInterestOf } from "./interest";
import { findPassedOn, passOnReopened } from "./pass-on";
import { postEntries, type NewEntry } from "./post-entries";

export interface NewPayment extends Omit<NewCredit, "kind" | "from"> {
  method: PaymentMethod;
  /** The bills that the payer meant. What is left goes to the oldest obligation, then stays as credit. */
  billIds?: readonly string[];
}

/** Books money received, and gives the payments' ids in order. The caller checks the actor and holds the lock. */
export async function postPayments(context: Context, given: readonly NewPayment[]): Promise<string[]> {
  if (given.length === 0) return [];
  const made = await addCredit(
    context.db,
    given.map((payment) => ({ ...payment, kind: payment.method })),
  );
  const fresh = new Map(made.map(({ id, billIds = [] }) => [id, billIds]));
  await applyCredit(
    context,
    made.map((payment) => payment.customerId),
    { fresh },
  );
  return made.map((payment) => payment.id);
}

/** Money that was paid back cannot also be taken back. */
export async function findRefunded(db: Database, paymentIds: readonly string[]): Promise<Set<string | null>> {
  const rows = await db
    .select({ id: ledgerEntries.sourceId })
    .from(ledgerEntries)
    .where(and(isAnyOf(ledgerEntries.sourceId, paymentIds), eq(ledgerEntries.event, "refund")));
  return new Set(rows.map((row) => row.id));
}

/**
 * Undoes payments that never arrived: their bills reopen and their interest is taken back. One that is already
 * cancelled is left alone. The caller checks the actor and holds the lock.
 */
export async function cancelPayments(context: Context, givenIds: readonly string[], reason = ""): Promise<void> {
  if (givenIds.length === 0) return;
  const { db, today } = context;
  // L8: the failure follows the money to whoever has taken it over.
  const passedOn = await findPassedOn(db, givenIds);
  await lockCustomers(
    db,
    passedOn.map((each) => each.customerId),
  );
  const paymentIds = [...givenIds, ...passedOn.map((each) => each.id)];
  if ((await findRefunded(db, paymentIds)).size > 0) throw new Refusal(paymentMessages.text((t) => t.wasRefunded));
  const cancelled = await db
    .update(payments)
    .set({ cancelledOn: today, cancelReason: reason })
    .where(and(isAnyOf(payments.id, paymentIds), isNull(payments.cancelledOn)))
    .returning();
  const allocations = await loadAllocations(db, isAnyOf(ledgerEntries.sourceId, paymentIds));
  const passing = await db
    .select()
    .from(ledgerEntries)
    .where(
      and(
        isAnyOf(
          ledgerEntries.sourceId,
          cancelled.map(({ id }) => id),
        ),
        eq(ledgerEntries.event, "passedOn"),
      ),
    );
  await postEntries(db, [
    ...passing.map(({ event, debit, credit, amountYen, customerId, sourceId }) => ({
      day: today,
      event,
      debit,
      credit,
      amountYen: -amountYen,
      customerId,
      sourceId,
    })),
    ...allocations.map((each) => allocationEntry({ ...each, yen: -each.yen }, today)),
    ...cancelled.flatMap(({ id, customerId, kind, amountYen, feeYen }): NewEntry[] => {
      const entry = { day: today, event: "paymentCancelled", debit: "credit", customerId, sourceId: id } as const;
      return [
        { ...entry, credit: CREDIT_ORIGINS[kind].debit, amountYen },
        { ...entry, credit: "bankFees", amountYen: feeYen },
      ];
    }),
  ]);
  await passOnReopened(context, allocations);
  const fresh = await takeBackInterestOf(context, paymentIds);
  await applyCredit(
    context,
    cancelled.map((payment) => payment.customerId),
    { fresh, changedBillIds: allocations.map((each) => each.billId) },
  );
}
