import { and, eq, sql } from "drizzle-orm";
import { isAnyOf } from "@/db/bulk";
import type { Database } from "@/db/database";
import { packIntegers, unpackIntegers } from "@/db/packed";
import { readings, type Meter } from "@/db/schema/metering";
import type { Series } from "@/lib/files/meter/series";
import { hasChanges, type Counts } from "@/lib/imports/importer";
import { overlay, sumCounts } from "@/lib/imports/overlay";
import { addDays, HALF_HOURS_PER_DAY, monthOf, type Month } from "@/lib/terms/calendar";
import type { Context } from "@/lib/use-case/context";
import { groupBy } from "@/lib/use-case/group-by";
import type { ChangedDays } from "./metered-sites";

interface MergedMonth {
  supplyPoint: string;
  month: Month;
  wh: Int32Array;
  counts: Counts;
  changedDays: ChangedDays | undefined;
}

export interface ReadingsPlan {
  bySupplyPoint: Map<string, Counts>;
  changedDays: ChangedDays[];
  store(): Promise<void>;
}

/** About 1.5 MB, so that memory does not grow with the file. */
const MONTHS_PER_BATCH = 250;

interface FileMonth {
  supplyPoint: string;
  firstDay: string;
  wh: Int32Array;
}

function* batchesOf(meters: Iterable<readonly [string, Series]>): Generator<FileMonth[]> {
  let batch: FileMonth[] = [];
  for (const [supplyPoint, series] of meters) {
    for (const month of series.months()) {
      if (batch.push({ supplyPoint, ...month }) < MONTHS_PER_BATCH) continue;
      yield batch;
      batch = [];
    }
  }
  if (batch.length > 0) yield batch;
}

async function merge(db: Database, meter: Meter, batch: readonly FileMonth[]): Promise<MergedMonth[]> {
  const rows = await db
    .select({ supplyPoint: readings.supplyPoint, month: readings.month, wh: readings.wh })
    .from(readings)
    .where(
      and(
        isAnyOf(readings.supplyPoint, [...new Set(batch.map((each) => each.supplyPoint))]),
        eq(readings.meter, meter),
        isAnyOf(readings.month, [...new Set(batch.map((each) => monthOf(each.firstDay)))]),
      ),
    );
  const stored = new Map(rows.map((row) => [row.supplyPoint + row.month, row.wh]));
  return batch.map(({ supplyPoint, firstDay, wh }) => {
    const month = monthOf(firstDay);
    const packed = stored.get(supplyPoint + month);
    let [first, last] = [-1, -1];
    const counts = overlay(wh, packed && unpackIntegers(packed), (index) => {
      if (first < 0) first = index;
      last = index;
    });
    const dayAt = (index: number): string => addDays(firstDay, Math.floor(index / HALF_HOURS_PER_DAY));
    const changedDays = first < 0 ? undefined : { supplyPoint, firstDay: dayAt(first), lastDay: dayAt(last) };
    return { supplyPoint, month, wh, counts, changedDays };
  });
}

/** The merged months are made again for storing, since keeping them would double the memory. */
export async function planReadings(
  { db, now }: Context,
  meter: Meter,
  meters: ReadonlyMap<string, Series>,
): Promise<ReadingsPlan> {
  const months: Omit<MergedMonth, "wh">[] = [];
  for (const batch of batchesOf(meters)) {
    for (const { wh, ...compared } of await merge(db, meter, batch)) months.push(compared);
  }
  const bySupplyPoint = new Map(
    [...groupBy(months, (each) => each.supplyPoint)].map(([supplyPoint, own]) => [
      supplyPoint,
      sumCounts(own.map((each) => each.counts)),
    ]),
  );
  const changedDays = months.flatMap((each) => each.changedDays ?? []);

  async function store(): Promise<void> {
    const pending = new Set(changedDays.map((each) => each.supplyPoint));
    for (const batch of batchesOf([...meters].filter(([supplyPoint]) => pending.has(supplyPoint)))) {
      const rows = (await merge(db, meter, batch))
        .filter(({ counts }) => hasChanges(counts))
        .map(({ supplyPoint, month, wh }) => ({ supplyPoint, meter, month, wh: packIntegers(wh), updatedAt: now }));
      if (rows.length === 0) continue;
      // As VALUES, since a lone bytea parameter travels in binary and one in an array as hex.
      await db
        .insert(readings)
        .values(rows)
        .onConflictDoUpdate({
          target: [readings.supplyPoint, readings.meter, readings.month],
          set: { wh: sql`excluded.wh`, updatedAt: now },
        });
    }
  }
  return { bySupplyPoint, changedDays, store };
}
