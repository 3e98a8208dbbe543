import { linesOf, type Line } from "../bill/lines";
import type { PricedBill } from "../bill/result";
import { addMonths, countDays, eachMonth, type Month } from "../calendar";
import { countByBand } from "../day-types";
import { known } from "../known";
import { billedPeriod, type Period } from "../metering-period";
import { apportion, cutToSen, divideHalfUp, exact, sum, sumWhole, type Digits, type Exact } from "../money";
import { bandLayout, bandsOf, type HolidayLists } from "./bands";
import { backupBasicLine, basicLine, prorationOf, reserveBasicLine } from "./basic-lines";
import type { Band, HighVoltageContract, StandbyKind } from "./contract";
import { contractPower } from "./contract-power";
import { energyUnitOf } from "./energy-lines";
import type { StandbyPeriod } from "./standby-settlement";

/** What a settlement and a forecast take from one period. */
export interface PeriodUse extends StandbyPeriod {
  billMonth: Month;
  maxDemandKw: number;
  /** Absent in a month with no use. */
  powerFactor?: number;
  /** Of the main supply. */
  kwhByBand: Partial<Record<Band, number>>;
  standbyEnergy?: Record<StandbyKind, Digits>;
  forecastFrom?: "year-before" | "recent-mean";
}

const amountOf = (lines: readonly Pick<Line, "amount">[]): Digits => sum(lines.map((line) => line.amount)).toFixed(2);

type StandbyFigures = Pick<PeriodUse, "standby" | "followingReserve" | "ownStandby">;

/** From the basic lines of reserve and backup, and the energy charge of each. */
function standbyFigures(lines: readonly Line[], energy: Record<StandbyKind, Digits>): StandbyFigures {
  const [[reserve], [backup]] = [linesOf(lines, "reserveBasic"), linesOf(lines, "backupBasic")];
  if (!reserve && !backup) return {};
  const follows = reserve?.basis.followsMain;
  return {
    standby: sum([reserve?.amount ?? 0, backup?.amount ?? 0, energy.reserve, energy.backup]).toFixed(2),
    ...(follows && { followingReserve: sum([reserve.amount, energy.reserve]).toFixed(2) }),
    ownStandby: {
      ...(reserve &&
        !follows && { reserve: { contractKw: reserve.basis.agreedKw, basic: reserve.amount, energy: energy.reserve } }),
      ...(backup && { backup: { contractKw: Number(backup.quantity), basic: backup.amount, energy: energy.backup } }),
    },
  };
}

/** From a high-voltage supply bill's stored lines. */
export function billedUseOf(bill: Pick<PricedBill, "billMonth" | "firstDay" | "lastDay" | "lines">): PeriodUse {
  const { billMonth, firstDay, lastDay, lines } = bill;
  const [basic] = linesOf(lines, "basic");
  if (!basic?.unitPrice) throw new RangeError("lines: not those of a high-voltage supply bill");
  const energy = linesOf(lines, "energy");
  const standbyEnergy = {
    reserve: amountOf(linesOf(lines, "reserveEnergy")),
    backup: amountOf(linesOf(lines, "backupEnergy")),
  };
  const standby = standbyFigures(lines, standbyEnergy);
  return {
    billMonth,
    firstDay,
    lastDay,
    contractKw: Number(basic.quantity),
    maxDemandKw: basic.basis.peak?.demandKw ?? 0,
    powerFactor: basic.basis.powerFactor,
    basicUnit: basic.unitPrice,
    basic: basic.amount,
    energy: amountOf(energy),
    kwhByBand: Object.fromEntries(energy.map((line) => [line.basis.band, Number(line.quantity)])),
    ...(standby.standby && { ...standby, standbyEnergy }),
  };
}

const daysIn = (period: Period): number => countDays(period.firstDay, period.lastDay);
const kwhOf = (use: PeriodUse): number => sumWhole(Object.values(use.kwhByBand));

/** Bands that differ only by season share a level of use, so that a spring bill can forecast a summer one. */
const levelOf = (band: Band): string =>
  /^(weekday|holiday|night|all)/.exec(band)?.[0] ?? (band === "summer" || band === "other" ? "all" : "day");

