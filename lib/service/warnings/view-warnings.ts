import { and, desc, eq, getTableColumns, gte, type SQL } from "drizzle-orm";
import { contracts } from "@/db/schema/contracts";
import { sites } from "@/db/schema/customers";
import { demandWarnings, type DemandWarning } from "@/db/schema/warnings";
import type { Context } from "@/lib/platform/use-case/context";
import { requireCustomer, visibleTo } from "@/lib/platform/use-case/guards";
import { pageNumber, pageOf, type Page } from "@/lib/platform/use-case/paging";
import { openScope, pageOfSites, type Query, type Scope, type SiteName } from "@/lib/service/usage/scope";
import { addDays } from "@/lib/terms/calendar";
import { loadThresholds } from "./thresholds";

export type SiteWarning = DemandWarning & { siteId: string; siteName: string };

export interface SiteThreshold extends SiteName {
  own: number | null | undefined;
  inForce: number | null;
}

export interface WarningsView {
  scope: Scope;
  /** For all sites. */
  shared: number | null;
  /** Those in the scope that are supplied at high voltage; others have no demand charge to warn of. */
  sites: Page<SiteThreshold>;
  warnings: Page<SiteWarning>;
  mayChange: boolean;
}

const RECENT_DAYS = 14;

async function listWarnings(
  context: Context,
  condition: SQL | undefined,
  paging: { page: number; pageSize: number },
): Promise<Page<SiteWarning>> {
  const { db } = context;
  const found = db
    .select({ ...getTableColumns(demandWarnings), siteId: sites.id, siteName: sites.name })
    .from(demandWarnings)
    .innerJoin(contracts, eq(contracts.id, demandWarnings.contractId))
    .innerJoin(sites, eq(sites.id, contracts.siteId))
    .where(and(visibleTo(context, contracts), condition));
  const total = await db.$count(found.as("found"));
  return pageOf(found.orderBy(desc(demandWarnings.day), sites.name), { ...paging, total });
}

export async function viewWarnings(context: Context, query: Query): Promise<WarningsView> {
  const scope = await openScope(context, query);
  const { customerId, role, siteIds } = requireCustomer(context);
  const thresholds = await loadThresholds(context.db, [customerId]);
  const watched = new Set(
    scope.supplies
      .filter(({ contract }) => contract.terms === "high-voltage")
      .filter(({ dates }) => (dates.lastSupplyDay ?? context.today) >= context.today)
      .map(({ site }) => site.id),
  );
  const page = pageOfSites(
    scope.sites.filter(({ id }) => watched.has(id)),
    scope.site ? {} : query,
  );
  const rows = page.rows.map((site) => ({
    ...site,
    own: thresholds.own(customerId, site.id),
    inForce: thresholds.inForce(customerId, site.id),
  }));
  const paging = { page: pageNumber.parse(query.warningsPage), pageSize: 10 };
  return {
    scope,
    shared: thresholds.own(customerId, null) ?? null,
    sites: { ...page, rows },
    warnings: await listWarnings(context, scope.site && eq(sites.id, scope.site.id), paging),
    mayChange: role === "administrator" && (scope.site !== undefined || siteIds === null),
  };
}

/** The newest few of the last two weeks, for the home page. */
export function listRecentWarnings(context: Context): Promise<Page<SiteWarning>> {
  requireCustomer(context);
  const isRecent = gte(demandWarnings.raisedOn, addDays(context.today, -RECENT_DAYS));
  return listWarnings(context, isRecent, { page: 1, pageSize: 3 });
}
