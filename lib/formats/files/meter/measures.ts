// Which of several columns, or of several rows for one day, holds the power that was bought.
import { bareKey, headingKey, parseDecimal } from "../cells";
import type { UnitName } from "./amounts";
import { unitIn } from "./unit-words";

export interface Measure {
  /** Its heading, with the cell of the units row. */
  name: string;
  /** Its first cells, in the same order for every measure. */
  sample: readonly string[];
}

const ENERGY =
  /電力量|使用量|買電量|購入量|受電量|実績|^(30分)?(計量|計測)?値$|usage|energy|consumption|^(use|value|reading)$/;
const POWER = /電力$|デマンド|demand|power$|load/;
const BOUGHT = /買電|受電|購入|順潮|系統電力|import|purchas|bought|grid/;
const TOTAL = /^(計|main)($|[([])|合計|全体|全館|主幹|総(合|計|量|使用|電力|消費)|total|overall|whole/;
/** These may also be the day's total on every row, or a running one. */
const SUM = /合計|total/;
const BARE_WORD =
  /^(買電|受電|購入|順潮流|消費|合?計|全体|全館|主幹|main|import(ed)?|purchased?|bought|(from)?grid(import)?|consumed|total)$/;
const CONSUMED = /消費|consum/;
const GENERATED = /発電|自家|self-?consum|太陽光|蓄電|放電|solar|generat|battery|(?<![a-z])pv/;
const SOLD = /逆潮|売電|送電|export|sold|togrid|feed-?in/;
const CUMULATIVE = /累|積算|指示|指針|cumulat|register/;
const OTHER_FIGURE = new RegExp(
  [
    GENERATED,
    SOLD,
    CUMULATIVE,
    /無効|契約|最大|前[年月日週]|単価|料金|金額|円|区分|予[測想]|計画|目標|うち|内訳|充電量|reactive|contract|max|price|cost|forecast|target/,
  ]
    .map(({ source }) => source)
    .join("|"),
);
const NOT_ELECTRICITY =
  /力率|[気室]温|温度|湿度|電[圧流]|周波数|番号|コード|フラグ|[乗倍]率|曜|co2|^(no\.?|id|#|pf)$|factor|temp|humid|volt|flag|status/;
/** Says what is measured and nothing of where, as a sub-meter's heading would. */
const PLAIN =
  /^(30分(間|値)?|の|電[気力]|使用|消費|需要|計[量測]|実績|確定|平均|有効|デマンド|量|値|active|actual|electricity|energy|average|usage|use|consumption|value|reading|demand|power|load|[km]?wh?|[([【][^)\]】]*(wh?|30分|確定値?|速報値?)[)\]】])*$/;
/** For a sum of rounded parts, and for average power beside the energy that it was worked out from. */
const ROUNDING = 1;

const says = (pattern: RegExp, { name }: Measure): boolean => pattern.test(headingKey(name).slice(0, 200));

/** What a heading's words suggest, where it names no unit. */
export function impliedUnitOf(heading: string): UnitName | undefined {
  const key = bareKey(headingKey(heading));
  return POWER.test(key) ? "kw" : ENERGY.test(key) || BARE_WORD.test(key) ? "kwh" : undefined;
}

const isElectricity = (heading: string): boolean =>
  !OTHER_FIGURE.test(headingKey(heading)) && (impliedUnitOf(heading) ?? unitIn(heading)) !== undefined;

/** Sure enough to tell a header by. */
export const isValueHeading = (key: string): boolean =>
  isElectricity(key) && !SUM.test(key) && (!BARE_WORD.test(bareKey(key)) || unitIn(key) !== undefined);

export const isCumulative = (measure: Measure): boolean => says(CUMULATIVE, measure);

export const isOtherFigure = (measure: Measure): boolean => says(OTHER_FIGURE, measure);

/** A word such as 買電 is energy only among columns that are. */
export function impliedUnitAmong({ name }: Measure, all: readonly Measure[]): UnitName | undefined {
  const isBare = BARE_WORD.test(bareKey(headingKey(name)));
  const hasOthers = all.some(
    (each) => !says(NOT_ELECTRICITY, each) && (unitIn(each.name) ?? impliedUnitOf(each.name) ?? "kwh") !== "kwh",
  );
  return isBare && hasOthers ? undefined : impliedUnitOf(name);
}

const isEnergy = ({ name }: Measure): boolean => (unitIn(name) ?? impliedUnitOf(name) ?? "").endsWith("h");

const valuesOf = ({ sample }: Measure): number[] => sample.map((cell) => Number(parseDecimal(cell)));

const hasValues = (measure: Measure): boolean => valuesOf(measure).some((value) => value > 0);

/** Rows on which either has no value pass. */
function onEveryRow(first: Measure, second: Measure, isWrong: (a: number, b: number) => boolean): boolean {
  const others = valuesOf(second);
  return !valuesOf(first).some((value, row) => isWrong(value, others[row] ?? NaN));
}

const sumsOf = (parts: readonly Measure[]): number[] =>
  parts.map(valuesOf).reduce((sums, values) => values.map((value, row) => (value || 0) + (sums[row] ?? 0)), []);

/** A half hour's total goes down as often as up. A day's total, or a running one, hardly ever does. */
function isOfHalfHours(total: Measure, parts: readonly Measure[]): boolean {
  const [values, sums] = [valuesOf(total), sumsOf(parts)];
  const isSum = !values.some((value, row) => Math.abs(value - (sums[row] ?? 0)) > ROUNDING);
  return isSum || values.filter((value, row) => value < (values[row - 1] ?? NaN)).length * 20 > values.length;
}

/** The one plain heading among several that name a place, if it covers them all together. */
function wholeAmong<Each extends Measure>(all: readonly Each[]): Each | undefined {
  const [whole, other] = all.filter((each) => says(PLAIN, each));
  if (!whole || other || !hasValues(whole)) return undefined;
  const sums = sumsOf(all.filter((each) => each !== whole));
  return valuesOf(whole).some((value, row) => value + ROUNDING < (sums[row] ?? 0)) ? undefined : whole;
}

function chooseAmong<Each extends Measure>(known: readonly Each[], unknown: readonly Each[]): Each | undefined {
  const bought = known.filter((each) => says(BOUGHT, each));
  const rivals = bought.length > 0 ? bought : known;
  const parts = rivals.filter((each) => !says(TOTAL, each));
  const [total, otherTotal] = rivals.filter(
    (each) => says(TOTAL, each) && (!says(SUM, each) || isOfHalfHours(each, [...parts, ...unknown])),
  );
  const [part, otherPart] = parts;
  const isSure = part && !otherPart && (says(PLAIN, part) || says(BOUGHT, part));
  if (!total && parts.length > 2) return wholeAmong(parts);
  if (!total) return isSure || (!otherPart && unknown.length === 0) ? part : undefined;
  if (isSure && says(SUM, total) && says(PLAIN, part)) return part;
  const isOverAll = parts.every((each) => onEveryRow(total, each, (whole, one) => whole + ROUNDING < one));
  return !otherTotal && isOverAll && hasValues(total) ? total : undefined;
}

/** Undefined where a person has to choose. */
export function chooseMeasure<Each extends Measure>(all: readonly Each[]): Each | undefined {
  const known = all.filter(({ name }) => isElectricity(name));
  const unknown = all.filter(
    (each) => !known.includes(each) && hasValues(each) && !isOtherFigure(each) && !says(NOT_ELECTRICITY, each),
  );
  if (known.length === 0) return unknown.length === 1 && !all.some(isOtherFigure) ? unknown[0] : undefined;
  // Energy is preferred to average power beside it, as it is what was metered.
  const energy = known.filter(isEnergy);
  const chosen = chooseAmong(energy.length > 0 ? energy : known, unknown);
  if (!chosen || says(BOUGHT, chosen))
    return chosen && (hasValues(chosen) || !known.some(hasValues)) ? chosen : undefined;

  const isPowerOfMore = (each: Each): boolean =>
    isEnergy(chosen) &&
    !isEnergy(each) &&
    (says(BOUGHT, each) || says(TOTAL, each)) &&
    !onEveryRow(each, chosen, (kw, kwh) => Math.abs(kw / 2 - kwh) > ROUNDING);
  // A site that generates buys less than it uses.
  const showsOwnPower = (each: Each): boolean =>
    (says(GENERATED, each) || (says(SOLD, each) && says(CONSUMED, chosen))) && hasValues(each);
  const mayBeBought = (each: Each): boolean => says(BOUGHT, each);
  return known.some(isPowerOfMore) || all.some(showsOwnPower) || unknown.some(mayBeBought) ? undefined : chosen;
}
