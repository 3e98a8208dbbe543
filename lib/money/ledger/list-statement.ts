import { and, eq, gt, sql } from "drizzle-orm";
import { bills } from "@/db/schema/bills";
import { sites } from "@/db/schema/customers";
import { ledgerEntries } from "@/db/schema/ledger";
import { payments } from "@/db/schema/payments";
import type { Context } from "@/lib/platform/use-case/context";
import { requireCustomer } from "@/lib/platform/use-case/guards";
import { badCursor, type Slice, sliceOf, type SliceRequest } from "@/lib/platform/use-case/slices";
import { openAccount, SOURCE_COLUMNS, type StatementRow, statementScope, trueDay } from "./view-statement";

export type BookedRow = Omit<StatementRow, "siteName" | "paidOn"> & { id: number };

/**
 * The statement for programs: oldest first in the order of booking, whatever day a row is dated, and with each
 * transaction's rows apart. So a row that has been read never changes, and neither does the balance after it.
 */
export async function listStatement(
  context: Context,
  { siteId }: { siteId?: string },
  slice: SliceRequest,
): Promise<Slice<BookedRow>> {
  const { db } = context;
  const account = await openAccount(context, requireCustomer(context).customerId);
  if (slice.after !== undefined && !/^\d{1,15}$/.test(slice.after)) throw badCursor();
  const { yen, condition } = await statementScope(context, account, siteId);
  const firstEntry = sql`min(${ledgerEntries.id})`;
  const booked = db
    .select({
      id: firstEntry.mapWith(Number).as("first_entry"),
      day: trueDay.as("day"),
      event: ledgerEntries.event,
      yen: yen.mapWith(Number).as("yen"),
      balanceYen: sql`sum(${yen}) over (order by ${firstEntry})`.mapWith(Number).as("balance_yen"),
      ...SOURCE_COLUMNS,
    })
    .from(ledgerEntries)
    .leftJoin(bills, eq(bills.id, ledgerEntries.billId))
    .leftJoin(sites, and(eq(sites.id, bills.siteId), eq(sites.customerId, bills.customerId)))
    .leftJoin(payments, eq(payments.id, ledgerEntries.sourceId))
    .where(condition)
    .groupBy(ledgerEntries.createdAt, trueDay, ledgerEntries.event, bills.id, payments.id)
    .having(sql`${yen} <> 0`)
    .as("booked");
  const rows = await db
    .select()
    .from(booked)
    .where(gt(booked.id, Number(slice.after ?? 0)))
    .orderBy(booked.id)
    .limit(slice.limit + 1);
  return sliceOf(rows, slice, ({ id }) => String(id));
}
