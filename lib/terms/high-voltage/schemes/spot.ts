import type { Area } from "@/lib/terms/areas";
import { countDays, type Day, HALF_HOURS_PER_DAY } from "@/lib/terms/calendar";
import { GAP } from "@/lib/terms/half-hours";
import { known } from "@/lib/terms/known";
import { halfHourAt, PARTS_PER_KWH, partsAsKwh } from "@/lib/terms/metering";
import { type Digits, exact, sumWhole } from "@/lib/terms/money";
import { TAX_RATES, valueOn } from "@/lib/terms/parameters";
import { createMemory } from "@/lib/terms/remember";
import type { Period } from "../../metering-period";
import type { MeteredUse, Scheme } from "./scheme";

/** The floor and the cap are in yen to the sen, as the market's prices are. */
export interface SpotAdjustment {
  scheme: "spot";
  /** Below 100, with at most four decimals. */
  lossPercent: Digits;
  floor?: Digits;
  cap?: Digits;
}

/** An area's JEPX prices in sen per kWh, 48 a day from 00:00 of `firstDay`. `GAP` is one that is not known. */
export interface SpotPrices {
  firstDay: Day;
  sen: readonly number[];
}

export interface SpotHalfHour {
  day: Day;
  halfHour: number;
  /** The market's price, and the unit that followed from it. */
  price: Digits;
  unit: Digits;
  kwh: Digits;
}

export interface SpotBasis extends Omit<SpotAdjustment, "scheme"> {
  area: Area;
  taxRate: Digits;
  /** Over the days billed: the plain mean of the market's prices, and of the units, as even use would have paid. */
  marketMean: Digits;
  evenUnit: Digits;
  /** The amount over the kWh. Absent with no use. */
  paidUnit?: Digits;
  /** How many half hours the floor and the cap held. */
  floored: number;
  capped: number;
  /** By the market's price, dearest first. */
  dearest: SpotHalfHour[];
}

const DEAREST_KEPT = 5;
const PERCENT_SCALE = 10_000;
/** Below this, adding one more half hour's Wh × sen stays exact in a float. */
const SAFE_SUM = 2 ** 52;

const rememberedScales = createMemory<number>();
const scaled = (value: Digits, by: number): number =>
  rememberedScales(`${value} ${by}`, () => exact(value).times(by).toNumber());
export const senAsYen = (sen: number): Digits => `${Math.floor(sen / 100)}.${String(sen % 100).padStart(2, "0")}`;

/** The prices of the days billed. Those outside what is given are gaps. */
export function spotPricesIn(prices: SpotPrices | undefined, { firstDay, lastDay }: Period): readonly number[] {
  const length = countDays(firstDay, lastDay) * HALF_HOURS_PER_DAY;
  const from = prices ? (countDays(prices.firstDay, firstDay) - 1) * HALF_HOURS_PER_DAY : 0;
  if (from === 0 && prices?.sen.length === length) return prices.sen;
  return Array.from({ length }, (_, index) => prices?.sen[from + index] ?? GAP);
}

/** What turns a price into a unit, in whole numbers. */
interface UnitRule {
  least: number;
  most: number;
  withTax: number;
  delivered: number;
}

/** Above any price, and still a small integer, which keeps the loop's comparisons fast. */
const NO_CAP = 2 ** 30 - 1;

export const unitRuleOf = ({ lossPercent, floor, cap }: Omit<SpotAdjustment, "scheme">, taxRate: Digits): UnitRule => ({
  least: floor === undefined ? 0 : scaled(floor, 100),
  most: cap === undefined ? NO_CAP : scaled(cap, 100),
  withTax: 100 * PERCENT_SCALE + scaled(taxRate, PERCENT_SCALE),
  delivered: 100 * PERCENT_SCALE - scaled(lossPercent, PERCENT_SCALE),
});

/**
 * A half hour's unit in sen: its price within the floor and cap, ÷ (1 − losses) × (1 + tax), cut. Both terms are whole
 * and far below 2^53, so the quotient cannot be rounded up onto a whole number.
 */
export const unitSenOf = (priceSen: number, { least, most, withTax, delivered }: UnitRule): number =>
  Math.floor((Math.min(most, Math.max(least, priceSen)) * withTax) / delivered);

interface Sums {
  totalWh: number;
  /** Wh × sen. */
  cost: bigint;
  unitSum: number;
}

