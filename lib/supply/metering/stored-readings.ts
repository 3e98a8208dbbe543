import { and, between, eq } from "drizzle-orm";
import { isAnyOf } from "@/db/bulk";
import type { Database } from "@/db/database";
import { unpackIntegers } from "@/db/packed";
import { readings, type Meter } from "@/db/schema/metering";
import { groupBy } from "@/lib/platform/use-case/group-by";
import { firstDayOf, monthOf, type Day } from "@/lib/terms/calendar";
import { halfHoursBetween, type HalfHours } from "@/lib/terms/half-hours";

export interface ReadingRange {
  supplyPoint: string;
  firstDay: Day;
  lastDay: Day;
}

/** The half hours of each range, in order, with gaps where nothing is stored. The caller checks the actor. */
export async function loadHalfHours(
  db: Database,
  ranges: readonly ReadingRange[],
  meter: Meter = "main",
): Promise<HalfHours[]> {
  const stored = new Map<ReadingRange, HalfHours>();
  // One query per span of months, so that no month is read for a range that does not touch it.
  for (const group of groupBy(ranges, (range) => monthOf(range.firstDay) + monthOf(range.lastDay)).values()) {
    const [first] = group;
    if (!first) continue;
    const rows = await db
      .select({ supplyPoint: readings.supplyPoint, month: readings.month, wh: readings.wh })
      .from(readings)
      .where(
        and(
          isAnyOf(
            readings.supplyPoint,
            group.map((range) => range.supplyPoint),
          ),
          eq(readings.meter, meter),
          between(readings.month, monthOf(first.firstDay), monthOf(first.lastDay)),
        ),
      );
    const bySupplyPoint = groupBy(rows, (row) => row.supplyPoint);
    for (const range of group) {
      const months = (bySupplyPoint.get(range.supplyPoint) ?? []).map((row) => ({
        firstDay: firstDayOf(row.month),
        wh: unpackIntegers(row.wh),
      }));
      stored.set(range, halfHoursBetween(months, range.firstDay, range.lastDay));
    }
  }
  return ranges.flatMap((range) => stored.get(range) ?? []);
}
