// What one piece of text says about a unit or a scale.
import { plainCell } from "../cells";
import type { UnitName } from "./amounts";

/** Lower case, with each unit in one spelling. Cut short, since the patterns are slow on a very long cell. */
export const unitText = (cell = ""): string =>
  plainCell(cell.slice(0, 200))
    .toLowerCase()
    .replace(/キロワット|(?<![a-z])k[ _]w/g, "kw")
    .replace(/メガワット|(?<![a-z])m[ _]w(?=h)/g, "mw")
    .replace(/([km]w)([ _·・*]h(?![a-z])|時(?!間|刻)|アワー)/g, "$1h");

/** The first unit that a heading, a title or a cell of a units row names. */
export const unitIn = (cell: string): UnitName | undefined =>
  /[km]wh|(?<![a-z])([km]w|wh)(?![a-z])|kw$/.exec(unitText(cell))?.[0] as UnitName | undefined;

const NUMERALS: Record<string, number> = { 十: 10, 百: 100, 千: 1000, 万: 10_000, 億: 100_000_000 };
const UNIT = " ?[km]?wh?(?![a-z])";
const TENS = String.raw`(0?\.\d+|10+|1(,000)+|1 ?/ ?10+|\d+[十百千万億]+)`;
/** Any of these may as well mean that the values were multiplied already, or only how finely they are rounded. */
const UNCLEAR_SCALE = new RegExp(
  [
    String.raw`([([【]|単位|units?( of)?)[ :=はin]*${TENS}(${UNIT}| ?[)\]】]|$)`,
    String.raw`(?<![\d.,:])(0?\.0*1|1/10+)${UNIT}`,
    String.raw`(?<![\d.,:])${TENS}(${UNIT})? ?(単位|units?)`,
    String.raw`(?<![\d.,:/-])(?<!\d )(×|✕|(?<![a-z])x(?= ?[01])|(?<=wh?)x|(?<=wh? ?)\*|(?<=[([【])\*) ?(?!1(?![\d.,/]))\d`,
    String.raw`wh? ?[/÷] ?(?!30 ?(分|m)|0\.5 ?h|1 ?(コマ|h))\d`,
    String.raw`\d ?倍|10 ?(\^|e[-+]?\d)|0分の[1一]|[十百]分の[1一]|[([【][十百千万億]+[)\]】]|小数点.{0,8}(省略|なし)|パルス|pulse|thousand|million|tenths?|hundred`,
    String.raw`(乗率|倍率|(?<!排出|調整)係数|multiplier|scale)(?![^\d]{0,6}(済|込|後|applied)|[)\] :=×x]*1(\.0+)?(?![\d.,/]))`,
  ].join("|"),
);

/** The digits of a scale that can mean only one thing, as in 万kW, or "unclear" for any other sign of one. */
export function scaleIn(cell: string): string | undefined {
  const text = unitText(cell);
  if (UNCLEAR_SCALE.test(text)) return "unclear";
  const numerals = new RegExp(`(?<![\\d十百千万億] ?)([十百千万億]+)${UNIT}`).exec(text)?.[1];
  return numerals && String([...numerals].reduce((product, each) => product * (NUMERALS[each] ?? 1), 1));
}

/** In a heading, a round number before the unit is no figure of the site's. */
export const scaleInHeading = (cell: string): string | undefined =>
  new RegExp(String.raw`(?<![\d.,:a-z/])${TENS}${UNIT}|[([【](?!1 ?k)[\d.]+${UNIT}`).test(unitText(cell))
    ? "unclear"
    : scaleIn(cell);

const NO_UNIT = /^(30 ?(分|min\w*)|half.?hour\w*|main|actual|final|net|total|import\w*|grid|jst|[\d:~ -]*)$/;
const OTHER_UNIT_IN_WORDS = /ジュール|ワット|カロリー|アンペア|ボルト|度$/;

/** Whether brackets, or the word for "unit", hold something other than a unit that is known: MJ, kVA, W or %. */
export function hasOtherUnit(cell: string): boolean {
  const text = unitText(cell);
  if (unitIn(text)) return false;
  const stated = /(?:単位|units?) ?[:=は] ?([^\s)\]】]+)/.exec(text)?.[1];
  if (stated) return !NO_UNIT.test(stated);
  const bracketed = [...text.matchAll(/[([【]([^)\]】]+)[)\]】]/g)].map(([, inside = ""]) => inside.trim());
  const isSymbol = (inside: string): boolean => /^[千万]?[ -~]{1,8}$/.test(inside) || OTHER_UNIT_IN_WORDS.test(inside);
  return (
    bracketed.some((inside) => isSymbol(inside) && !NO_UNIT.test(inside)) ||
    /(?<![a-z])([kmg]j|gwh?|k?var?h?)$/.test(text)
  );
}
