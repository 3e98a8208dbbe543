// Conditions on bills joined to their contracts and sites, for finding the issued bills that read a figure.
import { and, count, eq, gt, gte, lte, ne, notExists, or, sql, type SQL } from "drizzle-orm";
import type { PgColumn } from "drizzle-orm/pg-core";
import type { Database } from "@/db/database";
import { isLiveMonthlyBill } from "@/db/live-bills";
import { bills } from "@/db/schema/bills";
import { contracts } from "@/db/schema/contracts";
import { sites } from "@/db/schema/customers";
import type { RateTable } from "@/lib/terms/bill/input";
import { BILL_OPS, ratesNeeded } from "@/lib/terms/bill/needs";
import { addMonths, eachMonth, type Month, toMonth } from "@/lib/terms/calendar";
import { TERMS } from "@/lib/terms/editions";

export const NO_BILLS = sql`false`;

/** H25: a bill under another scheme reads none of the figures of the fuel and market adjustments. */
export const hasTermsAdjustments = sql`${bills.priced}->'amounts' ? 'fuel'`;
export const readsNamedTable = sql`jsonb_path_exists(${bills.priced}, '$.lines[*].basis.table')`;

export const readsTableUnit = ({ unitTable: table, billMonth }: { unitTable: string; billMonth: Month }): SQL =>
  sql`(${bills.billMonth} = ${billMonth} and ${bills.priced} @> ${JSON.stringify({ lines: [{ basis: { table } }] })}::jsonb)`;

/** All that decides which figures a month's bill reads. */
const KINDS_OF_BILL = TERMS.flatMap((terms) => [
  { op: BILL_OPS[terms], meteringDay: 1, is: and(eq(contracts.terms, terms), eq(contracts.meteringDay, 1)) },
  { op: BILL_OPS[terms], meteringDay: 2, is: and(eq(contracts.terms, terms), ne(contracts.meteringDay, 1)) },
]);

/** From January of a fiscal year to the last bill that its surcharge can serve. */
const LONGEST_REACH = 17;

/** `key` is a month, or the surcharge's fiscal year. */
export function readsRate(table: RateTable, key: string, laterRatesOnFirstDay: boolean): SQL {
  const earliest = table === "surchargeUnits" ? toMonth(Number(key), 1) : key;
  const readers = eachMonth(earliest, addMonths(earliest, LONGEST_REACH)).flatMap((billMonth) =>
    KINDS_OF_BILL.filter(
      ({ op, meteringDay }) =>
        ratesNeeded({ op, billMonth, contract: { meteringDay }, laterRatesOnFirstDay })[table] === key,
    ).map(({ is }) => and(eq(bills.billMonth, billMonth), is)),
  );
  return or(...readers) ?? NO_BILLS;
}

/** Bills whose `date` lies from a dated row's start up to the next row's. */
export function fallsUnder(date: PgColumn, row: { from: PgColumn; value: string; among?: SQL }): SQL | undefined {
  const { from, value, among } = row;
  const next = sql`(select from ${from.table} where ${and(gt(from, value), lte(from, date), among)})`;
  return and(gte(date, value), notExists(next));
}

export async function countIssuedBills(db: Database, condition: SQL | undefined): Promise<number> {
  const [found] = await db
    .select({ bills: count() })
    .from(bills)
    .innerJoin(contracts, eq(contracts.id, bills.contractId))
    .innerJoin(sites, eq(sites.id, bills.siteId))
    .where(and(isLiveMonthlyBill, condition));
  return found?.bills ?? 0;
}
