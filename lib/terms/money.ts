import Decimal from "decimal.js";
import { createMemory } from "./remember";

/** A decimal as its exact digits, such as `"1483.57"`. */
export type Digits = string;
export type Exact = Decimal;

// Wide enough that no product of our inputs is ever rounded, and with no exponent in printed figures.
const Wide = Decimal.clone({ precision: 200, toExpNeg: -200, toExpPos: 200 });

export const exact = (value: Digits | number | Exact): Exact => new Wide(value);

const rememberedPrices = createMemory<Exact>();

/** As `exact`, for prices and rates, which repeat from bill to bill. Parsing costs more than multiplying. */
export const exactPrice = (price: Digits): Exact => rememberedPrices(price, () => exact(price));

export const ZERO = exact(0);
const HUNDRED = exact(100);
const SEN = exact("0.01");

export const sum = (values: readonly (Digits | number | Exact)[]): Exact =>
  values.reduce<Exact>((total, value) => total.plus(value), ZERO);

export const sumWhole = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

/** C2: half up on the magnitude. */
export const roundHalfUp = (value: Exact, decimals = 0): Exact => value.toDecimalPlaces(decimals, Wide.ROUND_HALF_UP);

/** A quotient rounded half up, with no repeating decimal on the way. */
export function divideHalfUp(dividend: Exact, divisor: number | Exact, decimals = 0): Exact {
  const scale = 10 ** (decimals + 1);
  return roundHalfUp(dividend.times(scale).divToInt(divisor).div(scale), decimals);
}

/** C2: a line's amount, cut toward zero at 1 sen. The one division of a formula comes last, as `divisor`. */
export function cutToSen(value: Exact, divisor = 1): Digits {
  const cut = divisor === 1 ? value : value.times(HUNDRED).divToInt(divisor).times(SEN);
  // Cutting the digits spares a rounding pass.
  const all = cut.toFixed();
  const point = all.indexOf(".");
  const digits = point < 0 ? `${all}.00` : `${all}0`.slice(0, point + 3);
  return digits === "-0.00" ? "0.00" : digits;
}

const rememberedFractions = createMemory<{ top: bigint; bottom: bigint }>();

/** A price over a power of ten. With whole quantities, integers give the same digits several times faster. */
const fractionOf = (price: Digits): { top: bigint; bottom: bigint } =>
  rememberedFractions(price, () => {
    const bottom = 10n ** BigInt(exact(price).decimalPlaces());
    return { top: BigInt(exact(price).times(String(bottom)).toFixed()), bottom };
  });

/** As `cutToSen` of a price times a whole quantity. */
export function amountOf(price: Digits, quantity: number): Digits {
  const { top, bottom } = fractionOf(price);
  const sen = (top * BigInt(quantity) * 100n) / bottom;
  const digits = String(sen < 0n ? -sen : sen).padStart(3, "0");
  return `${sen < 0n ? "-" : ""}${digits.slice(0, -2)}.${digits.slice(-2)}`;
}

/** Amounts from `cutToSen` add up exactly as whole sen, at a fraction of the cost of parsing them again. */
export function sumToYen(amounts: readonly Digits[]): number {
  let sen = 0n;
  for (const amount of amounts) sen += BigInt(amount.slice(0, -3) + amount.slice(-2));
  return Number((sen < 0n ? sen - 99n : sen) / 100n);
}

// Adding zero turns -0 into 0.
export const floorToYen = (value: Exact): number => value.floor().toNumber() + 0;

/** C5: the tax within an amount that includes it. A credit mirrors the charge that it takes back. */
export function taxWithin(yen: number, taxRate: Digits): number {
  const { top, bottom } = fractionOf(taxRate);
  return Number((BigInt(yen) * top) / (100n * bottom + top));
}

export const taxOnTop = (yen: number, taxRate: Digits): number => floorToYen(exact(yen).times(taxRate).times(SEN));

/** Whole shares of `total` by weight, which add up to it because the running total is what is rounded. */
export function apportion(total: number, weights: readonly (number | Exact)[]): number[] {
  const whole = sum(weights);
  if (whole.isZero()) return weights.map((_, index) => (index === 0 ? total : 0));
  let running = ZERO;
  let given = 0;
  return weights.map((weight) => {
    running = running.plus(weight);
    const share = divideHalfUp(running.times(total), whole).toNumber() - given;
    given += share;
    return share;
  });
}
