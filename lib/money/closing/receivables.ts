import { and, eq, gte, inArray, lt, lte, sql, type SQL } from "drizzle-orm";
import type { Database } from "@/db/database";
import { closedReceivables, type Receivable } from "@/db/schema/closing";
import { customers } from "@/db/schema/customers";
import { billBalances, ledgerEntries, type LedgerEvent } from "@/db/schema/ledger";
import { sumOrZero } from "@/db/sum";
import { creditTo, debitTo } from "@/lib/money/ledger/accounts";
import { firstDueOnNow, increasesNow } from "@/lib/money/ledger/open-bills";
import { type Age, AGES } from "@/lib/money/ledger/view-overdue";
import { type Day, firstDayOf, lastDayOf, type Month } from "@/lib/terms/calendar";
import { sumWhole } from "@/lib/terms/money";
import { findClosed } from "./find-closed";

export const AGE_COLUMNS = ["notDue", "upTo30", "upTo60", "upTo90", "older", "credit"] as const;

const owing = sql`(${debitTo("receivable")} + ${debitTo("deferred")} + ${debitTo("credit")})`;
const BILLED: LedgerEvent[] = ["bill", "billReversed"];
const RECEIVED: LedgerEvent[] = ["payment", "paymentCancelled", "depositSetOff"];

/** Each bill's balance at the end of a day: today's, less what was booked since. That is far fewer entries than all. */
export const balancesOn = (day: Day, customerId?: string): SQL => {
  const ofCustomer = customerId ? sql`and customer_id = ${customerId}` : sql``;
  return sql`(select bill_id, sum(yen) as yen from (
      select bill_id, owed_yen as yen from ${billBalances} where owed_yen <> 0 ${ofCustomer}
      union all select bill_id, -${debitTo("receivable")} from ${ledgerEntries} where day > ${day} and bill_id is not null ${ofCustomer}
    ) moves group by 1 having sum(yen) <> 0)`;
};

async function loadOverdueByAge(
  db: Database,
  lastDay: Day,
  customerId?: string,
): Promise<Map<string, Record<Age, number>>> {
  const late = sql`${lastDay}::date - ${firstDueOnNow}`;
  const overdue = sql`greatest(0, owed.yen - (select coalesce(sum(i.yen), 0) from ${increasesNow} i where i.due_on >= ${lastDay}))`;
  const ages = Object.entries(AGES).map(
    ([age, [from, to]]) =>
      sql`coalesce(sum(${overdue}) filter (where ${late} between ${from} and ${to}), 0)::float8 as ${sql.identifier(age)}`,
  );
  const { rows } = await db.execute<Record<Age, number> & { id: string }>(sql`
    select bills.customer_id as id, ${sql.join(ages, sql`, `)}
    from ${balancesOn(lastDay, customerId)} owed join bills on bills.id = owed.bill_id group by 1`);
  return new Map(rows.map(({ id, ...byAge }) => [id, byAge]));
}

/** From the ledger as it stands, for every customer with a balance or an entry. The caller checks the actor. */
export async function workOutReceivables(db: Database, month: Month, customerId?: string): Promise<Receivable[]> {
  const { day, event } = ledgerEntries;
  const [firstDay, lastDay] = [firstDayOf(month), lastDayOf(month)];
  const inMonth = (events: LedgerEvent[]): SQL | undefined => and(gte(day, firstDay), inArray(event, events));
  const sums = db
    .select({
      customerId: ledgerEntries.customerId,
      opening: sumOrZero(owing, lt(day, firstDay)).as("opening"),
      billed: sumOrZero(owing, inMonth(BILLED)).as("billed"),
      received: sumOrZero(sql`-${owing}`, inMonth(RECEIVED)).as("received"),
      closing: sumOrZero(owing).as("closing"),
      credit: sumOrZero(debitTo("credit")).as("credit"),
      deposit: sumOrZero(creditTo("deposit")).as("deposit"),
      hasEntries: sql<boolean>`max(${day}) >= ${firstDay}`.as("has_entries"),
    })
    .from(ledgerEntries)
    .where(and(lte(day, lastDay), customerId ? eq(ledgerEntries.customerId, customerId) : undefined))
    .groupBy(ledgerEntries.customerId)
    .as("sums");
  const rows = await db
    .select()
    .from(sums)
    .innerJoin(customers, eq(customers.id, sums.customerId))
    .orderBy(customers.number);
  const agesOf = await loadOverdueByAge(db, lastDay, customerId);
  return rows.flatMap(({ sums: { hasEntries, ...yen }, customers: { number, name } }) => {
    if (!hasEntries && yen.closing === 0 && yen.credit === 0 && yen.deposit === 0) return [];
    const ages = agesOf.get(yen.customerId) ?? { upTo30: 0, upTo60: 0, upTo90: 0, older: 0 };
    const notDue = yen.closing - yen.credit - sumWhole(Object.values(ages));
    return [{ number, name, ...yen, adjusted: yen.closing - yen.opening - yen.billed + yen.received, notDue, ...ages }];
  });
}

/** As they were closed, or else as they stand. The caller checks the actor. */
export async function loadReceivables(db: Database, month: Month, customerId?: string): Promise<Receivable[]> {
  if (!(await findClosed(db, month))) return workOutReceivables(db, month, customerId);
  const rows = await db
    .select({ figures: closedReceivables.figures })
    .from(closedReceivables)
    .where(
      and(eq(closedReceivables.month, month), customerId ? eq(closedReceivables.customerId, customerId) : undefined),
    )
    .orderBy(sql`${closedReceivables.figures}->>'number'`);
  return rows.map((row) => row.figures);
}
