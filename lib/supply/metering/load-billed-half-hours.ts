import type { Database } from "@/db/database";
import type { Meter } from "@/db/schema/metering";
import type { Supply } from "@/lib/supply/contracts/load-supplies";
import type { Month } from "@/lib/terms/calendar";
import type { HalfHours } from "@/lib/terms/half-hours";
import { requireBilledPeriod } from "@/lib/terms/metering-period";
import { loadHalfHours } from "./stored-readings";

/** Each contract's half hours for the days that a month bills. */
export async function loadBilledHalfHours(
  db: Database,
  supplies: readonly Supply[],
  billMonth: Month,
  meter: Meter = "main",
): Promise<(supply: Supply) => HalfHours> {
  const ranges = supplies.map(({ site, dates }) => ({
    supplyPoint: site.supplyPoint,
    ...requireBilledPeriod(dates, billMonth),
  }));
  const series = await loadHalfHours(db, ranges, meter);
  const byContract = new Map(supplies.map(({ contract }, index) => [contract.id, series[index]]));
  return ({ contract }) => {
    const halfHours = byContract.get(contract.id);
    if (!halfHours) throw new Error(`No half hours were loaded for contract ${contract.number}`);
    return halfHours;
  };
}