function sumMeter(wh: Int32Array, priceSen: readonly number[], rule: UnitRule): Sums {
  let totalWh = 0;
  let unitSum = 0;
  let running = 0;
  let carried = 0n;
  for (let index = 0; index < wh.length; index++) {
    const used = wh[index] ?? 0;
    const unit = unitSenOf(priceSen[index] ?? 0, rule);
    totalWh += used;
    unitSum += unit;
    running += used * unit;
    if (running < SAFE_SUM) continue;
    carried += BigInt(running);
    running = 0;
  }
  return { totalWh, unitSum, cost: carried + BigInt(running) };
}

/** One pass for all that the explanation says about the prices. Of equal prices, the earlier counts as dearer. */
function surveyPrices(
  priceSen: readonly number[],
  { least, most }: UnitRule,
): { priceSum: number; floored: number; capped: number; dearest: number[] } {
  let priceSum = 0;
  let floored = 0;
  let capped = 0;
  let toBeat = -1;
  const dearest: number[] = [];
  for (let index = 0; index < priceSen.length; index++) {
    const price = priceSen[index] ?? 0;
    priceSum += price;
    // The sign bit counts these with no branch for the processor to guess wrong.
    floored += (price - least) >>> 31;
    capped += (most - price) >>> 31;
    if (price > toBeat) toBeat = rank(dearest, priceSen, index);
  }
  return { priceSum, floored, capped, dearest };
}

/** Puts a half hour among the dearest, and gives the price that the next must beat. */
function rank(dearest: number[], priceSen: readonly number[], index: number): number {
  const priceAt = (place: number): number => priceSen[dearest[place] ?? 0] ?? 0;
  let place = Math.min(dearest.length, DEAREST_KEPT - 1);
  for (; place > 0 && priceAt(place - 1) < (priceSen[index] ?? 0); place--) dearest[place] = dearest[place - 1] ?? 0;
  dearest[place] = index;
  return dearest.length < DEAREST_KEPT ? -1 : priceAt(DEAREST_KEPT - 1);
}

export const partsAt = (meters: readonly MeteredUse[], index: number): number =>
  sumWhole(meters.map(({ wh, partsPerWh }) => (wh[index] ?? 0) * partsPerWh));

/** Half up. */
const meanAsYen = (sen: bigint, count: number): Digits =>
  senAsYen(Number((2n * sen + BigInt(count)) / (2n * BigInt(count))));

/** Each half hour's kWh, unrounded, at that half hour's JEPX price. */
export const spotScheme: Scheme<SpotAdjustment> = {
  needs: () => ({}),

  lacks({ rates, contract }, period) {
    const index = spotPricesIn(rates.spotPrices, period).indexOf(GAP);
    return index < 0 ? [] : [{ input: "spotPrices", area: contract.area, key: halfHourAt(period.firstDay, index).day }];
  },

  lines(agreed, { input, period, meters }) {
    const taxRate = input.taxRate ?? valueOn(TAX_RATES, period.lastDay);
    const priceSen = spotPricesIn(input.rates.spotPrices, period);
    const rule = unitRuleOf(agreed, taxRate);
    let [parts, cost, unitSum] = [0, 0n, 0];
    for (const { wh, partsPerWh } of meters) {
      const sums = sumMeter(wh, priceSen, rule);
      parts += sums.totalWh * partsPerWh;
      cost += sums.cost * BigInt(partsPerWh);
      unitSum = sums.unitSum;
    }
    const { priceSum, floored, capped, dearest } = surveyPrices(priceSen, rule);
    const amount = senAsYen(Number(cost / BigInt(PARTS_PER_KWH)));
    const { lossPercent, floor, cap } = agreed;
    const basis: SpotBasis = {
      area: input.contract.area,
      lossPercent,
      taxRate,
      marketMean: meanAsYen(BigInt(priceSum), priceSen.length),
      evenUnit: meanAsYen(BigInt(unitSum), priceSen.length),
      floored,
      capped,
      dearest: dearest.map((index) => {
        const { day, halfHour } = halfHourAt(period.firstDay, index);
        return {
          day,
          halfHour,
          price: senAsYen(known(priceSen[index])),
          unit: senAsYen(unitSenOf(known(priceSen[index]), rule)),
          kwh: partsAsKwh(partsAt(meters, index)),
        };
      }),
    };
    if (floor !== undefined) basis.floor = floor;
    if (cap !== undefined) basis.cap = cap;
    if (parts > 0) basis.paidUnit = meanAsYen(cost, parts);
    return [
      { kind: "spot", quantity: partsAsKwh(parts), unit: "kWh", amount, formula: amount, article: "contract", basis },
    ];
  },
};
