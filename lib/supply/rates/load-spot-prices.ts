import { and, between, inArray } from "drizzle-orm";
import type { Database } from "@/db/database";
import { unpackIntegers } from "@/db/packed";
import { spotPrices } from "@/db/schema/rates";
import type { Area } from "@/lib/terms/areas";
import { addMonths, firstDayOf, type Month } from "@/lib/terms/calendar";
import { halfHoursBetween } from "@/lib/terms/half-hours";
import type { SpotPrices } from "@/lib/terms/high-voltage/schemes/spot";
import type { Period } from "@/lib/terms/metering-period";
import { createMemory } from "@/lib/terms/remember";

/** Gives the half-hour prices of any days that these areas' bills of a month can cover. */
export async function loadSpotPrices(
  db: Database,
  areas: readonly Area[],
  billMonth: Month,
): Promise<(area: Area, period: Period) => SpotPrices> {
  // A metering day can be moved into the month before or after its own.
  const isNear = between(spotPrices.month, addMonths(billMonth, -2), addMonths(billMonth, 1));
  const rows =
    areas.length === 0
      ? []
      : await db
          .select()
          .from(spotPrices)
          .where(and(inArray(spotPrices.area, [...areas]), isNear));
  const remembered = createMemory<SpotPrices>();
  return (area, { firstDay, lastDay }) =>
    remembered(area + firstDay + lastDay, () => {
      const months = rows
        .filter((row) => row.area === area)
        .map((row) => ({ firstDay: firstDayOf(row.month), wh: unpackIntegers(row.priceSen) }));
      return { firstDay, sen: Array.from(halfHoursBetween(months, firstDay, lastDay).wh) };
    });
}
