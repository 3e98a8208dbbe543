import { eq, sql } from "drizzle-orm";
import { readings, stagedReadings } from "@/db/schema/metering";
import type { Counts } from "@/lib/platform/imports/importer";
import { sumCounts } from "@/lib/platform/imports/overlay";
import type { Context } from "@/lib/platform/use-case/context";
import { groupBy } from "@/lib/platform/use-case/group-by";
import type { ChangedDays } from "./metered-sites";
import { compareStagedReadings, findOutdatedChunks, type ReadingsStage } from "./stage-readings";

export interface ReadingsPlan {
  bySupplyPoint: Map<string, Counts>;
  changedDays: ChangedDays[];
  store(): Promise<unknown>;
}

export async function planReadings({ db, now }: Context, stage: ReadingsStage): Promise<ReadingsPlan> {
  for (const part of await findOutdatedChunks(db, stage)) await compareStagedReadings(db, stage, part);
  const { stageId, supplyPoint, added, changed, unchanged, firstDay, lastDay } = stagedReadings;
  const months = await db
    .select({ supplyPoint, added, changed, unchanged, firstDay, lastDay })
    .from(stagedReadings)
    .where(eq(stageId, stage.stageId));
  return {
    bySupplyPoint: new Map(
      [...groupBy(months, (each) => each.supplyPoint)].map(([supplyPoint, own]) => [supplyPoint, sumCounts(own)]),
    ),
    changedDays: months.flatMap(({ supplyPoint, firstDay, lastDay }) =>
      firstDay && lastDay ? [{ supplyPoint, firstDay, lastDay }] : [],
    ),
    store: () =>
      db.execute(sql`
        insert into ${readings} (supply_point, meter, month, wh, updated_at)
        select supply_point, ${stage.meter}, month, coalesce(merged_wh, wh), ${now.toISOString()}
        from ${stagedReadings} where stage_id = ${stage.stageId} and added + changed > 0
        on conflict (supply_point, meter, month) do update set wh = excluded.wh, updated_at = excluded.updated_at`),
  };
}
