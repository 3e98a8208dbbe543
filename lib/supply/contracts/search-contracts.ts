import { and, count, eq, or, sql, type SQL } from "drizzle-orm";
import { z } from "zod";
import { contractPowers, contracts, type Contract } from "@/db/schema/contracts";
import { customers, sites, type Site } from "@/db/schema/customers";
import type { Context } from "@/lib/platform/use-case/context";
import { field } from "@/lib/platform/use-case/fields";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { containsText, pageNumber, pageOf, type Page } from "@/lib/platform/use-case/paging";
import { sizeOn } from "@/lib/supply/low-voltage/size-on";
import { AREAS, VOLTAGES } from "@/lib/terms/areas";
import type { Day } from "@/lib/terms/calendar";
import { hasOutgrownSizing } from "./outgrown";

export const SUPPLY_STATES = ["upcoming", "running", "ending", "ended", "withdrawn"] as const;
export type SupplyState = (typeof SUPPLY_STATES)[number];

export interface ListedContract {
  contract: Contract;
  site: Site;
  customerName: string;
  state: SupplyState;
  /** The negotiated power in force today, or at the start if that is still to come. */
  negotiatedKw: number | null;
  menuSize: string | null;
}

export const supplyStateOn = (today: Day): SQL<SupplyState> => sql`case
  when ${contracts.lastSupplyDay} < ${contracts.supplyStart} then 'withdrawn'
  when ${contracts.lastSupplyDay} < ${today} then 'ended'
  when ${contracts.supplyStart} > ${today} then 'upcoming'
  when ${contracts.lastSupplyDay} is null then 'running'
  else 'ending' end`;

const searchInput = z.object({
  q: field.optional(field.text(100)).catch(undefined),
  area: field.optional(field.choice(AREAS)).catch(undefined),
  voltage: field.optional(field.choice(VOLTAGES)).catch(undefined),
  status: field.optional(field.choice([...SUPPLY_STATES, "outgrown"])).catch(undefined),
  page: pageNumber,
});

export async function searchContracts(context: Context, query: unknown): Promise<Page<ListedContract>> {
  requireStaff(context);
  const { db, today } = context;
  const { q, area, voltage, status, page } = searchInput.parse(query);
  const state = supplyStateOn(today);
  const condition = and(
    or(containsText(q, contracts.number, sites.name, customers.name, customers.nameKana, customers.number)),
    area && eq(sites.area, area),
    voltage && eq(contracts.voltage, voltage),
    status && (status === "outgrown" ? hasOutgrownSizing(today) : eq(state, status)),
  );
  const negotiatedKw = sql<number | null>`(
    select ${contractPowers.kw} from ${contractPowers}
    where ${contractPowers.contractId} = ${contracts.id} and ${contractPowers.kind} = 'negotiated'
      and ${contractPowers.fromDay} <= greatest(${today}::date, ${contracts.supplyStart})
    order by ${contractPowers.fromDay} desc limit 1)`;
  const [atSite, ofCustomer] = [eq(sites.id, contracts.siteId), eq(customers.id, contracts.customerId)];
  const [found] = await db
    .select({ total: count() })
    .from(contracts)
    .innerJoin(sites, atSite)
    .innerJoin(customers, ofCustomer)
    .where(condition);
  const rows = db
    .select({
      contract: contracts,
      site: sites,
      customerName: customers.name,
      state,
      negotiatedKw,
      menuSize: sizeOn(today),
    })
    .from(contracts)
    .innerJoin(sites, atSite)
    .innerJoin(customers, ofCustomer)
    .where(condition)
    .orderBy(contracts.number);
  return pageOf(rows, { page, total: found?.total ?? 0 });
}
