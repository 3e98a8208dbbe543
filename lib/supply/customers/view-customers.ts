import { and, eq, inArray, isNull } from "drizzle-orm";
import { z } from "zod";
import { users } from "@/db/schema/accounts";
import { contracts } from "@/db/schema/contracts";
import { customers, sites, type Customer, type Site } from "@/db/schema/customers";
import type { Context } from "@/lib/platform/use-case/context";
import { NotFound } from "@/lib/platform/use-case/errors";
import { field } from "@/lib/platform/use-case/fields";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { containsText, pageNumber, pageOf, type Page } from "@/lib/platform/use-case/paging";
import { supplyStateOn, type SupplyState } from "@/lib/supply/contracts/search-contracts";
import { findCustomer } from "./save-customer";
import { findSite } from "./save-site";

const searchInput = z.object({ q: field.optional(field.text(100)).catch(undefined), page: pageNumber });

export interface ListedCustomer {
  customer: Customer;
  siteCount: number;
  userCount: number;
}

export async function searchCustomers(context: Context, query: unknown): Promise<Page<ListedCustomer>> {
  requireStaff(context);
  const { db } = context;
  const { q, page } = searchInput.parse(query);
  const condition = and(
    isNull(customers.removedOn),
    containsText(q, customers.number, customers.name, customers.nameKana),
  );
  const rows = db
    .select({
      customer: customers,
      siteCount: db.$count(sites, eq(sites.customerId, customers.id)),
      userCount: db.$count(users, and(eq(users.customerId, customers.id), isNull(users.disabledAt))),
    })
    .from(customers)
    .where(condition)
    .orderBy(customers.number);
  return pageOf(rows, { page, total: await db.$count(customers, condition) });
}

export interface SiteContract {
  id: string;
  number: string;
  state: SupplyState;
}

export interface CustomerRecord {
  customer: Customer;
  userCount: number;
  sites: Page<Site & { contracts: SiteContract[] }>;
}

export async function viewCustomerRecord(
  context: Context,
  customerId: unknown,
  query: unknown,
): Promise<CustomerRecord> {
  const customer = await findCustomer(context, customerId);
  const { db, today } = context;
  const { q, page } = searchInput.parse(query);
  const condition = and(eq(sites.customerId, customer.id), containsText(q, sites.name, sites.address));
  const found = await pageOf(db.select().from(sites).where(condition).orderBy(sites.name, sites.supplyPoint), {
    page,
    total: await db.$count(sites, condition),
  });
  const theirs = await db
    .select({ id: contracts.id, number: contracts.number, siteId: contracts.siteId, state: supplyStateOn(today) })
    .from(contracts)
    .where(
      inArray(
        contracts.siteId,
        found.rows.map((site) => site.id),
      ),
    )
    .orderBy(contracts.supplyStart);
  return {
    customer,
    userCount: await db.$count(users, and(eq(users.customerId, customer.id), isNull(users.disabledAt))),
    sites: {
      ...found,
      rows: found.rows.map((site) => ({ ...site, contracts: theirs.filter(({ siteId }) => siteId === site.id) })),
    },
  };
}

export interface SiteRecord {
  customer: Customer;
  site: Site;
  hasContracts: boolean;
}

/** With `customerId`, the site must be that customer's. */
export async function viewSiteRecord(context: Context, siteId: unknown, customerId?: string): Promise<SiteRecord> {
  const site = await findSite(context, siteId);
  if (customerId !== undefined && site.customerId !== customerId) throw new NotFound("No such site");
  return {
    site,
    customer: await findCustomer(context, site.customerId),
    hasContracts: (await context.db.$count(contracts, eq(contracts.siteId, site.id))) > 0,
  };
}
