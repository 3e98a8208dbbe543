import { and, eq, sql, type SQL } from "drizzle-orm";
import { insertMany } from "@/db/bulk";
import type { Database } from "@/db/database";
import { packIntegers, unpackIntegers } from "@/db/packed";
import { readings, stagedReadings, type Meter } from "@/db/schema/metering";
import type { Series } from "@/lib/formats/files/meter/series";
import { hasChanges } from "@/lib/platform/imports/importer";
import { overlay } from "@/lib/platform/imports/overlay";
import { addDays, firstDayOf, HALF_HOURS_PER_DAY, monthOf, type Day, type Month } from "@/lib/terms/calendar";

/** About 1.5 MB. */
export const MONTHS_PER_PART = 250;

export interface ReadingsStage {
  stageId: string;
  meter: Meter;
}

type StagedRow = typeof stagedReadings.$inferInsert;
type Comparison = Pick<StagedRow, "mergedWh" | "added" | "changed" | "unchanged" | "firstDay" | "lastDay">;

function compare(month: Month, wh: Int32Array, stored: Buffer | null): Comparison {
  let [first, last] = [-1, -1];
  const counts = overlay(wh, stored ? unpackIntegers(stored) : undefined, (index) => {
    if (first < 0) first = index;
    last = index;
  });
  const dayAt = (index: number): Day | null =>
    index < 0 ? null : addDays(firstDayOf(month), Math.floor(index / HALF_HOURS_PER_DAY));
  const mergedWh = stored && hasChanges(counts) ? packIntegers(wh) : null;
  return { ...counts, mergedWh, firstDay: dayAt(first), lastDay: dayAt(last) };
}

/** Each month starts out compared with nothing, which is right for a new one. Gives the number of parts. */
export async function stageReadings(
  db: Database,
  stageId: string,
  meters: readonly { supplyPoint: string; series: Series }[],
): Promise<number> {
  let [part, rows] = [0, [] as StagedRow[]];
  async function endPart(): Promise<void> {
    await insertMany(db, stagedReadings, rows);
    [part, rows] = [part + 1, []];
  }
  for (const { supplyPoint, series } of meters) {
    for (const { firstDay, wh } of series.months()) {
      const month = monthOf(firstDay);
      rows.push({ stageId, part, supplyPoint, month, wh: packIntegers(wh), ...compare(month, wh, null) });
      if (rows.length === MONTHS_PER_PART) await endPart();
    }
  }
  if (rows.length > 0) await endPart();
  return part;
}

const storedMonth = (meter: Meter): SQL | undefined =>
  and(
    eq(readings.supplyPoint, stagedReadings.supplyPoint),
    eq(readings.meter, meter),
    eq(readings.month, stagedReadings.month),
  );
const storedMd5 = sql<string | null>`md5(${readings.wh})`;
const isOutdated = (stageId: string): SQL | undefined =>
  and(eq(stagedReadings.stageId, stageId), sql`${stagedReadings.storedMd5} is distinct from ${storedMd5}`);

/** The parts that hold a month which is no longer stored as it was when they were compared. */
export async function findOutdatedChunks(db: Database, { stageId, meter }: ReadingsStage): Promise<number[]> {
  const rows = await db
    .selectDistinct({ part: stagedReadings.part })
    .from(stagedReadings)
    .leftJoin(readings, storedMonth(meter))
    .where(isOutdated(stageId));
  return rows.map(({ part }) => part);
}

export async function compareStagedReadings(
  db: Database,
  { stageId, meter }: ReadingsStage,
  part: number,
): Promise<void> {
  const { supplyPoint, month, wh } = stagedReadings;
  const outdated = await db
    .select({ supplyPoint, month, wh, storedMd5, stored: readings.wh })
    .from(stagedReadings)
    .leftJoin(readings, storedMonth(meter))
    .where(and(isOutdated(stageId), eq(stagedReadings.part, part)));
  await insertMany(
    db,
    stagedReadings,
    outdated.map(({ stored, ...row }) => ({
      ...row,
      ...compare(row.month, unpackIntegers(row.wh), stored),
      stageId,
      part,
    })),
    sql`on conflict (stage_id, part, supply_point, month) do update
      set (stored_md5, merged_wh, added, changed, unchanged, first_day, last_day) = (excluded.stored_md5,
        excluded.merged_wh, excluded.added, excluded.changed, excluded.unchanged, excluded.first_day, excluded.last_day)`,
  );
}
