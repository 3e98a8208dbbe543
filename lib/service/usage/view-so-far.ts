import { and, desc, gte, isNotNull, sql } from "drizzle-orm";
import { isAnyOf } from "@/db/bulk";
import type { Database } from "@/db/database";
import { isLiveMonthlyBill } from "@/db/live-bills";
import { bills } from "@/db/schema/bills";
import { openBatch } from "@/lib/money/billing/inputs/batch";
import { priceSupplies } from "@/lib/money/billing/price-supplies";
import type { Context } from "@/lib/platform/use-case/context";
import { groupBy } from "@/lib/platform/use-case/group-by";
import type { Page } from "@/lib/platform/use-case/paging";
import { contractIdsOf, type Supply } from "@/lib/supply/contracts/load-supplies";
import { addMonths, monthOf, type Month } from "@/lib/terms/calendar";
import { unitTableOf } from "@/lib/terms/high-voltage/schemes";
import { priceSoFar, type BillSoFar } from "@/lib/terms/insight/so-far";
import { findOpenPeriods, type OpenPeriod } from "./open-periods";
import { openScope, pageOfSites, type Query, type Scope, type SiteName } from "./scope";

export interface Provisional extends OpenPeriod {
  result: BillSoFar | { missing: "readings" | "rates" };
}

export interface SoFarView {
  scope: Scope;
  sites: Page<SiteName>;
  /** For the sites on the page, in their order, newest period first. */
  periods: Provisional[];
}

async function lastPowerFactors(db: Database, supplies: readonly Supply[], since: Month): Promise<Map<string, number>> {
  const percent = sql<number>`(${bills.priced}->>'powerFactor')::int`;
  const rows = await db
    .selectDistinctOn([bills.contractId], { contractId: bills.contractId, percent })
    .from(bills)
    .where(
      and(
        isAnyOf(bills.contractId, contractIdsOf(supplies)),
        gte(bills.billMonth, since),
        isLiveMonthlyBill,
        isNotNull(percent),
      ),
    )
    .orderBy(bills.contractId, desc(bills.billMonth));
  return new Map(rows.map((row) => [row.contractId, row.percent]));
}

/** Prices the periods that are not billed yet from the readings that have arrived. It stores nothing. */
export async function viewSoFar(context: Context, query: Query): Promise<SoFarView> {
  const { db, today } = context;
  const scope = await openScope(context, query);
  const running = await findOpenPeriods(context, scope.supplies);
  const bySite = groupBy(running, ({ supply }) => supply.site.id);
  const sites = pageOfSites(
    scope.sites.filter(({ id }) => bySite.has(id)),
    scope.site ? {} : query,
  );
  const open = sites.rows.flatMap(({ id }) => bySite.get(id) ?? []);
  const suppliesOf = (periods: readonly OpenPeriod[]): Supply[] => periods.map(({ supply }) => supply);
  const factors = await lastPowerFactors(db, suppliesOf(open), addMonths(monthOf(today), -6));

  const results = new Map<OpenPeriod, Provisional["result"]>();
  for (const [billMonth, group] of groupBy(open, (each) => each.billMonth)) {
    const batch = await openBatch(context, suppliesOf(group), billMonth);
    const drafts = await priceSupplies(context, batch);
    group.forEach((each, index) => {
      const [input, { site, contract }] = [drafts[index]?.input, each.supply];
      if (!input || input.op === "chargesBill" || drafts[index]?.state === "failed") return;
      const rates = batch.rateBook.ratesFor(site.area, contract.voltage, billMonth, unitTableOf(input.contract));
      results.set(each, priceSoFar(input, today, { rates, lastPowerFactor: factors.get(contract.id) }));
    });
  }
  return {
    scope,
    sites,
    periods: open.map((each) => ({ ...each, result: results.get(each) ?? { missing: "rates" } })),
  };
}
