import { sql, type SQL } from "drizzle-orm";
import { ledgerEntries, type LedgerAccount } from "@/db/schema/ledger";

const { debit, credit, amountYen } = ledgerEntries;

/** What an entry adds to an account's debit side. */
export const debitTo = (account: LedgerAccount): SQL<number> =>
  sql`(case when ${debit} = ${account} then ${amountYen} when ${credit} = ${account} then -${amountYen} else 0 end)`;

export const creditTo = (account: LedgerAccount): SQL<number> => sql`(-${debitTo(account)})`;
