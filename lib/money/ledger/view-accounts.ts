import { and, count, eq, gt, isNull, sql } from "drizzle-orm";
import { isAnyOf } from "@/db/bulk";
import { bills } from "@/db/schema/bills";
import { contracts } from "@/db/schema/contracts";
import { customers, sites, type Customer } from "@/db/schema/customers";
import { ledgerEntries } from "@/db/schema/ledger";
import { clearingOrders, payerNames } from "@/db/schema/payments";
import type { Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { pageOf, type Page } from "@/lib/platform/use-case/paging";
import type { RawInput } from "@/lib/platform/use-case/parse-input";
import { termsWhere } from "@/lib/terms/editions";
import { OBLIGATION_KINDS, type ObligationKind } from "@/lib/terms/low-voltage/payments";
import { loadCustomer, listQuery, matchesContract, matchesCustomer } from "./find-records";
import { billSiteName } from "./open-bills";
import { writtenOffYen } from "./write-off";

export type AccountRow = Pick<Customer, "id" | "number" | "name" | "nameKana"> & { owedYen: number; creditYen: number };

const hasCredit = sql`customers.id in (select customer_id from credit_balances where left_yen <> 0)`;

/** Customers with what each owes and holds as credit. */
export async function searchAccounts(context: Context, query: RawInput, pageSize?: number): Promise<Page<AccountRow>> {
  requireStaff(context);
  const { q, page } = listQuery.parse(query);
  const where = and(isNull(customers.removedOn), matchesCustomer(q), query.credit ? hasCredit : undefined);
  const { id, number, name, nameKana } = customers;
  const rows = context.db
    .select({
      ...{ id, number, name, nameKana },
      owedYen:
        sql`(select coalesce(sum(owed_yen), 0) from bill_balances where customer_id = customers.id and owed_yen <> 0)`.mapWith(
          Number,
        ),
      creditYen:
        sql`(select coalesce(sum(left_yen), 0) from credit_balances where customer_id = customers.id and left_yen <> 0)`.mapWith(
          Number,
        ),
    })
    .from(customers)
    .where(where)
    .orderBy(number);
  return pageOf(rows, { page, pageSize, total: await context.db.$count(customers, where) });
}

export type ContractChoice = Record<"id" | "number" | "siteName" | "customerName", string>;

/** For staff who must name one contract among thousands. */
export async function searchContractChoices(context: Context, query: RawInput): Promise<Page<ContractChoice>> {
  requireStaff(context);
  const { q, page } = listQuery.parse(query);
  const rows = context.db
    .select({
      id: contracts.id,
      number: contracts.number,
      siteName: sites.name,
      customerName: sql<string>`${customers.name}`.as("customer_name"),
    })
    .from(contracts)
    .innerJoin(sites, eq(sites.id, contracts.siteId))
    .innerJoin(customers, eq(customers.id, contracts.customerId))
    .where(matchesContract(q))
    .orderBy(contracts.number);
  const { total } = firstOrNotFound(await context.db.select({ total: count() }).from(rows.as("matching")));
  return pageOf(rows, { page, total, pageSize: 20 });
}

export interface AccountDetails {
  customer: Customer;
  payerNames: { nameKey: string; name: string }[];
  /** Absent for a customer with no low-voltage contract. */
  clearingOrder?: readonly ObligationKind[];
  writeOffs: (Record<"id" | "number" | "billMonth" | "siteName", string> & { yen: number })[];
}

export async function viewAccountDetails(context: Context, customerId: unknown): Promise<AccountDetails> {
  requireStaff(context);
  const { db } = context;
  const customer = await loadCustomer(db, customerId);
  const lowVoltage = await db.$count(
    contracts,
    and(
      eq(contracts.customerId, customer.id),
      isAnyOf(
        contracts.terms,
        termsWhere(context.today, (edition) => edition.combinesGas),
      ),
    ),
  );
  const [order] = await db.select().from(clearingOrders).where(eq(clearingOrders.customerId, customer.id));
  return {
    customer,
    payerNames: await db
      .select()
      .from(payerNames)
      .where(eq(payerNames.customerId, customer.id))
      .orderBy(payerNames.name),
    clearingOrder: lowVoltage > 0 ? (order?.kinds ?? OBLIGATION_KINDS) : undefined,
    writeOffs: await db
      .select({
        id: bills.id,
        number: bills.number,
        billMonth: bills.billMonth,
        siteName: billSiteName,
        yen: writtenOffYen,
      })
      .from(ledgerEntries)
      .innerJoin(bills, eq(bills.id, ledgerEntries.billId))
      .where(and(eq(ledgerEntries.customerId, customer.id), eq(ledgerEntries.event, "writeOff")))
      .groupBy(bills.id)
      .having(gt(writtenOffYen, 0))
      .orderBy(bills.number),
  };
}
