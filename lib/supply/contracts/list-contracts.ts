import { and, count, eq, sql } from "drizzle-orm";
import { z } from "zod";
import { isLiveMonthlyBill } from "@/db/live-bills";
import { bills } from "@/db/schema/bills";
import { contractPowers, contracts, type Contract } from "@/db/schema/contracts";
import { customers, sites } from "@/db/schema/customers";
import type { Context } from "@/lib/platform/use-case/context";
import { field } from "@/lib/platform/use-case/fields";
import { visibleTo } from "@/lib/platform/use-case/guards";
import { containsText, pageNumber, pageOf, type Page } from "@/lib/platform/use-case/paging";
import { sizeOn } from "@/lib/supply/low-voltage/size-on";

export type ListedContract = Pick<Contract, "id" | "number" | "terms" | "voltage" | "supplyStart" | "lastSupplyDay"> & {
  siteName: string;
  contractKw: number | null;
  menuSize: string | null;
};

const querySchema = z.object({ q: field.optional(field.text()).catch(undefined), page: pageNumber });

/** The contracts that the actor may see, with those that have ended last. */
export async function listContracts(context: Context, query: unknown): Promise<Page<ListedContract>> {
  const { db, today } = context;
  const visible = visibleTo(context, contracts);
  const { q, page } = querySchema.parse(query);
  const condition = and(visible, containsText(q, sites.name, sites.supplyPoint, contracts.number, customers.name));
  const { id, number, terms, voltage, supplyStart, lastSupplyDay } = contracts;
  const contractKw = sql<number | null>`coalesce(
    (select ${contractPowers.kw} from ${contractPowers}
      where ${contractPowers.contractId} = ${id} and ${contractPowers.kind} = 'negotiated'
        and ${contractPowers.fromDay} <= greatest(${today}::date, ${supplyStart})
      order by ${contractPowers.fromDay} desc limit 1),
    (select ${bills.contractKw} from ${bills}
      where ${bills.contractId} = ${id} and ${isLiveMonthlyBill} order by ${bills.billMonth} desc limit 1))`;
  const [counted] = await db
    .select({ total: count() })
    .from(contracts)
    .innerJoin(sites, eq(sites.id, contracts.siteId))
    .innerJoin(customers, eq(customers.id, contracts.customerId))
    .where(condition);
  const rows = db
    .select({
      id,
      number,
      terms,
      voltage,
      supplyStart,
      lastSupplyDay,
      contractKw,
      menuSize: sizeOn(today),
      siteName: sites.name,
    })
    .from(contracts)
    .innerJoin(sites, eq(sites.id, contracts.siteId))
    .innerJoin(customers, eq(customers.id, contracts.customerId))
    .where(condition)
    .orderBy(sql`coalesce(${lastSupplyDay} < ${today}, false)`, number);
  return pageOf(rows, { page, total: counted?.total ?? 0 });
}
