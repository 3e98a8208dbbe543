import { sql } from "drizzle-orm";
import type { Database } from "@/db/database";
import { unpackIntegers } from "@/db/packed";
import { readings, type Meter } from "@/db/schema/metering";
import { groupBy } from "@/lib/platform/use-case/group-by";
import { firstDayOf, HALF_HOURS_PER_DAY, later, type Day, type Month } from "@/lib/terms/calendar";
import { halfHoursBetween, type HalfHours } from "@/lib/terms/half-hours";

export interface ReadingRange {
  supplyPoint: string;
  firstDay: Day;
  lastDay: Day;
}

const DAY_BYTES = sql.raw(String(HALF_HOURS_PER_DAY * Int32Array.BYTES_PER_ELEMENT));

/** The half hours of each range, in order, with gaps where nothing is stored. The caller checks the actor. */
export async function loadHalfHours(
  db: Database,
  ranges: readonly ReadingRange[],
  meter: Meter = "main",
): Promise<HalfHours[]> {
  if (ranges.length === 0) return [];
  const asked = ranges.map(({ supplyPoint, firstDay, lastDay }, index) => ({
    index,
    point: supplyPoint,
    since: firstDay,
    until: lastDay,
  }));
  // Only the days that were asked for are sent. OFFSET keeps it to one look-up a range, whatever the statistics say.
  const { rows } = await db.execute<{ index: number; month: Month; wh: Buffer }>(sql`
    select index, month, substring(wh from skipped * ${DAY_BYTES} + 1 for (ended - skipped) * ${DAY_BYTES}) as wh
    from json_to_recordset(${JSON.stringify(asked)}) as asked(index int, point text, since text, until text)
    cross join lateral (
      select month, wh,
        case when month = left(since, 7) then right(since, 2)::int - 1 else 0 end as skipped,
        case when month = left(until, 7) then right(until, 2)::int else 31 end as ended
      from ${readings}
      where supply_point = point and meter = ${meter} and month between left(since, 7) and left(until, 7) offset 0
    ) stored
    where ended > skipped`);
  const byRange = groupBy(rows, (row) => row.index);
  return ranges.map(({ firstDay, lastDay }, index) => {
    const parts = (byRange.get(index) ?? []).map(({ month, wh }) => ({
      firstDay: later(firstDay, firstDayOf(month)),
      wh: unpackIntegers(wh),
    }));
    return halfHoursBetween(parts, firstDay, lastDay);
  });
}
