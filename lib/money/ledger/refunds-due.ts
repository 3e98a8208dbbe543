import { and, eq, sql, type SQL } from "drizzle-orm";
import type { Database } from "@/db/database";
import { customers } from "@/db/schema/customers";
import { creditBalances } from "@/db/schema/ledger";
import type { Context } from "@/lib/platform/use-case/context";
import { requireStaff } from "@/lib/platform/use-case/guards";

/**
 * With `customers` joined: none of their contracts runs on, awaits its final bill, or has a charge waiting. A contract
 * that ended before it began, or before the portal took over its billing, has no final bill here.
 */
const hasNoBillToCome = sql`not exists (select from contracts k where k.customer_id = customers.id and (
  k.last_supply_day is null
  or exists (select from pending_charges p where p.contract_id = k.id and p.bill_id is null)
  or (k.last_supply_day >= k.supply_start and ${sql.raw(awaitsFinalBill("k"))})))`;

/** Of a contract with a last day, under this name in the query. Bill months close at most a month after that day. */
export function awaitsFinalBill(contract: string): string {
  return `(to_char(${contract}.last_supply_day + interval '1 month', 'YYYY-MM') >= coalesce(${contract}.first_bill_month, '')
    and not exists (select from bills b where b.contract_id = ${contract}.id and b.superseded_on is null
      and b.kind = 'monthly' and b.last_day >= ${contract}.last_supply_day))`;
}

export interface RefundDue {
  customerId: string;
  name: string;
  yen: number;
}

/** C9: credit that no further bill will use, less anything still owed. The caller checks the actor. */
export async function findRefundsDue(db: Database, condition?: SQL): Promise<RefundDue[]> {
  const owedYen = sql`(select coalesce(sum(b.owed_yen), 0) from bill_balances b where b.customer_id = customers.id and b.owed_yen <> 0)`;
  const yen = sql`sum(${creditBalances.leftYen}) - ${owedYen}`.mapWith(Number);
  return db
    .select({ customerId: customers.id, name: customers.name, yen })
    .from(creditBalances)
    .innerJoin(customers, eq(customers.id, creditBalances.customerId))
    .where(and(sql`${creditBalances.leftYen} <> 0`, hasNoBillToCome, condition))
    .groupBy(customers.id)
    .having(sql`${yen} > 0`)
    .orderBy(customers.number);
}

export async function listRefundsDue(context: Context): Promise<RefundDue[]> {
  requireStaff(context);
  return findRefundsDue(context.db);
}
