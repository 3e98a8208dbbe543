import { and, inArray, sql } from "drizzle-orm";
import { insertMany, isAnyOf } from "@/db/bulk";
import type { Database } from "@/db/database";
import { type Bill } from "@/db/schema/bills";
import { ledgerEntries } from "@/db/schema/ledger";
import { billCollections, debitItems, interestCharges, payments } from "@/db/schema/payments";
import { remindedBills } from "@/db/schema/reminders";
import type { Context } from "@/lib/platform/use-case/context";
import { groupBy } from "@/lib/platform/use-case/group-by";
import { firstDayOf, type Day } from "@/lib/terms/calendar";
import { editionOn } from "@/lib/terms/editions";
import { known } from "@/lib/terms/known";
import { firstMonthToSettle } from "@/lib/terms/low-voltage/payments";
import { allocationEntry, loadAllocations, type DatedAllocation } from "./allocations";
import { postEntries, type NewEntry } from "./post-entries";

export type CorrectingBill = Pick<Bill, "id" | "customerId" | "contractId" | "amountDueYen" | "dueOn" | "priced"> & {
  correctsBillId: string;
};

async function repoint(
  db: Database,
  table: typeof debitItems | typeof interestCharges | typeof remindedBills,
  corrections: readonly CorrectingBill[],
): Promise<void> {
  const moves = corrections.map((bill) => ({ old: bill.correctsBillId, new: bill.id }));
  await db.execute(sql`
    update ${table} set bill_id = move.new from json_to_recordset(${JSON.stringify(moves)}) as move(old uuid, new uuid)
    where bill_id = move.old`);
}

/** C8: debits, interest, reminders and the due dates in force follow a bill. */
async function moveRecords(db: Database, corrections: readonly CorrectingBill[], oldIds: string[]): Promise<void> {
  await repoint(db, debitItems, corrections);
  await repoint(db, interestCharges, corrections);
  await repoint(db, remindedBills, corrections);
  const newIds = new Map(corrections.map((bill) => [bill.correctsBillId, bill.id]));
  const moved = await db.select().from(billCollections).where(isAnyOf(billCollections.billId, oldIds));
  await insertMany(
    db,
    billCollections,
    moved.map(({ billId, dueOn, postponedTo }) => ({ billId: known(newIds.get(billId)), dueOn, postponedTo })),
  );
}

/** L6: an overcharge waits for a bill that is due next month or later. */
export async function holdOvercharges(db: Database, paymentIds: readonly string[], today: Day): Promise<void> {
  if (paymentIds.length === 0) return;
  const forBillsDueFrom = firstDayOf(firstMonthToSettle(today));
  await db.update(payments).set({ forBillsDueFrom }).where(isAnyOf(payments.id, paymentIds));
}

/**
 * Empties the bills that were corrected: their own entries are reversed, and what was paid or written off
 * moves to the correcting bills as far as those need it. Gives what each of those then owes, and what it did not need.
 */
export async function carryOver(
  { db, today }: Context,
  corrections: readonly CorrectingBill[],
): Promise<{ freed: DatedAllocation[] }> {
  const freed: DatedAllocation[] = [];
  if (corrections.length === 0) return { freed };
  const oldIds = corrections.map((bill) => bill.correctsBillId);
  const ofOriginals = isAnyOf(ledgerEntries.billId, oldIds);
  const paid = groupBy(await loadAllocations(db, ofOriginals), (each) => each.billId);
  const posted = groupBy(
    await db
      .select()
      .from(ledgerEntries)
      .where(and(ofOriginals, inArray(ledgerEntries.event, ["bill", "opening", "writeOff"])))
      .orderBy(ledgerEntries.id),
    (entry) => entry.billId,
  );

  const entries: NewEntry[] = [];
  const overcharged: string[] = [];
  for (const bill of corrections) {
    const { id: billId, correctsBillId, customerId, contractId } = bill;
    const owner = { day: today, customerId, contractId };
    let owed = bill.amountDueYen;
    let writtenOff = 0;
    for (const { event, debit, credit, amountYen, sourceId } of posted.get(correctsBillId) ?? []) {
      const entry = { ...owner, event, debit, credit, amountYen, sourceId };
      const addedYen = debit === "receivable" ? amountYen : -amountYen;
      const isOwn = event === "bill" || event === "opening";
      entries.push({ ...entry, event: isOwn ? "billReversed" : event, billId: correctsBillId, amountYen: -amountYen });
      if (event === "writeOff") writtenOff -= addedYen;
    }
    for (const allocation of paid.get(correctsBillId) ?? []) {
      const yen = Math.max(0, Math.min(owed, allocation.yen));
      owed -= yen;
      entries.push(
        allocationEntry({ ...allocation, yen: -allocation.yen }, today),
        allocationEntry({ ...allocation, billId, yen }, today),
      );
      if (yen === allocation.yen) continue;
      freed.push({ ...allocation, billId, yen: allocation.yen - yen });
      if (editionOn(bill.priced.terms, today).settlesErrorsLater) overcharged.push(allocation.paymentId);
    }
    const amountYen = Math.max(0, Math.min(owed, writtenOff));
    entries.push({ ...owner, event: "writeOff", debit: "badDebt", credit: "receivable", amountYen, billId });
  }
  await postEntries(db, entries);
  await moveRecords(db, corrections, oldIds);
  await holdOvercharges(db, overcharged, today);
  return { freed };
}
