import { and, count, countDistinct, eq, sql, type SQL } from "drizzle-orm";
import { isAnyOf } from "@/db/bulk";
import { bills } from "@/db/schema/bills";
import { customers } from "@/db/schema/customers";
import { billBalances } from "@/db/schema/ledger";
import { sumOrZero } from "@/db/sum";
import type { Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { pageOf, type Page } from "@/lib/platform/use-case/paging";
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

function aged(today: Day): Record<keyof Aged, SQL<number>> {
  const overdueYen = yenDueThrough(addDays(today, -1));
  const within = (age: Age): SQL<number> =>
    sumOrZero(overdueYen, sql`${today}::date - ${dueOnNow} between ${AGES[age][0]} and ${AGES[age][1]}`);
  const byAge = {
    upTo30: within("upTo30"),
    upTo60: within("upTo60"),
    upTo90: within("upTo90"),
    older: within("older"),
  };
  return { ...byAge, totalYen: sumOrZero(overdueYen), count: count() };
}

const ofBill = eq(bills.id, billBalances.billId);
const ofCustomer = eq(customers.id, billBalances.customerId);

export async function totalOverdue(context: Context, query: RawInput = {}): Promise<Aged & { customers: number }> {
  requireStaff(context);
  return firstOrNotFound(
    await context.db
      .select({ ...aged(context.today), customers: countDistinct(customers.id) })
      .from(billBalances)
      .innerJoin(bills, ofBill)
      .innerJoin(customers, ofCustomer)
      .where(and(isOverdueOn(context.today), matchesCustomer(listQuery.parse(query).q))),
  );
}

export type OverdueCustomer = Aged & Record<"id" | "name" | "phone", string>;

/** The customer with the oldest debt first. */
export async function searchOverdueCustomers(context: Context, query: RawInput): Promise<Page<OverdueCustomer>> {
  const { customers: total } = await totalOverdue(context, query);
  const { q, page } = listQuery.parse(query);
  const rows = context.db
    .select({ id: customers.id, name: customers.name, phone: customers.phone, ...aged(context.today) })
    .from(billBalances)
    .innerJoin(bills, ofBill)
    .innerJoin(customers, ofCustomer)
    .where(and(isOverdueOn(context.today), matchesCustomer(q)))
    .groupBy(customers.id)
    .orderBy(sql`min(${dueOnNow})`, customers.number);
  return pageOf(rows, { page, total });
}

export type OverdueBill = OwedBill & { customerName: string; daysLate: number };

export async function searchOverdueBills(context: Context, query: RawInput): Promise<Page<OverdueBill>> {
  const { count: total } = await totalOverdue(context, query);
  const { db, today } = context;
  const { q, page } = listQuery.parse(query);
  const found = await pageOf(
    db
      .select({ id: bills.id, customerName: customers.name })
      .from(billBalances)
      .innerJoin(bills, ofBill)
      .innerJoin(customers, ofCustomer)
      .where(and(isOverdueOn(today), matchesCustomer(q)))
      .orderBy(dueOnNow, bills.number),
    { page, total },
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
  return { ...found, rows: rows.sort((a, b) => b.daysLate - a.daysLate) };
}
