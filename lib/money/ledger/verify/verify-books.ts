import { sql } from "drizzle-orm";
import type { Database } from "@/db/database";
import { bills } from "@/db/schema/bills";
import { ledgerEntries, type LedgerAccount } from "@/db/schema/ledger";
import type { Text } from "@/lib/i18n/locale";
import { verifyMessages } from "@/lib/i18n/messages/verify";
import type { Context } from "@/lib/platform/use-case/context";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { BOOK_CHECKS, type BookCheck } from "./book-checks";
import { checkBills } from "./check-bills";

/** Of each kind of check. More are counted. */
const MOST_NAMED = 200;

export interface Verdict {
  bills: number;
  entries: number;
  faultCount: number;
  faults: Text[];
  /** Sound bills, by number, that a rule corrected since their issue would price otherwise. */
  outdated: string[];
  /** Debit balances are positive; they add up to zero. */
  trialBalance: Partial<Record<LedgerAccount, number>>;
}

async function runCheck(
  db: Database,
  { record, figure, query }: BookCheck,
): Promise<{ count: number; faults: Text[] }> {
  const { rows } = await db.execute<Record<"name" | "found" | "expected" | "count", string>>(
    sql`select name, found::text, expected::text, count(*) over () from (${sql.raw(query)}) checked
      where found <> expected order by name limit ${MOST_NAMED}`,
  );
  const faults = rows.map(({ name, found, expected }) =>
    verifyMessages.text((t) => t.at(record, name, t.differs(t.figures[figure], found, expected))),
  );
  return { count: Number(rows[0]?.count ?? 0), faults };
}

async function loadTrialBalance(db: Database): Promise<Verdict["trialBalance"]> {
  const { rows } = await db.execute<{ account: LedgerAccount; yen: string }>(
    sql`select account, sum(yen) as yen from ledger_entries,
      lateral (values (debit, amount_yen), (credit, -amount_yen)) side(account, yen) group by 1 order by 1`,
  );
  return Object.fromEntries(rows.map((row) => [row.account, Number(row.yen)]));
}

/** Checks the books as they stood at one moment, so it can run while the portal is in use. */
export async function verifyBooks(
  context: Context,
  onProgress?: (checked: number, total: number) => void,
): Promise<Verdict> {
  requireStaff(context, "administrator");
  return context.db.transaction(
    async (db) => {
      const total = await db.$count(bills);
      const verdict = { bills: 0, faultCount: 0, faults: [] as Text[], outdated: [] as string[] };
      for await (const { checked, faults, outdated } of checkBills(db)) {
        verdict.outdated.push(...outdated);
        verdict.bills += checked;
        verdict.faultCount += faults.length;
        verdict.faults.push(...faults.slice(0, MOST_NAMED - verdict.faults.length));
        onProgress?.(verdict.bills, total);
      }
      for (const check of BOOK_CHECKS) {
        const { count, faults } = await runCheck(db, check);
        verdict.faultCount += count;
        verdict.faults.push(...faults);
      }
      return { ...verdict, entries: await db.$count(ledgerEntries), trialBalance: await loadTrialBalance(db) };
    },
    { isolationLevel: "repeatable read", accessMode: "read only" },
  );
}
