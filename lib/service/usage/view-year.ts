import { eq } from "drizzle-orm";
import { z } from "zod";
import type { Site } from "@/db/schema/customers";
import { emissionFactors } from "@/db/schema/rates";
import type { Context } from "@/lib/platform/use-case/context";
import { field } from "@/lib/platform/use-case/fields";
import { groupBy } from "@/lib/platform/use-case/group-by";
import { parseInput } from "@/lib/platform/use-case/parse-input";
import { type Area, AREAS } from "@/lib/terms/areas";
import { eachMonth, type Month, toMonth } from "@/lib/terms/calendar";
import { fiscalYearOf } from "@/lib/terms/high-voltage/backup";
import { type EnergyFigures, energyFigures } from "@/lib/terms/insight/energy-report";
import { known } from "@/lib/terms/known";
import { sumWhole } from "@/lib/terms/money";
import { loadYearByBills, loadYearByCalendar, type MonthUse, type YearUse } from "./load-year";
import { openScope, type Query, type Scope } from "./scope";

const LOADERS = { calendar: loadYearByCalendar, bills: loadYearByBills };

export interface YearRow {
  /** April to March. */
  months: MonthUse[];
  /** Counted for each site. */
  missingMonths: number;
  /** Over the sites' whole months. Absent if there is none. */
  figures?: EnergyFigures;
}

export interface YearView {
  scope: Scope;
  fiscalYear: number;
  /** Those in which anything was supplied, latest first. */
  fiscalYears: number[];
  by: keyof typeof LOADERS;
  months: Month[];
  factors?: typeof emissionFactors.$inferSelect;
  sites: (YearRow & { site: Site })[];
  areas: (YearRow & { area: Area })[];
  total: YearRow;
  remarks: YearUse["remarks"];
}

const querySchema = z.object({
  fiscalYear: field.optional(field.integer({ min: 2000, max: 2100 })),
  by: field.optional(field.choice(["calendar", "bills"])),
});

const whOf = (uses: readonly MonthUse[]): number[] => uses.filter((use) => typeof use === "number");

function together(uses: readonly MonthUse[]): MonthUse {
  if (uses.includes("missing")) return "missing";
  return whOf(uses).length > 0 ? sumWhole(whOf(uses)) : "notSupplied";
}

/** A fiscal year's use by site, area and month. By default the last year that has ended, which is the one reported. */
export async function viewYear(context: Context, query: Query): Promise<YearView> {
  const scope = await openScope(context, query);
  const [firstYear, lastYear] = [fiscalYearOf(scope.extent.firstDay), fiscalYearOf(scope.extent.lastDay)];
  const lastEnded = Math.max(firstYear, Math.min(lastYear, fiscalYearOf(context.today) - 1));
  const { fiscalYear = lastEnded, by = "calendar" } = parseInput(querySchema, query);
  const [first, last] = [toMonth(fiscalYear, 4), toMonth(fiscalYear + 1, 3)];
  const months = eachMonth(first, last);
  const { usedIn, remarks } = await LOADERS[by](context, scope, first, last);
  const [factors] = await context.db.select().from(emissionFactors).where(eq(emissionFactors.fiscalYear, fiscalYear));

  const rowOf = (ofSites: readonly MonthUse[][]): YearRow => {
    const whole = whOf(ofSites.flat());
    return {
      months: months.map((_, index) => together(ofSites.map((uses) => known(uses[index])))),
      missingMonths: ofSites.flat().filter((use) => use === "missing").length,
      figures: whole.length > 0 ? energyFigures(sumWhole(whole), fiscalYear, factors) : undefined,
    };
  };
  const bySite = groupBy(scope.supplies, ({ site }) => site.id);
  const sites = scope.sites.flatMap(({ id }) => {
    const supplies = bySite.get(id) ?? [];
    const uses = months.map((month) => together(supplies.map((supply) => usedIn(supply, month))));
    return together(uses) === "notSupplied" ? [] : [{ site: known(supplies[0]).site, ...rowOf([uses]) }];
  });
  const areas = AREAS.flatMap((area) => {
    const own = sites.filter(({ site }) => site.area === area);
    return own.length > 0 ? [{ area, ...rowOf(own.map((row) => row.months)) }] : [];
  });
  const years = Array.from({ length: lastYear - firstYear + 1 }, (_, index) => lastYear - index);
  const fiscalYears = years.includes(fiscalYear) ? years : [fiscalYear, ...years];
  return {
    scope,
    fiscalYear,
    fiscalYears,
    by,
    months,
    factors,
    sites,
    areas,
    total: rowOf(sites.map((row) => row.months)),
    remarks,
  };
}
