import type { Database } from "@/db/database";
import { backupSupplies, reserveSupplies } from "@/db/schema/standby";
import { loadByContract } from "@/lib/contracts/load-by-contract";
import type { Supply } from "@/lib/contracts/load-supplies";
import type { Day } from "@/lib/terms/calendar";
import type { HighVoltageContract } from "@/lib/terms/high-voltage/contract";

export type StandbyTerms = Pick<HighVoltageContract, "reserve" | "backup">;

/** Gives the reserve and backup supply that a contract has on a day. */
export async function loadStandbyTerms(
  db: Database,
  supplies: readonly Supply[],
): Promise<(supply: Supply, day: Day) => StandbyTerms> {
  const reservesOf = await loadByContract(db, reserveSupplies, supplies, { orderBy: reserveSupplies.fromDay });
  const backupsOf = await loadByContract(db, backupSupplies, supplies, { orderBy: backupSupplies.fromDay });
  return (supply, day) => {
    const reserve = reservesOf(supply).findLast((row) => row.fromDay <= day)?.terms;
    const backup = backupsOf(supply).findLast((row) => row.fromDay <= day)?.terms;
    return { ...(reserve && { reserve }), ...(backup && { backup }) };
  };
}
