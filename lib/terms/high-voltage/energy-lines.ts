import type { SchemeBill } from "@/lib/terms/high-voltage/schemes/scheme";
import { kwhLine } from "../bill/kwh-line";
import type { Line } from "../bill/lines";
import { known } from "../known";
import { PARTS_PER_KWH, partsAsKwh, roundParts } from "../metering";
import type { Digits } from "../money";
import { bandsOf } from "./bands";
import {
  BACKUP_CONDITIONS,
  type BackupCondition,
  type BackupSupply,
  type BackupWindow,
  type Band,
  type HighVoltageContract,
} from "./contract";
import { schemeOf, UNDER_THE_TERMS } from "./schemes";

export function energyUnitOf(contract: Pick<HighVoltageContract, "energyUnits">, band: Band): Digits {
  const unit = contract.energyUnits[band];
  if (unit === undefined) throw new RangeError(`contract.energyUnits.${band}: this band needs a price`);
  return unit;
}

/** H6, H11: a line for each band with use. */
export function energyLines(supply: "main" | "reserve", contract: HighVoltageContract, partsByBand: number[]): Line[] {
  const scheme = contract.bands;
  const { lossCorrection } = supply === "main" ? contract : (contract.reserve ?? {});
  const lines: Line[] = [];
  bandsOf(scheme).forEach((band, index) => {
    const parts = partsByBand[index];
    if (!parts) return;
    const [kwh, unit] = [roundParts(parts), energyUnitOf(contract, band)];
    const basis = { scheme, band, exactKwh: partsAsKwh(parts), ...(lossCorrection && { lossCorrection }) };
    lines.push(
      supply === "main"
        ? kwhLine("energy", kwh, unit, "art.8.2.2", basis)
        : kwhLine("reserveEnergy", kwh, unit, "art.9.2.2", basis),
    );
  });
  return lines;
}

/** H12: a line for each condition with use. `mainKw` is zero on the backup's own meter. */
export function backupEnergyLines(
  backup: BackupSupply,
  parts: Record<BackupCondition, number>,
  { windows, mainKw }: { windows: BackupWindow[]; mainKw: number },
): Line[] {
  return BACKUP_CONDITIONS.filter((condition) => parts[condition] > 0).map((condition) =>
    kwhLine("backupEnergy", roundParts(parts[condition]), backup.energyUnits[condition], "art.10.2.2", {
      condition,
      exactKwh: partsAsKwh(parts[condition]),
      ...(mainKw > 0 && { aboveKwh: partsAsKwh((mainKw * PARTS_PER_KWH) / 2) }),
      windows: windows.filter((window) => window.condition === condition),
    }),
  );
}

/** H25 and H9, on all kWh. The rates are known to be there. */
export function adjustmentLines(bill: SchemeBill): Line[] {
  const { input, keys, kwh } = bill;
  const {
    billMonth,
    rates,
    contract: { adjustment = UNDER_THE_TERMS },
  } = input;
  const lines = schemeOf(adjustment).lines(adjustment, bill);
  if (keys.capacityUnits)
    lines.push(kwhLine("capacity", kwh, known(rates.capacityUnits?.[billMonth]), "app.4", { billMonth }));
  return lines;
}
