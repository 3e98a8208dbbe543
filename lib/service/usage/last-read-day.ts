import type { Context } from "@/lib/platform/use-case/context";
import { loadHalfHours } from "@/lib/supply/metering/stored-readings";
import { addMonths, firstDayOf, later, monthOf, type Day } from "@/lib/terms/calendar";
import { GAP } from "@/lib/terms/half-hours";
import { halfHourAt } from "@/lib/terms/metering";
import { suppliedDays, type Scope } from "./scope";

/** Where a page opens: readings arrive days or weeks late, and an empty chart is a poor start. */
export async function lastDayWithReadings({ db }: Context, { supplies, extent, meter }: Scope): Promise<Day> {
  const recent = { firstDay: firstDayOf(addMonths(monthOf(extent.lastDay), -2)), lastDay: extent.lastDay };
  const ranges = supplies.flatMap((supply) => {
    const days = suppliedDays(supply, recent);
    return days ? [{ supplyPoint: supply.site.supplyPoint, ...days }] : [];
  });
  const days = (await loadHalfHours(db, ranges, meter)).flatMap(({ firstDay, wh }) => {
    const index = wh.findLastIndex((value) => value !== GAP);
    return index < 0 ? [] : [halfHourAt(firstDay, index).day];
  });
  return days.length > 0 ? days.reduce(later) : extent.lastDay;
}
