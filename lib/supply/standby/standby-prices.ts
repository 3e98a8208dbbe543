import { field } from "@/lib/platform/use-case/fields";
import { BACKUP_CONDITIONS, type BackupSupply } from "@/lib/terms/high-voltage/contract";
import { known } from "@/lib/terms/known";
import { exact, type Digits } from "@/lib/terms/money";

/** A reserve supply has no energy prices of its own. */
export type StandbyPrices = Pick<BackupSupply, "basicUnit"> & Partial<Pick<BackupSupply, "energyUnits" | "idleFactor">>;

export const backupEnergyUnit = field.decimal({ max: 999, places: 4 });

export const standbyUnitsOf = ({ basicUnit, energyUnits }: StandbyPrices): Digits[] => [
  basicUnit,
  ...(energyUnits ? BACKUP_CONDITIONS.map((condition) => energyUnits[condition]) : []),
];

export const sameStandbyPrices = (a: StandbyPrices, b: StandbyPrices): boolean =>
  (a.idleFactor === undefined || exact(a.idleFactor).eq(b.idleFactor ?? a.idleFactor)) &&
  standbyUnitsOf(a).every((unit, index) => exact(unit).eq(known(standbyUnitsOf(b)[index])));
