import type { HighVoltageBillInput } from "../bill/input";
import { kwhLine } from "../bill/kwh-line";
import type { Line } from "../bill/lines";
import type { RateKeys } from "../bill/needs";
import { known } from "../known";
import { PARTS_PER_KWH, partsAsKwh, roundParts } from "../metering";
import type { Digits } from "../money";
import { MARKET_THRESHOLDS, valueOn } from "../parameters";
import { createMemory } from "../remember";
import { bandsOf } from "./bands";
import {
  BACKUP_CONDITIONS,
  type BackupCondition,
  type BackupSupply,
  type BackupWindow,
  type Band,
  type HighVoltageContract,
} from "./contract";
import { fuelUnit, type FuelUnit } from "./fuel-unit";
import { marketUnit } from "./unit-prices";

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

const rememberedFuel = createMemory<FuelUnit>();
const rememberedMarket = createMemory<ReturnType<typeof marketUnit>>();

/** H7 to H9, on all kWh. The rates are known to be there. */
export function adjustmentLines(input: HighVoltageBillInput, keys: RateKeys, kwh: number): Line[] {
  const { billMonth, rates } = input;
  const { area, voltage, fuelCoefficient: coefficient } = input.contract;

  const firstMonth = known(keys.fuelPrices);
  const prices = known(rates.fuelPrices?.[firstMonth]);
  const fuel = rememberedFuel(`${area} ${voltage} ${coefficient} ${prices.crude} ${prices.lng} ${prices.coal}`, () =>
    fuelUnit({ area, voltage, prices, coefficient }),
  );

  const month = known(keys.areaPriceMeans);
  const mean = known(rates.areaPriceMeans?.[month]);
  const { refundBelow, chargeFrom } = rates.marketThresholds ?? valueOn(MARKET_THRESHOLDS[area], billMonth);
  const market = rememberedMarket(`${mean} ${refundBelow} ${chargeFrom}`, () =>
    marketUnit(mean, { refundBelow, chargeFrom }),
  );

  const lines: Line[] = [
    kwhLine("fuel", kwh, fuel.unit, "app.2", { firstMonth, prices: fuel.prices, coefficient, parts: fuel.parts }),
    kwhLine("market", kwh, market.unit, "app.3", { area, month, price: market.price, refundBelow, chargeFrom }),
  ];
  if (keys.capacityUnits)
    lines.push(kwhLine("capacity", kwh, known(rates.capacityUnits?.[billMonth]), "app.4", { billMonth }));
  return lines;
}
