import type { Area } from "@/lib/terms/areas";
import { countDays, type Day, HALF_HOURS_PER_DAY } from "@/lib/terms/calendar";
import { GAP } from "@/lib/terms/half-hours";
import { known } from "@/lib/terms/known";
import { halfHourAt, PARTS_PER_KWH, partsAsKwh } from "@/lib/terms/metering";
import { type Digits, exactPrice, sumWhole } from "@/lib/terms/money";
import { TAX_RATES, valueOn } from "@/lib/terms/parameters";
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

const scaled = (value: Digits, by: number): number => exactPrice(value).times(by).toNumber();
export const senAsYen = (sen: number): Digits => `${Math.floor(sen / 100)}.${String(sen % 100).padStart(2, "0")}`;

/** The prices of the days billed. Those outside what is given are gaps. */
export function spotPricesIn(prices: SpotPrices | undefined, { firstDay, lastDay }: Period): readonly number[] {
  const length = countDays(firstDay, lastDay) * HALF_HOURS_PER_DAY;
  const from = prices ? (countDays(prices.firstDay, firstDay) - 1) * HALF_HOURS_PER_DAY : 0;
  if (from === 0 && prices?.sen.length === length) return prices.sen;
  return Array.from({ length }, (_, index) => prices?.sen[from + index] ?? GAP);
}

/** Each half hour's unit in sen: its price within the floor and cap, ÷ (1 − losses) × (1 + tax), cut. */
export function spotUnits(
  priceSen: readonly number[],
  { lossPercent, floor, cap }: Omit<SpotAdjustment, "scheme">,
  taxRate: Digits,
): Int32Array {
  const [least, most] = [floor === undefined ? 0 : scaled(floor, 100), cap === undefined ? Infinity : scaled(cap, 100)];
  const withTax = 100 * PERCENT_SCALE + scaled(taxRate, PERCENT_SCALE);
  const delivered = 100 * PERCENT_SCALE - scaled(lossPercent, PERCENT_SCALE);
  const units = new Int32Array(priceSen.length);
  // Both terms are whole and far below 2^53, so the quotient cannot be rounded up onto a whole number.
  for (let index = 0; index < units.length; index++)
    units[index] = Math.floor((Math.min(most, Math.max(least, priceSen[index] ?? 0)) * withTax) / delivered);
  return units;
}

/** Use in parts of a kWh, and its cost in those parts × sen. */
function sumMeters(meters: readonly MeteredUse[], units: Int32Array): { parts: number; cost: bigint } {
  let [parts, cost] = [0, 0n];
  for (const { wh, partsPerWh } of meters) {
    let [total, running, carried] = [0, 0, 0n];
    for (let index = 0; index < wh.length; index++) {
      const used = wh[index] ?? 0;
      total += used;
      running += used * (units[index] ?? 0);
      if (running < SAFE_SUM) continue;
      carried += BigInt(running);
      running = 0;
    }
    parts += total * partsPerWh;
    cost += (carried + BigInt(running)) * BigInt(partsPerWh);
  }
  return { parts, cost };
}

/** One pass for all that the explanation says about the prices. Of equal prices, the earlier counts as dearer. */
function surveyPrices(
  priceSen: readonly number[],
  units: Int32Array,
  { floor, cap }: SpotAdjustment,
): { priceSum: number; unitSum: number; floored: number; capped: number; dearest: number[] } {
  const [least, most] = [floor === undefined ? 0 : scaled(floor, 100), cap === undefined ? Infinity : scaled(cap, 100)];
  let [priceSum, unitSum, floored, capped, toBeat] = [0, 0, 0, 0, -1];
  const dearest: number[] = [];
  for (let index = 0; index < units.length; index++) {
    const price = priceSen[index] ?? 0;
    priceSum += price;
    unitSum += units[index] ?? 0;
    if (price < least) floored++;
    if (price > most) capped++;
    if (price <= toBeat) continue;
    dearest.splice(dearest.findLastIndex((each) => (priceSen[each] ?? 0) >= price) + 1, 0, index);
    if (dearest.length > DEAREST_KEPT) dearest.pop();
    toBeat = priceSen[dearest[DEAREST_KEPT - 1] ?? -1] ?? -1;
  }
  return { priceSum, unitSum, floored, capped, dearest };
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
    const units = spotUnits(priceSen, agreed, taxRate);
    const { parts, cost } = sumMeters(meters, units);
    const { priceSum, unitSum, floored, capped, dearest } = surveyPrices(priceSen, units, agreed);
    const amount = senAsYen(Number(cost / BigInt(PARTS_PER_KWH)));
    const { lossPercent, floor, cap } = agreed;
    const basis: SpotBasis = {
      area: input.contract.area,
      lossPercent,
      taxRate,
      marketMean: meanAsYen(BigInt(priceSum), units.length),
      evenUnit: meanAsYen(BigInt(unitSum), units.length),
      floored,
      capped,
      dearest: dearest.map((index) => {
        const { day, halfHour } = halfHourAt(period.firstDay, index);
        return {
          day,
          halfHour,
          price: senAsYen(known(priceSen[index])),
          unit: senAsYen(known(units[index])),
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
