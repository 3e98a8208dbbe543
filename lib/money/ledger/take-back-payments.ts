import { and, eq, isNull } from "drizzle-orm";
import { isAnyOf } from "@/db/bulk";
import type { Database } from "@/db/database";
import { contracts } from "@/db/schema/contracts";
import { ledgerEntries, type LedgerEntry, type LedgerEvent } from "@/db/schema/ledger";
import { type Payment, payments } from "@/db/schema/payments";
import { sumOrZero } from "@/db/sum";
import { paymentMessages } from "@/lib/i18n/messages/payments";
import { undoMessages } from "@/lib/i18n/messages/undo";
import { Refusal } from "@/lib/i18n/refusal";
import type { Context } from "@/lib/platform/use-case/context";
import { lockCustomers } from "@/lib/platform/use-case/lock-customers";
import { loadSuppliesWhere } from "@/lib/supply/contracts/load-supplies";
import { debitTo } from "./accounts";
import { CREDIT_ORIGINS } from "./add-credit";
import { allocationEntry, loadAllocations } from "./allocations";
import { applyCredit } from "./apply-credit";
import { takeBackInterestOf } from "./interest";
import { issueChargesBill } from "./issue-charges";
import { findPassedOn, passOnReopened } from "./pass-on";
import { postEntries } from "./post-entries";

/** What `applyCredit` has left to do. */
export type Unsettled = { customerIds: string[]; fresh: Map<string, string[]>; changedBillIds: string[] };

/** The net of these payments' entries of one event, as a debit to their credit. */
const netOf = (
  db: Database,
  paymentIds: readonly string[],
  event: LedgerEvent,
): Promise<(Pick<LedgerEntry, "sourceId" | "customerId" | "contractId" | "billId"> & { yen: number })[]> => {
  const { sourceId, customerId, contractId, billId } = ledgerEntries;
  return db
    .select({ sourceId, customerId, contractId, billId, yen: sumOrZero(debitTo("credit")) })
    .from(ledgerEntries)
    .where(and(isAnyOf(sourceId, paymentIds), eq(ledgerEntries.event, event)))
    .groupBy(sourceId, customerId, contractId, billId);
};

/** C10: a refund really left the bank, so it stays booked, and a bill of its own asks for it back. */
async function reclaimRefunds(context: Context, cancelled: readonly Payment[]): Promise<void> {
  const { db, today } = context;
  for (const { sourceId, customerId, yen } of await netOf(
    db,
    cancelled.map(({ id }) => id),
    "refund",
  )) {
    if (yen <= 0) continue;
    const [supply] = (await loadSuppliesWhere(db, eq(contracts.customerId, customerId))).sort((a, b) =>
      b.dates.supplyStart.localeCompare(a.dates.supplyStart),
    );
    if (!supply) throw new Refusal(paymentMessages.text((t) => t.wasRefunded));
    // The bill credits this account again, so no income arises.
    await postEntries(db, [
      {
        day: today,
        event: "refundReclaimed",
        debit: "otherIncome",
        credit: "credit",
        amountYen: yen,
        customerId,
        sourceId,
      },
    ]);
    await issueChargesBill(context, supply, [
      { kind: "untaxedAdjustment", amountYen: yen, note: undoMessages.ja.reclaimedRefund },
    ]);
  }
}

/**
 * Takes payments and other credit out of the books: the bills that they cleared reopen, and their interest is taken
 * back. One that is already cancelled is left alone. The caller checks the actor, holds the lock, and settles after it.
 */
export async function takeBackPayments(
  context: Context,
  givenIds: readonly string[],
  reason: string,
): Promise<Unsettled> {
  if (givenIds.length === 0) return { customerIds: [], fresh: new Map(), changedBillIds: [] };
  const { db, today: day } = context;
  // L8: the failure follows the money to whoever has taken it over.
  const passedOn = await findPassedOn(db, givenIds);
  await lockCustomers(
    db,
    passedOn.map((each) => each.customerId),
  );
  const cancelled = await db
    .update(payments)
    .set({ cancelledOn: day, cancelReason: reason })
    .where(and(isAnyOf(payments.id, [...givenIds, ...passedOn.map((each) => each.id)]), isNull(payments.cancelledOn)))
    .returning();
  const ids = cancelled.map(({ id }) => id);
  const allocations = await loadAllocations(db, isAnyOf(ledgerEntries.sourceId, ids));
  const entries = allocations.map((each) => allocationEntry({ ...each, yen: -each.yen }, day));
  for (const [event, other] of [
    ["passedOn", "opening"],
    ["creditNote", "receivable"],
    ["depositSetOff", "deposit"],
  ] as const) {
    for (const { yen, ...owner } of await netOf(db, ids, event))
      entries.push({ ...owner, day, event, debit: other, credit: "credit", amountYen: yen });
  }
  for (const { id: sourceId, customerId, kind, amountYen, feeYen } of cancelled) {
    if (kind === "creditNote" || kind === "deposit") continue;
    const entry = { day, event: "paymentCancelled", debit: "credit", customerId, sourceId } as const;
    entries.push(
      { ...entry, credit: CREDIT_ORIGINS[kind].debit, amountYen },
      { ...entry, credit: "bankFees", amountYen: feeYen },
    );
  }
  await postEntries(db, entries);
  await passOnReopened(context, allocations);
  const fresh = await takeBackInterestOf(context, ids);
  await reclaimRefunds(context, cancelled);
  return {
    customerIds: cancelled.map((payment) => payment.customerId),
    fresh,
    changedBillIds: allocations.map((each) => each.billId),
  };
}

/** Undoes payments that never arrived. The caller checks the actor and holds the lock. */
export async function cancelPayments(context: Context, paymentIds: readonly string[], reason = ""): Promise<void> {
  const { customerIds, ...rest } = await takeBackPayments(context, paymentIds, reason);
  if (customerIds.length > 0) await applyCredit(context, customerIds, rest);
}

/** The credit that these bills made by being negative. */
export async function findCreditNotes(db: Database, billIds: readonly string[]): Promise<string[]> {
  const notes = await db
    .selectDistinct({ id: ledgerEntries.sourceId })
    .from(ledgerEntries)
    .where(and(isAnyOf(ledgerEntries.billId, billIds), eq(ledgerEntries.event, "creditNote")));
  return notes.flatMap((note) => note.id ?? []);
}
