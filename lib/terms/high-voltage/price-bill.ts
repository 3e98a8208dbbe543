import type { MeteredUse } from "@/lib/terms/high-voltage/schemes/scheme";
import { closeBill } from "../bill/close-bill";
import type { HighVoltageBillInput } from "../bill/input";
import type { Line } from "../bill/lines";
import { missingRates, ratesNeeded } from "../bill/needs";
import type { BillResult, Missing } from "../bill/result";
import { reliefLines, surchargeLines } from "../bill/surcharge";
import { bandAt, sumByBand } from "../day-types";
import { known } from "../known";
import { missingHalfHours, partsPerWh, readingsIn, sparseReadingsIn } from "../metering";
import { requireBilledPeriod, type Period } from "../metering-period";
import { exactPrice, roundHalfUp, sumWhole } from "../money";
import { backupOnMainMeter, backupOnOwnMeter, backupParts, type BackupUse } from "./backup";
import { bandLayout, bandsOf } from "./bands";
import { backupBasicLine, basicLine, excessLines, prorationOf, reserveBasicLine } from "./basic-lines";
import { contractPower, pastDemandMonths, peakOf } from "./contract-power";
import { curtailmentLines } from "./curtailment";
import { adjustmentLines, backupEnergyLines, energyLines } from "./energy-lines";
import { schemeOf, unitTableOf } from "./schemes";

/** The Wh of each meter that the contract has, over the days billed. */
export interface Meters {
  main: Int32Array;
  reserve?: Int32Array;
  backup?: Int32Array;
}

export function metersOf(input: HighVoltageBillInput, period: Period): Meters {
  const { contract, reserveHalfHours } = input;
  return {
    main: readingsIn(input.halfHours, period),
    reserve: contract.reserve && reserveHalfHours && sparseReadingsIn(reserveHalfHours, period),
    backup: contract.backup?.ownMeter ? readingsIn(input.backupHalfHours, period) : undefined,
  };
}

/** All that was supplied. A backup supply on the main meter is within that meter's half hours. */
export function meteredUse({ contract }: HighVoltageBillInput, { main, reserve, backup }: Meters): MeteredUse[] {
  const meters = [{ wh: main, partsPerWh: partsPerWh(contract.lossCorrection) }];
  if (reserve) meters.push({ wh: reserve, partsPerWh: partsPerWh(contract.reserve?.lossCorrection) });
  if (backup) meters.push({ wh: backup, partsPerWh: partsPerWh() });
  return meters;
}

// A gap counts, since it may turn out to hold use.
const hasUse = (wh?: Int32Array): boolean => wh?.some((each) => each !== 0) ?? false;

function missingReadings(input: HighVoltageBillInput, period: Period, meters: Meters): Missing[] {
  const { contract, billMonth, pastDemand } = input;
  const missing = missingHalfHours(meters.main, period.firstDay, "main");
  if (meters.reserve) missing.push(...missingHalfHours(meters.reserve, period.firstDay, "reserve"));
  if (meters.backup) missing.push(...missingHalfHours(meters.backup, period.firstDay, "backup"));
  if (input.powerFactor === undefined && [meters.main, meters.reserve, meters.backup].some(hasUse))
    missing.push({ input: "powerFactor", billMonth });
  const months = pastDemandMonths(contract, billMonth).filter((month) => pastDemand?.[month] === undefined);
  if (months.length) missing.push({ input: "pastDemand", months });
  return missing;
}

interface Supplies {
  lines: Line[];
  contractKw: number;
  maxDemandKw: number;
  powerFactor?: number;
}

