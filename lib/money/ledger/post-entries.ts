import { max, sql } from "drizzle-orm";
import { insertMany } from "@/db/bulk";
import type { Database } from "@/db/database";
import { closedMonths } from "@/db/schema/closing";
import { ledgerEntries, type LedgerEntry } from "@/db/schema/ledger";
import { addMonths, firstDayOf, type Month } from "@/lib/terms/calendar";

type Optional = "contractId" | "billId" | "sourceId";
export type NewEntry = Omit<LedgerEntry, "id" | "createdAt" | "trueDay" | Optional> &
  Partial<Pick<LedgerEntry, Optional>>;

/** Closing a month waits for every transaction that is posting, and those that come after it see the month closed. */
export async function lockClosing(db: Database, mode: "shared" | "exclusive"): Promise<Month | undefined> {
  await db.execute(
    mode === "shared"
      ? sql`select pg_advisory_xact_lock_shared(hashtext('closing'))`
      : sql`select pg_advisory_xact_lock(hashtext('closing'))`,
  );
  return findLastClosed(db);
}

export const findLastClosed = async (db: Database): Promise<Month | undefined> =>
  (await db.select({ month: max(closedMonths.month) }).from(closedMonths))[0]?.month ?? undefined;

/** The one way into the ledger. A negative amount moves the other way, and zero is not posted. */
export async function postEntries(db: Database, entries: readonly NewEntry[]): Promise<void> {
  if (entries.length === 0) return;
  const lastClosed = await lockClosing(db, "shared");
  const firstOpenDay = lastClosed ? firstDayOf(addMonths(lastClosed, 1)) : "";
  const rows = entries
    .filter((entry) => entry.amountYen !== 0)
    .map(
      ({ event, debit, credit, amountYen, day, customerId, contractId = null, billId = null, sourceId = null }) =>
        ({
          day: day < firstOpenDay ? firstOpenDay : day,
          trueDay: day < firstOpenDay ? day : null,
          event,
          debit: amountYen > 0 ? debit : credit,
          credit: amountYen > 0 ? credit : debit,
          amountYen: Math.abs(amountYen),
          customerId,
          contractId,
          billId,
          sourceId,
        }) satisfies Omit<LedgerEntry, "id" | "createdAt">,
    );
  await insertMany(db, ledgerEntries, rows);
}
