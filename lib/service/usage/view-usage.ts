import { z } from "zod";
import type { Context } from "@/lib/platform/use-case/context";
import { field } from "@/lib/platform/use-case/fields";
import { groupBy } from "@/lib/platform/use-case/group-by";
import type { Page } from "@/lib/platform/use-case/paging";
import { parseInput } from "@/lib/platform/use-case/parse-input";
import { addMonths, eachDay, eachMonth, HALF_HOURS_PER_DAY, monthOf, type Day } from "@/lib/terms/calendar";
import { known } from "@/lib/terms/known";
import { type Period, periodOfMonths } from "@/lib/terms/metering-period";
import { inStackOrder, type SeriesKey } from "./bands";
import { lastDayWithReadings } from "./last-read-day";
import { loadMonths } from "./load-months";
import { openReader, type PeriodUsage, type Remark } from "./load-usage";
import { openScope, pageOfSites, type Query, type Scope, type SiteName } from "./scope";
import { joinFigures, type Figures, type Slot } from "./tally";

export type Level = "months" | "days" | "halfHours";

export interface UsageRow extends Slot {
  /** A month, a day, or the number of a half hour. */
  key: string;
  /** The same month a year before. */
  before?: Figures;
}

export interface UsageView {
  level: Level;
  scope: Scope;
  period: Period;
  rows: UsageRow[];
  series: SeriesKey[];
  total: Figures;
  remarks: Remark[];
  /** In a view of all sites. */
  sites?: Page<SiteName & Figures>;
  /** In a view of days: each half hour of the month. */
  halfHours?: Figures[];
}

const usageQuery = z.object({ month: field.optional(field.month), day: field.optional(field.day) });

type Part = Pick<PeriodUsage, "contracts" | "remarks">;

function finish(
  view: Pick<UsageView, "level" | "scope" | "period" | "rows" | "halfHours">,
  { parts, before = [], query }: { parts: readonly Part[]; before?: readonly Part[]; query: Query },
): UsageView {
  const bySite = groupBy(
    parts.flatMap((part) => part.contracts),
    ({ siteId }) => siteId,
  );
  const page = pageOfSites(view.scope.sites, query);
  const withFigures = (site: SiteName): SiteName & Figures => ({
    ...site,
    ...joinFigures((bySite.get(site.id) ?? []).map(({ figures }) => figures)),
  });
  return {
    ...view,
    series: inStackOrder(view.rows.flatMap((row) => Object.keys(row.bandWh) as SeriesKey[])),
    total: joinFigures(view.rows),
    remarks: [...new Set([...parts, ...before].flatMap((part) => [...part.remarks]))],
    sites: view.scope.site ? undefined : { ...page, rows: page.rows.map(withFigures) },
  };
}

/** Twelve calendar months up to `month`, each beside the same month a year before. */
export async function viewMonths(context: Context, query: Query): Promise<UsageView> {
  const scope = await openScope(context, query);
  const { month: lastMonth = monthOf(scope.extent.lastDay) } = parseInput(usageQuery, query);
  const months = eachMonth(addMonths(lastMonth, -11), lastMonth);
  const period = periodOfMonths(addMonths(lastMonth, -11), lastMonth);
  const twoYears = await loadMonths(context, scope, addMonths(lastMonth, -23), lastMonth);
  const [before, parts] = [twoYears.slice(0, 12), twoYears.slice(12)];
  const rows = months.map((key, at) => ({ key, ...known(parts[at]).slot, before: known(before[at]).slot }));
  return finish({ level: "months", scope, period, rows }, { parts, before, query });
}

/** The days of one calendar month; by default the latest with readings. */
export async function viewDays(context: Context, query: Query): Promise<UsageView> {
  const scope = await openScope(context, query);
  const { month } = parseInput(usageQuery, query);
  const period = periodOfMonths(month ?? monthOf(await lastDayWithReadings(context, scope)));
  const reader = await openReader(context, scope, period);
  const usage = await reader.read(period);
  const rows = eachDay(period.firstDay, period.lastDay).map((day, index) => ({
    key: day,
    ...usage.tally.slot(index * HALF_HOURS_PER_DAY, HALF_HOURS_PER_DAY),
  }));
  const halfHours = Array.from({ length: rows.length * HALF_HOURS_PER_DAY }, (_, index) => usage.tally.slot(index, 1));
  return finish({ level: "days", scope, period, rows, halfHours }, { parts: [usage], query });
}

/** The 48 half hours of one day; by default the latest with readings. */
export async function viewHalfHours(context: Context, query: Query): Promise<UsageView> {
  const scope = await openScope(context, query);
  const day: Day = parseInput(usageQuery, query).day ?? (await lastDayWithReadings(context, scope));
  const period = { firstDay: day, lastDay: day };
  const reader = await openReader(context, scope, period);
  const usage = await reader.read(period);
  const rows = Array.from({ length: HALF_HOURS_PER_DAY }, (_, index) => ({
    key: String(index),
    ...usage.tally.slot(index, 1),
  }));
  return finish({ level: "halfHours", scope, period, rows }, { parts: [usage], query });
}

export const VIEWS: Record<Level, (context: Context, query: Query) => Promise<UsageView>> = {
  months: viewMonths,
  days: viewDays,
  halfHours: viewHalfHours,
};