/** The basic, energy and excess lines of the main, reserve and backup supplies. */
function priceSupplies(input: HighVoltageBillInput, period: Period, meters: Meters): Supplies {
  const { contract, billMonth } = input;
  const { reserve, backup, lossCorrection, basicUnit } = contract;
  const powerFactor =
    input.powerFactor === undefined ? undefined : roundHalfUp(exactPrice(input.powerFactor)).toNumber();
  const proration = prorationOf(contract, billMonth, period);
  const layout = bandLayout(contract, period, input);
  const banded = (wh: Int32Array, isCorrected?: boolean): number[] =>
    sumByBand(wh, layout, bandsOf(contract.bands).length).map((total) => total * partsPerWh(isCorrected));

  const meterPeak = peakOf(meters.main, period.firstDay, lossCorrection);
  let backupUse: BackupUse | undefined;
  if (meters.backup) backupUse = backupOnOwnMeter(input, period, meters.backup);
  else if (backup) backupUse = backupOnMainMeter(input, backup, period, { wh: meters.main, peak: meterPeak });
  const peak = backupUse?.mainPeak ?? meterPeak;
  const { contractKw, source } = contractPower(contract, billMonth, (month) =>
    month === billMonth ? peak.demandKw : known(input.pastDemand?.[month]),
  );

  const mainParts = banded(meters.main, lossCorrection);
  const standby: Line[] = [];
  if (reserve) standby.push(reserveBasicLine(reserve, contractKw, proration));
  if (meters.reserve)
    standby.push(...energyLines("reserve", contract, banded(meters.reserve, reserve?.lossCorrection)));
  if (backup && backupUse) {
    const { state, test, carryOver, windows } = backupUse;
    const mainKw = meters.backup ? 0 : contractKw;
    const parts = meters.backup
      ? backupParts(backupUse, { wh: meters.backup, mainKw })
      : backupParts(backupUse, { wh: meters.main, mainKw, lossCorrection }, (index, taken) => {
          const band = bandAt(layout, index);
          mainParts[band] = known(mainParts[band]) - taken;
        });
    const facts = { ...(test && { test }), ...(carryOver && { carryOver }), ...(proration && { proration }) };
    standby.push(backupBasicLine(backup, { state, powerFactor, ...facts }));
    standby.push(...backupEnergyLines(backup, parts, { windows, mainKw }));
    if (meters.backup) {
      const ownPeak = peakOf(meters.backup, period.firstDay);
      standby.push(...excessLines("backup", { ...backup, contractKw: backup.kw }, ownPeak, powerFactor));
    }
  }

  const isUsed = meterPeak.kwh !== "0" || hasUse(meters.reserve);
  const basis = isUsed ? { source, peak, powerFactor } : { source };
  const lines = [
    basicLine(contractKw, basicUnit, proration ? { ...basis, proration } : basis),
    ...energyLines("main", contract, mainParts),
    ...(contract.sizing === "negotiated" ? excessLines("main", { contractKw, basicUnit }, peak, powerFactor) : []),
    ...standby,
  ];
  return { lines, contractKw, maxDemandKw: peak.demandKw, powerFactor };
}

export function priceHighVoltageBill(input: HighVoltageBillInput): BillResult {
  const period = requireBilledPeriod(input.contract, input.billMonth);
  const meters = metersOf(input, period);
  const keys = ratesNeeded(input);
  const missing = [
    ...missingReadings(input, period, meters),
    ...(schemeOf(input.contract.adjustment).lacks?.(input, period) ?? []),
    ...missingRates(input.rates, keys, unitTableOf(input.contract)),
  ];
  if (missing[0]) return { held: missing[0].input, missing };

  const { lines, contractKw, maxDemandKw, powerFactor } = priceSupplies(input, period, meters);
  const kwh = sumWhole(lines.map((line) => (line.unit === "kWh" ? Number(line.quantity) : 0)));
  lines.push(
    ...curtailmentLines(input, lines),
    ...adjustmentLines({ input, period, keys, kwh, meters: meteredUse(input, meters) }),
    ...reliefLines(input, keys, kwh),
    ...surchargeLines(input, keys, kwh),
  );
  const bill = closeBill(input, { terms: "high-voltage", ...period, kwh, lines });
  bill.contractKw = contractKw;
  bill.maxDemandKw = maxDemandKw;
  if (powerFactor !== undefined) bill.powerFactor = powerFactor;
  return bill;
}