/** Shares the kWh among the period's bands by their hours and by how heavily the sources used such hours. */
function spreadOverBands(
  kwh: number,
  sources: readonly PeriodUse[],
  countsOf: (period: Period) => number[],
  { bands, period }: { bands: readonly Band[]; period: Period },
): number[] {
  const counted = sources.map((source) => ({ source, counts: countsOf(source) }));
  const perHalfHour = (level: string): Exact => {
    const alike = bands.flatMap((band, index) => (levelOf(band) === level ? [{ band, index }] : []));
    const usedKwh = sumWhole(sources.flatMap((source) => alike.map(({ band }) => source.kwhByBand[band] ?? 0)));
    const count = sumWhole(counted.flatMap(({ counts }) => alike.map(({ index }) => known(counts[index]))));
    return count ? divideHalfUp(exact(usedKwh), count, 9) : exact(0);
  };
  const counts = countsOf(period);
  const weights = bands.map((band, index) => perHalfHour(levelOf(band)).times(known(counts[index])));
  return apportion(kwh, sum(weights).isZero() ? counts : weights);
}

export interface ForecastInput extends HolidayLists {
  /** The contract as it will stand in a month, with agreed changes and the last day of supply. */
  contractIn(billMonth: Month): HighVoltageContract;
  /** Oldest first. */
  billed: readonly PeriodUse[];
  throughMonth: Month;
  /** Demand of months that `billed` does not reach back to. */
  pastDemand?: Record<Month, number>;
}

function forecastMonth(input: ForecastInput, billMonth: Month, demandKw: Map<Month, number>): PeriodUse | undefined {
  const contract = input.contractIn(billMonth);
  const period = billedPeriod(contract, billMonth);
  if (!period) return undefined;
  const yearBefore = input.billed.find((use) => use.billMonth === addMonths(billMonth, -12));
  const sources = yearBefore ? [yearBefore] : input.billed.slice(-3);
  const proration = prorationOf(contract, billMonth, period);
  const bands = bandsOf(contract.bands);

  // A whole period repeats last year's whole period as it was, even if a leap day makes them differ in length.
  const isRepeat =
    yearBefore !== undefined &&
    !proration &&
    !prorationOf(contract, yearBefore.billMonth, yearBefore) &&
    sumWhole(bands.map((band) => yearBefore.kwhByBand[band] ?? 0)) === kwhOf(yearBefore);
  const [days, sourceDays] = isRepeat ? [1, 1] : [daysIn(period), sumWhole(sources.map(daysIn))];
  const kwh = divideHalfUp(exact(sumWhole(sources.map(kwhOf)) * days), sourceDays).toNumber();
  const countsOf = (some: Period): number[] => countByBand(bandLayout(contract, some, input), bands.length);
  const kwhs = isRepeat
    ? bands.map((band) => yearBefore.kwhByBand[band] ?? 0)
    : spreadOverBands(kwh, sources, countsOf, { bands, period });
  const used = bands.flatMap((band, index) => (kwhs[index] ? [[band, kwhs[index]] as const] : []));

  const maxDemandKw = Math.max(...sources.map((source) => source.maxDemandKw));
  demandKw.set(billMonth, maxDemandKw);
  const { contractKw, source } = contractPower(contract, billMonth, (month) => demandKw.get(month) ?? 0);
  const powerFactor = sources.findLast((each) => each.powerFactor !== undefined)?.powerFactor;
  const { reserve, backup, basicUnit } = contract;
  const standby = [
    ...(reserve ? [reserveBasicLine(reserve, contractKw, proration)] : []),
    ...(backup ? [backupBasicLine(backup, { state: "noWindow", proration })] : []),
  ];
  const energyOf = (kind: StandbyKind): Digits =>
    cutToSen(sum(sources.map((each) => (contract[kind] && each.standbyEnergy?.[kind]) ?? 0)).times(days), sourceDays);
  return {
    billMonth,
    ...period,
    contractKw,
    maxDemandKw,
    powerFactor,
    basicUnit,
    basic: basicLine(contractKw, basicUnit, { source, powerFactor, proration }).amount,
    energy: sum(used.map(([band, each]) => cutToSen(exact(energyUnitOf(contract, band)).times(each)))).toFixed(2),
    kwhByBand: Object.fromEntries(used),
    ...standbyFigures(standby, { reserve: energyOf("reserve"), backup: energyOf("backup") }),
    isForecast: true,
    forecastFrom: yearBefore ? "year-before" : "recent-mean",
  };
}

/**
 * H21: the periods after the last bill, up to `throughMonth`, priced as bills would be. A month repeats last year's use.
 * Without that, the three latest bills give a mean per day. With no bill there is nothing to go by.
 */
export function forecastPeriods(input: ForecastInput): PeriodUse[] {
  const latest = input.billed.at(-1);
  if (!latest) return [];
  const demandKw = new Map(Object.entries(input.pastDemand ?? {}));
  for (const use of input.billed) demandKw.set(use.billMonth, use.maxDemandKw);
  const months = eachMonth(addMonths(latest.billMonth, 1), input.throughMonth);
  return months.flatMap((month) => forecastMonth(input, month, demandKw) ?? []);
}
