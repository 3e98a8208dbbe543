import { and, eq, gt, not, sql, type SQL } from "drizzle-orm";
import type { Database } from "@/db/database";
import { bills } from "@/db/schema/bills";
import type { PaymentMethod } from "@/db/schema/contracts";
import { billBalances } from "@/db/schema/ledger";
import type { Day, Month } from "@/lib/terms/calendar";

// These fit any query on `bills`. The names are spelled out, since drizzle drops a lone table's name from its columns.

/** The due date in force: the bill's own, unless its debts were made due at once. */
export const dueOnNow = sql<Day>`coalesce((select c.due_on from bill_collections c where c.bill_id = bills.id), bills.due_on)`;

/** The method in force: the bill's own, unless a debit or card payment failed. */
export const methodNow = sql<PaymentMethod>`coalesce((select c.method from bill_collections c where c.bill_id = bills.id), bills.parties->>'paymentMethod')`;

export const awaitsDebitResult = sql<boolean>`exists (select from debit_items d where d.bill_id = bills.id and d.outcome = 'waiting')`;

export const interestBaseYen = sql`(bills.priced->>'interestBase')`.mapWith(Number);

/** With `bill_balances` joined. Both tests, so that the partial index serves. */
export const isOpen = and(sql`${billBalances.owedYen} <> 0`, gt(billBalances.owedYen, 0)) as SQL;

/** A bill whose debit result has not come in yet is not late through the customer. */
export const isOverdueOn = (today: Day): SQL => and(isOpen, sql`${dueOnNow} < ${today}`, not(awaitsDebitResult)) as SQL;

export interface OpenBill {
  id: string;
  number: string;
  customerId: string;
  siteId: string;
  contractId: string;
  siteName: string;
  billMonth: Month;
  issuedOn: Day;
  obligationOn: Day;
  lastDay: Day | null;
  dueOn: Day;
  method: PaymentMethod;
  awaitsDebitResult: boolean;
  amountDueYen: number;
  owedYen: number;
  interestBaseYen: number;
  gasYen: number;
  gasLateSurchargeYen: number;
}

const lineYen = (kind: string): SQL<number> =>
  sql`case when bills.priced->>'collected' = '0' then 0 else (
    select coalesce(sum((line->>'amount')::numeric), 0) from jsonb_array_elements(bills.priced->'lines') line
    where line->>'kind' = ${kind}) end`.mapWith(Number);

export const billSiteName = sql<string>`bills.parties->'site'->>'name'`;

/** Bills that still owe something, oldest obligation first. The caller checks the actor. */
export function loadOpenBills(db: Database, condition: SQL | undefined): Promise<OpenBill[]> {
  const { id, number, customerId, siteId, contractId, billMonth, issuedOn, obligationOn, lastDay, amountDueYen } =
    bills;
  return db
    .select({
      ...{ id, number, customerId, siteId, contractId, billMonth, issuedOn, obligationOn, lastDay, amountDueYen },
      siteName: billSiteName,
      dueOn: dueOnNow,
      method: methodNow,
      awaitsDebitResult,
      owedYen: billBalances.owedYen,
      interestBaseYen,
      gasYen: lineYen("gas"),
      gasLateSurchargeYen: lineYen("gasLateSurcharge"),
    })
    .from(billBalances)
    .innerJoin(bills, eq(bills.id, billBalances.billId))
    .where(and(isOpen, condition))
    .orderBy(bills.obligationOn, bills.number);
}
