import { sql, type SQL } from "drizzle-orm";
import { awaitsDebitResult, dueOnNow } from "@/lib/money/ledger/open-bills";
import type { Day } from "@/lib/terms/calendar";

/** `closed` needed no payment, or was written off. */
export type BillStatus =
  "unpaid" | "partlyPaid" | "collecting" | "overdue" | "paid" | "closed" | "superseded" | "voided";

// These fit any query on `bills`, like those of open-bills.ts.

export const owedYen = sql`coalesce((select b.owed_yen from bill_balances b where b.bill_id = bills.id), 0)`.mapWith(
  Number,
);

/** Both tests, so that the partial index serves. */
export const isOwed = sql`bills.id in (select b.bill_id from bill_balances b where b.owed_yen <> 0 and b.owed_yen > 0)`;

/** For a bill that is owed. A debit whose result the bank has not sent yet is not the customer's delay. */
export const isLateOn = (today: Day): SQL<boolean> => sql`(${dueOnNow} < ${today} and not ${awaitsDebitResult})`;

export const statusOn = (today: Day): SQL<BillStatus> => sql`case
  when bills.superseded_on is not null then case
    when exists (select from voided_bills v where v.bill_id = bills.id) then 'voided' else 'superseded' end
  when bills.amount_due_yen <= 0 then 'closed'
  when ${owedYen} <= 0 then case
    when exists (select from ledger_entries e where e.bill_id = bills.id and e.event = 'writeOff') then 'closed'
    else 'paid' end
  when ${awaitsDebitResult} then 'collecting'
  when ${dueOnNow} < ${today} then 'overdue'
  when ${owedYen} < bills.amount_due_yen then 'partlyPaid'
  else 'unpaid' end`;
