import { insertMany } from "@/db/bulk";
import type { Database } from "@/db/database";
import { ledgerEntries, type LedgerEntry } from "@/db/schema/ledger";

type Optional = "contractId" | "billId" | "sourceId";
export type NewEntry = Omit<LedgerEntry, "id" | "createdAt" | Optional> & Partial<Pick<LedgerEntry, Optional>>;

/** The one way into the ledger. A negative amount moves the other way, and zero is not posted. */
export async function postEntries(db: Database, entries: readonly NewEntry[]): Promise<void> {
  const rows = entries
    .filter((entry) => entry.amountYen !== 0)
    .map(({ debit, credit, amountYen, ...entry }) => ({
      contractId: null,
      billId: null,
      sourceId: null,
      ...entry,
      ...(amountYen > 0 ? { debit, credit, amountYen } : { debit: credit, credit: debit, amountYen: -amountYen }),
    }));
  await insertMany(db, ledgerEntries, rows);
}
