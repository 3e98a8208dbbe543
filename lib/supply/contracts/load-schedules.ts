import { eq, min, type SQL } from "drizzle-orm";
import type { Database } from "@/db/database";
import { contracts, meteringDayMoves } from "@/db/schema/contracts";
import { sites } from "@/db/schema/customers";
import { groupBy } from "@/lib/platform/use-case/group-by";
import type { Area, Voltage } from "@/lib/terms/areas";
import type { MeteringSchedule } from "@/lib/terms/metering-period";

/** Contracts that are read on the same days and take the same unit prices. */
export interface ContractGroup {
  area: Area;
  voltage: Voltage;
  schedule: MeteringSchedule;
}

export async function loadSchedules(db: Database): Promise<(area: Area, meteringDay: number) => MeteringSchedule> {
  const moves = groupBy(await db.select().from(meteringDayMoves), (move) => `${move.area} ${move.meteringDay}`);
  return (area, meteringDay) => ({
    meteringDay,
    movedMeteringDays: Object.fromEntries(
      (moves.get(`${area} ${meteringDay}`) ?? []).map((move) => [move.month, move.movedTo]),
    ),
  });
}

/** In the order of each group's first contract. */
export async function loadContractGroups(db: Database, condition?: SQL): Promise<ContractGroup[]> {
  const scheduleOf = await loadSchedules(db);
  const rows = await db
    .select({ area: sites.area, voltage: contracts.voltage, meteringDay: contracts.meteringDay })
    .from(contracts)
    .innerJoin(sites, eq(sites.id, contracts.siteId))
    .where(condition)
    .groupBy(sites.area, contracts.voltage, contracts.meteringDay)
    .orderBy(min(contracts.number));
  return rows.map(({ area, voltage, meteringDay }) => ({ area, voltage, schedule: scheduleOf(area, meteringDay) }));
}
