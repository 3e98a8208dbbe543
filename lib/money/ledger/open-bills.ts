import { and, eq, gt, not, sql, type SQL } from "drizzle-orm";
import type { Database } from "@/db/database";
import { type Bill, bills } from "@/db/schema/bills";
import type { PaymentMethod } from "@/db/schema/contracts";
import { billBalances } from "@/db/schema/ledger";
import { type OwedPortion, owedPortions, portionsOf, yenDueBy } from "@/lib/terms/bill/portions";
import { addDays, type Day, type Month } from "@/lib/terms/calendar";

// These fit any query on `bills`. The names are spelled out, since drizzle drops a lone table's name from its columns.

const collected = (column: string): SQL<Day | null> =>
  sql.raw(`(select c.${column} from bill_collections c where c.bill_id = bills.id)`) as SQL<Day | null>;

/** `portionsOf` and `owedPortions` in SQL: each increase with its date in force, and the sum of it and the later ones. */
export const increasesNow = sql`(select i.place, i.yen, sum(i.yen) over (order by i.place desc) as tail_yen,
    least(greatest(i."dueOn", c.postponed_to), case when c.due_on >= i."addedOn" then c.due_on end) as due_on
  from rows from (jsonb_to_recordset(bills.increases) as (yen bigint, "dueOn" date, "addedOn" date))
    with ordinality i(yen, "dueOn", "addedOn", place)
  left join bill_collections c on c.bill_id = bills.id)`;

export const firstDueOnNow = sql`coalesce((select least(greatest(bills.due_on, c.postponed_to), c.due_on)
  from bill_collections c where c.bill_id = bills.id), bills.due_on)`;

/** The due date in force of the oldest part that is still owed (C8, H24). */
export const dueOnNow = sql<Day>`case when bills.increases is null then ${firstDueOnNow} else coalesce((
  select i.due_on from ${increasesNow} i
  where i.tail_yen >= coalesce((select b.owed_yen from bill_balances b where b.bill_id = bills.id), 0)
  order by i.place desc limit 1), ${firstDueOnNow}) end`;

/** With `bill_balances` joined: the balance without the increases that are due after `day`. */
export const yenDueThrough = (day: SQL | Day): SQL<number> =>
  sql`case when bills.increases is null then bill_balances.owed_yen else greatest(0, bill_balances.owed_yen -
    (select coalesce(sum(i.yen), 0) from ${increasesNow} i where i.due_on > ${day})) end`.mapWith(Number);

/** The method in force: the bill's own, unless a debit or card payment failed. */
export const methodNow = sql<PaymentMethod>`coalesce((select c.method from bill_collections c where c.bill_id = bills.id), bills.parties->>'paymentMethod')`;

export const awaitsDebitResult = sql<boolean>`exists (select from debit_items d where d.bill_id = bills.id and d.outcome = 'waiting')`;

const interestBaseYen = sql`(bills.priced->>'interestBase')`.mapWith(Number);

/** What `portionsOf` needs. */
export const datedBillColumns = {
  amountDueYen: bills.amountDueYen,
  interestBaseYen,
  firstDueOn: bills.dueOn,
  increases: bills.increases,
  calledInOn: collected("due_on"),
  postponedTo: collected("postponed_to"),
};

/** With `bill_balances` joined. Both tests, so that the partial index serves. */
export const isOpen = and(sql`${billBalances.owedYen} <> 0`, gt(billBalances.owedYen, 0)) as SQL;

/** A bill whose debit result has not come in yet is not late through the customer. */
export const isOverdueOn = (today: Day): SQL => and(isOpen, sql`${dueOnNow} < ${today}`, not(awaitsDebitResult)) as SQL;

export interface OpenBill {
  id: string;
  kind: Bill["kind"];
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
  /** What is owed by each due date. There are several only where a correction raised the bill. */
  portions: OwedPortion[];
}

const lineYen = (kind: string): SQL<number> =>
  sql`case when bills.priced->>'collected' = '0' then 0 else (
    select coalesce(sum((line->>'amount')::numeric), 0) from jsonb_array_elements(bills.priced->'lines') line
    where line->>'kind' = ${kind}) end`.mapWith(Number);

export const billSiteName = sql<string>`bills.parties->'site'->>'name'`;

/** Bills that still owe something, oldest obligation first. The caller checks the actor. */
export async function loadOpenBills(db: Database, condition: SQL | undefined): Promise<OpenBill[]> {
  const { id, kind, number, customerId, siteId, contractId, billMonth, issuedOn, obligationOn, lastDay } = bills;
  const rows = await db
    .select({
      ...{ id, kind, number, customerId, siteId, contractId, billMonth, issuedOn, obligationOn, lastDay },
      ...datedBillColumns,
      siteName: billSiteName,
      dueOn: dueOnNow,
      method: methodNow,
      awaitsDebitResult,
      owedYen: billBalances.owedYen,
      gasYen: lineYen("gas"),
      gasLateSurchargeYen: lineYen("gasLateSurcharge"),
    })
    .from(billBalances)
    .innerJoin(bills, eq(bills.id, billBalances.billId))
    .where(and(isOpen, condition))
    .orderBy(bills.obligationOn, bills.number);
  return rows.map((row) => ({ ...row, portions: owedPortions(portionsOf(row), row.owedYen) }));
}

export const overdueYenOf = (bill: Pick<OpenBill, "portions" | "awaitsDebitResult">, today: Day): number =>
  bill.awaitsDebitResult ? 0 : yenDueBy(bill.portions, addDays(today, -1));
