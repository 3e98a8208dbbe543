import { Decimal } from "decimal.js";
import { exact, sum as sumOf, ZERO, type Digits, type Exact } from "@/lib/terms/money";

// Spreadsheet formulas that carry their exact value, which is stored beside each for viewers that do not calculate.
// Every function here is one that Excel and LibreOffice share.

export type Operand = Formula | number | Digits;

/** How tightly a formula's outermost operator binds. */
const RANK = { comparison: 0, sum: 1, product: 2, atom: 3 };

export class Formula {
  constructor(
    readonly text: string,
    /** A comparison is 1 or 0. */
    readonly value: Exact,
    private readonly rank = RANK.atom,
  ) {}

  private join(sign: string, operand: Operand, rank: number, work: (a: Exact, b: Exact) => Exact): Formula {
    const other = formulaOf(operand);
    const left = this.rank < rank ? `(${this.text})` : this.text;
    const right = other.rank <= rank ? `(${other.text})` : other.text;
    return new Formula(left + sign + right, work(this.value, other.value), rank);
  }

  plus = (other: Operand): Formula => this.join("+", other, RANK.sum, (a, b) => a.plus(b));
  minus = (other: Operand): Formula => this.join("-", other, RANK.sum, (a, b) => a.minus(b));
  times = (other: Operand): Formula => this.join("*", other, RANK.product, (a, b) => a.times(b));
  /** A division by zero is for the branch of an IF that is not taken. */
  over = (other: Operand): Formula => this.join("/", other, RANK.product, (a, b) => (b.isZero() ? ZERO : a.div(b)));
  above = (other: Operand): Formula => this.join(">", other, RANK.comparison, (a, b) => exact(Number(a.gt(b))));
  is = (other: Operand): Formula => this.join("=", other, RANK.comparison, (a, b) => exact(Number(a.eq(b))));
  negated = (): Formula =>
    new Formula(this.rank < RANK.product ? `-(${this.text})` : `-${this.text}`, this.value.neg(), RANK.sum);
}

export const formulaOf = (operand: Operand): Formula =>
  operand instanceof Formula ? operand : new Formula(String(operand), exact(operand));

/** Cells of one column. */
export interface Range {
  text: string;
  cells: readonly Formula[];
}

type Argument = Operand | Range;

const isRange = (argument: Argument): argument is Range => typeof argument === "object" && "cells" in argument;
const valuesOf = (argument: Argument): Exact[] =>
  isRange(argument) ? argument.cells.map(({ value }) => value) : [formulaOf(argument).value];

function call(name: string, args: readonly Argument[], value: Exact): Formula {
  return new Formula(`${name}(${args.map((each) => (isRange(each) ? each : formulaOf(each)).text).join(",")})`, value);
}

export const max = (...args: Argument[]): Formula =>
  call(
    "MAX",
    args,
    args.flatMap(valuesOf).reduce((a, b) => (b.gt(a) ? b : a)),
  );
export const min = (...args: Argument[]): Formula =>
  call(
    "MIN",
    args,
    args.flatMap(valuesOf).reduce((a, b) => (b.lt(a) ? b : a)),
  );
export const sum = (...args: Argument[]): Formula =>
  args.length === 0 ? formulaOf(0) : call("SUM", args, sumOf(args.flatMap(valuesOf)));

export const sumIf = (keys: Range, key: number, range: Range): Formula =>
  call("SUMIF", [keys, key, range], sumOf(valuesOf(range).filter((_, row) => keys.cells[row]?.value.eq(key))));

export const when = (test: Formula, then: Operand, otherwise: Operand): Formula =>
  call("IF", [test, then, otherwise], formulaOf(test.value.isZero() ? otherwise : then).value);

const ROUNDINGS = { ROUND: Decimal.ROUND_HALF_UP, ROUNDDOWN: Decimal.ROUND_DOWN, ROUNDUP: Decimal.ROUND_UP };
/** A spreadsheet holds 15 digits, and the last of them is noise after a few steps. */
const SURE_DIGITS = 14;

/**
 * Floating point can leave a whole 3,000 sen as 2999.9999999999995, which a cut would make 2,999. So the figure is first
 * rounded at the last digit that a float is sure of, and only a whole number is ever cut to.
 */
function toWhole(name: keyof typeof ROUNDINGS, figure: Formula, mostPlaces = 7): Formula {
  const whole = (value: Exact): Exact => value.toDecimalPlaces(0, ROUNDINGS[name]);
  const result = whole(figure.value);
  let places = Math.max(1, Math.min(mostPlaces, SURE_DIGITS - figure.value.abs().trunc().toFixed().length));
  // The rare figure that truly lies that close below the cut needs more digits.
  while (!whole(figure.value.toDecimalPlaces(places, Decimal.ROUND_HALF_UP)).eq(result)) places++;
  return call(name, [atPlaces(figure, places), 0], result);
}

/** C2: half up. Five places hold any kWh, even with its loss correction. */
export const rounded = (figure: Formula): Formula => toWhole("ROUND", figure, 5);
export const roundedShare = (figure: Formula): Formula => toWhole("ROUND", figure);
export const roundedToSen = (yen: Formula): Formula => toWhole("ROUND", yen.times(100)).over(100);
export const cutAtSen = (yen: Formula): Formula => toWhole("ROUNDDOWN", yen.times(100)).over(100);
export const cutAtYen = (yen: Formula): Formula => toWhole("ROUNDDOWN", yen);
/** For a sum of amounts in sen, which may be negative. Spreadsheets disagree on what INT makes of that. */
export const flooredSum = (yen: Formula): Formula =>
  when(yen.above(0), toWhole("ROUNDDOWN", yen, 2), toWhole("ROUNDUP", yen, 2));
/** For a figure that has no more places than these, but for floating point. */
export const atPlaces = (figure: Formula, places: number): Formula => call("ROUND", [figure, places], figure.value);
export const inSen = (yen: Formula): Formula => atPlaces(yen, 2);
