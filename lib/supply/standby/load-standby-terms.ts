import { inArray, isNull } from "drizzle-orm";
import type { Database } from "@/db/database";
import { priceRevisions, revisedPrices } from "@/db/schema/requests";
import { backupSupplies, reserveSupplies } from "@/db/schema/standby";
import { servedFrom } from "@/lib/supply/contracts/dated-rows";
import { loadByContract } from "@/lib/supply/contracts/load-by-contract";
import type { Supply } from "@/lib/supply/contracts/load-supplies";
import type { Day } from "@/lib/terms/calendar";
import type { BackupSupply, HighVoltageContract, ReserveSupply } from "@/lib/terms/high-voltage/contract";
import type { StandbySteps } from "@/lib/terms/high-voltage/standby-settlement";

export type StandbyTerms = Pick<HighVoltageContract, "reserve" | "backup">;

export interface StandbyRow<Terms> {
  contractId: string;
  fromDay: Day;
  /** Null from the supply's end. */
  terms: Terms | null;
}

/** Oldest first. */
export interface StandbyRows {
  reserve: StandbyRow<ReserveSupply>[];
  backup: StandbyRow<BackupSupply>[];
}

/** H23. A revision stores no row of its own, which would bring back the kW, or the supply, of the day it was announced. */
function withPrices<Terms>(rows: StandbyRow<Terms>[], fromDay: Day, prices?: Partial<Terms>): StandbyRow<Terms>[] {
  const row = rows.findLast((each) => each.fromDay <= fromDay);
  if (!prices || !row?.terms) return rows;
  return [
    ...rows.filter((each) => each.fromDay < fromDay),
    { ...row, fromDay, terms: { ...row.terms, ...prices } },
    ...rows.filter((each) => each.fromDay > fromDay),
  ];
}

/** Gives a contract's reserve and backup supply through time, with the prices that revisions have set. */
export async function loadStandbyRows(
  db: Database,
  supplies: readonly Supply[],
): Promise<(supply: Supply) => StandbyRows> {
  const reservesOf = await loadByContract(db, reserveSupplies, supplies, { orderBy: reserveSupplies.fromDay });
  const backupsOf = await loadByContract(db, backupSupplies, supplies, { orderBy: backupSupplies.fromDay });
  const standing = db.select({ id: priceRevisions.id }).from(priceRevisions).where(isNull(priceRevisions.withdrawnOn));
  const having = supplies.filter((supply) => reservesOf(supply).length + backupsOf(supply).length > 0);
  const revisionsOf = await loadByContract(db, revisedPrices, having, {
    where: inArray(revisedPrices.revisionId, standing),
    orderBy: revisedPrices.fromDay,
  });
  return (supply) =>
    revisionsOf(supply).reduce<StandbyRows>(
      ({ reserve, backup }, { fromDay, after }) => ({
        reserve: withPrices<ReserveSupply>(reserve, fromDay, after.reserve),
        backup: withPrices<BackupSupply>(backup, fromDay, after.backup),
      }),
      { reserve: reservesOf(supply), backup: backupsOf(supply) },
    );
}

export function standbyOn(rows: StandbyRows, day: Day): StandbyTerms {
  const reserve = rows.reserve.findLast((row) => row.fromDay <= day)?.terms;
  const backup = rows.backup.findLast((row) => row.fromDay <= day)?.terms;
  return { ...(reserve && { reserve }), ...(backup && { backup }) };
}

/** Gives the reserve and backup supply that a contract has on a day. */
export async function loadStandbyTerms(
  db: Database,
  supplies: readonly Supply[],
): Promise<(supply: Supply, day: Day) => StandbyTerms> {
  const rowsOf = await loadStandbyRows(db, supplies);
  return (supply, day) => standbyOn(rowsOf(supply), day);
}

/** H21: a supply's own kW from the first day that each row serves. */
export const stepsOf = (supply: Supply, rows: readonly StandbyRow<{ kw?: number }>[]): StandbySteps =>
  rows.map(({ fromDay, terms }) => ({ date: servedFrom(supply, fromDay), kw: terms?.kw ?? 0 }));
