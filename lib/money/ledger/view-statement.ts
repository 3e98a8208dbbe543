import { and, eq, gte, sql, type SQL } from "drizzle-orm";
import { z } from "zod";
import { bills, type Bill } from "@/db/schema/bills";
import { sites } from "@/db/schema/customers";
import { ledgerEntries, type LedgerEvent } from "@/db/schema/ledger";
import { payments, type PaymentKind } from "@/db/schema/payments";
import type { Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound, NotFound } from "@/lib/platform/use-case/errors";
import { field } from "@/lib/platform/use-case/fields";
import { isStaff, requireCustomer, visibleTo } from "@/lib/platform/use-case/guards";
import { countedPageOf, type Page, pageNumber } from "@/lib/platform/use-case/paging";
import { parseId, type RawInput } from "@/lib/platform/use-case/parse-input";
import type { Day, Month } from "@/lib/terms/calendar";
import { debitTo } from "./accounts";
import { loadCustomer } from "./find-records";

export interface StatementRow {
  day: Day;
  event: LedgerEvent;
  /** What it adds to the amount owed. */
  yen: number;
  balanceYen: number;
  billId: string | null;
  billNumber: string | null;
  billMonth: Month | null;
  billKind: Bill["kind"] | null;
  isCorrection: boolean;
  isVoided: boolean;
  siteName: string | null;
  paymentId: string | null;
  paymentKind: PaymentKind | null;
  paidOn: Day | null;
}

/** Payments belong to the company, so those who see only some of its sites see what was set against their bills. */
export interface Account {
  customerId: string;
  seesCredit: boolean;
}

/** A customer's own account, or for staff the one named. */
export async function openAccount(context: Context, customerId: unknown): Promise<Account> {
  if (isStaff(context)) return { customerId: (await loadCustomer(context.db, customerId)).id, seesCredit: true };
  const actor = requireCustomer(context);
  if (customerId !== actor.customerId) throw new NotFound("No such record");
  return { customerId: actor.customerId, seesCredit: actor.siteIds === null };
}

async function siteCondition(context: Context, { customerId }: Account, siteId: unknown): Promise<SQL | undefined> {
  const visible = visibleTo(context, { customerId: sites.customerId, siteId: sites.id });
  if (!siteId) return visible;
  const isThis = and(visible, eq(sites.customerId, customerId), eq(sites.id, parseId(siteId)));
  firstOrNotFound(await context.db.select({ id: sites.id }).from(sites).where(isThis));
  return isThis;
}

/** C11: a customer sees each event on the day that it happened, whichever day it was booked on. */
export const trueDay = sql<Day>`coalesce(${ledgerEntries.trueDay}, ${ledgerEntries.day})`;

/** Which entries a statement shows, and what a group of them adds. Both need `bills` and `sites` joined. */
export async function statementScope(
  context: Context,
  account: Account,
  siteId: unknown,
): Promise<{ yen: SQL; condition: SQL | undefined }> {
  const isWhole = account.seesCredit && !siteId;
  const ofSites = await siteCondition(context, account, siteId);
  return {
    yen: sql`sum(${isWhole ? sql`${debitTo("receivable")} + ${debitTo("credit")}` : debitTo("receivable")})`,
    condition: and(eq(ledgerEntries.customerId, account.customerId), isWhole ? undefined : ofSites),
  };
}

/** The bill or payment that a row is about. */
export const SOURCE_COLUMNS = {
  billId: bills.id,
  billNumber: bills.number,
  billMonth: bills.billMonth,
  billKind: bills.kind,
  isCorrection: sql<boolean>`${bills.correctsBillId} is not null`.as("is_correction"),
  isVoided: sql<boolean>`exists (select from voided_bills v where v.bill_id = ${bills.id})`.as("is_voided"),
  paymentId: sql<string | null>`${payments.id}`.as("payment_id"),
  paymentKind: sql<PaymentKind | null>`${payments.kind}`.as("payment_kind"),
};

const isSiteOfBill = and(eq(sites.id, bills.siteId), eq(sites.customerId, bills.customerId));

const optionalDay = field.optional(field.day).catch(undefined);
const statementQuery = z.object({ from: optionalDay, to: optionalDay, page: pageNumber });

/** Newest first, each row with the balance after it. */
export async function viewStatement(
  context: Context,
  customerId: unknown,
  query: RawInput,
  pageSize?: number,
): Promise<Page<StatementRow>> {
  const { db } = context;
  const account = await openAccount(context, customerId);
  const { from, to, page } = statementQuery.parse(query);
  const { yen, condition } = await statementScope(context, account, query.siteId);
  const isInRange = sql`day between ${from ?? "-infinity"} and ${to ?? "infinity"}`;
  // The customer's own payments are gathered once, which spares nearly every entry a look-up.
  const paymentId = sql`case when source_id is null or source_id in (select id from payments where customer_id = ${account.customerId})
    then source_id else (select id from payments where id = source_id) end`;
  const groups = sql`
    select ${trueDay} as day, ${ledgerEntries.event}, ${ledgerEntries.billId}, ${paymentId} as payment_id, ${yen} as yen,
      min(${ledgerEntries.createdAt}) as booked_at, min(${ledgerEntries.id}) as first_id
    from ${ledgerEntries}
    left join ${bills} on ${bills.id} = ${ledgerEntries.billId}
    left join ${sites} on ${isSiteOfBill}
    where ${condition} group by 1, 2, 3, 4 having ${yen} <> 0`;
  // Whole days are counted and summed first, so that only the days on the page are put in order and joined.
  const onPage = (limit: number, offset: number): SQL => sql`(
    with groups as materialized (${groups}),
    days as (select day, count(*) as size, sum(sum(yen)) over (order by day) - sum(yen) as opening from groups group by day),
    shown as (select *, sum(size) over (order by day desc) as through, sum(size) over () as total from days where ${isInRange})
    select * from groups join shown using (day) where through > ${offset} and through - size < ${offset + limit}) entry`;
  // Within one transaction a corrected bill is emptied before its correction is added.
  const inOrder = sql`partition by entry.day order by entry.booked_at, ${bills.number} nulls first, entry.first_id`;

  return countedPageOf({ page, pageSize }, (limit, offset) => {
    const rows = db
      .select({
        newer: sql`entry.through - row_number() over (${inOrder})`.as("newer"),
        total: sql`entry.total`.mapWith(Number).as("total"),
        day: sql<Day>`entry.day`.as("day"),
        event: sql<LedgerEvent>`entry.event`.as("event"),
        yen: sql`entry.yen`.mapWith(Number).as("yen"),
        balanceYen: sql`entry.opening + sum(entry.yen) over (${inOrder})`.mapWith(Number).as("balance_yen"),
        siteName: sites.name,
        paidOn: payments.paidOn,
        ...SOURCE_COLUMNS,
      })
      .from(onPage(limit, offset))
      .leftJoin(bills, sql`${bills.id} = entry.bill_id`)
      .leftJoin(sites, isSiteOfBill)
      .leftJoin(payments, sql`${payments.id} = entry.payment_id`)
      .as("statement");
    return db.select().from(rows).where(gte(rows.newer, offset)).orderBy(rows.newer).limit(limit);
  });
}
