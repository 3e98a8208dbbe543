import { count, countDistinct, sql, type SQL } from "drizzle-orm";
import { isAnyOf } from "@/db/bulk";
import { bills } from "@/db/schema/bills";
import { customers } from "@/db/schema/customers";
import { billBalances } from "@/db/schema/ledger";
import { sumOrZero } from "@/db/sum";
import type { Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { countedPageOf, countOfAll, pageOf, type Page } from "@/lib/platform/use-case/paging";
import type { RawInput } from "@/lib/platform/use-case/parse-input";
import { addDays, countDays, type Day } from "@/lib/terms/calendar";
import { known } from "@/lib/terms/known";
import { listQuery, matchesCustomer } from "./find-records";
import { dueOnNow, isOverdueOn, loadOpenBills, yenDueThrough } from "./open-bills";
import { withInterestSoFar, type OwedBill } from "./view-balances";

/** Days past the due date. */
export const AGES = { upTo30: [1, 30], upTo60: [31, 60], upTo90: [61, 90], older: [91, 99_999] } as const;
export type Age = keyof typeof AGES;
export type Aged = Record<Age | "totalYen" | "count", number>;
export type OverdueTotals = Aged & { customers: number };

/** The offset keeps PostgreSQL from working a due date out again at each use, and from joining bills not yet due. */
const overdueBills = (today: Day): SQL => sql`(
  select bills.id, bills.number, bill_balances.customer_id, ${dueOnNow} as due_on, ${yenDueThrough(addDays(today, -1))} as yen
  from ${billBalances} join ${bills} on ${bills.id} = ${billBalances.billId}
  where ${isOverdueOn(today)} offset 0) overdue`;

const ofCustomer = sql`${customers.id} = overdue.customer_id`;

function aged(today: Day): Record<keyof Aged, SQL<number>> {
  const yen = sql`overdue.yen`;
  const within = (age: Age): SQL<number> =>
    sumOrZero(yen, sql`${today}::date - overdue.due_on between ${AGES[age][0]} and ${AGES[age][1]}`);
  return {
    upTo30: within("upTo30"),
    upTo60: within("upTo60"),
    upTo90: within("upTo90"),
    older: within("older"),
    totalYen: sumOrZero(yen),
    count: count(),
  };
}

export async function totalOverdue(context: Context, query: RawInput = {}): Promise<OverdueTotals> {
  requireStaff(context);
  return firstOrNotFound(
    await context.db
      .select({ ...aged(context.today), customers: countDistinct(customers.id) })
      .from(overdueBills(context.today))
      .innerJoin(customers, ofCustomer)
      .where(matchesCustomer(listQuery.parse(query).q)),
  );
}

export type OverdueCustomer = Aged & Record<"id" | "name" | "phone", string>;

const NOTHING_OVERDUE: Aged = { upTo30: 0, upTo60: 0, upTo90: 0, older: 0, totalYen: 0, count: 0 };

/** The customer with the oldest debt first. The totals come with the rows, since each pass reads every open bill. */
export async function searchOverdueCustomers(
  context: Context,
  query: RawInput,
): Promise<Page<OverdueCustomer> & { totals: OverdueTotals }> {
  requireStaff(context);
  const { q, page } = listQuery.parse(query);
  const own = aged(context.today);
  const all = Object.fromEntries(
    Object.entries(own).map(([name, figure]) => [name, sql`sum(${figure}) over ()`.mapWith(Number)]),
  ) as typeof own;
  const found = await countedPageOf({ page }, (limit, offset) =>
    context.db
      .select({ id: customers.id, name: customers.name, phone: customers.phone, ...own, all, total: countOfAll })
      .from(overdueBills(context.today))
      .innerJoin(customers, ofCustomer)
      .where(matchesCustomer(q))
      .groupBy(customers.id)
      .orderBy(sql`min(overdue.due_on)`, customers.number)
      .limit(limit)
      .offset(offset),
  );
  return { ...found, totals: { ...(found.rows[0]?.all ?? NOTHING_OVERDUE), customers: found.total } };
}

export type OverdueBill = OwedBill & { customerName: string; daysLate: number };

export async function searchOverdueBills(
  context: Context,
  query: RawInput,
): Promise<Page<OverdueBill> & { totals: OverdueTotals }> {
  const totals = await totalOverdue(context, query);
  const { db, today } = context;
  const { q, page } = listQuery.parse(query);
  const found = await pageOf(
    db
      .select({ id: sql<string>`overdue.id`, customerName: customers.name })
      .from(overdueBills(today))
      .innerJoin(customers, ofCustomer)
      .where(matchesCustomer(q))
      .orderBy(sql`overdue.due_on, overdue.number`),
    { page, total: totals.count },
  );
  const nameOf = new Map(found.rows.map((row) => [row.id, row.customerName]));
  const open = await withInterestSoFar(
    context,
    await loadOpenBills(db, isAnyOf(billBalances.billId, [...nameOf.keys()])),
  );
  const rows = open.map((bill) => ({
    ...bill,
    customerName: known(nameOf.get(bill.id)),
    daysLate: countDays(bill.dueOn, today) - 1,
  }));
  return { ...found, totals, rows: rows.sort((a, b) => b.daysLate - a.daysLate) };
}
