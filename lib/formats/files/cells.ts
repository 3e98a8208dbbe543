// What people type into a cell. Each parser gives undefined for text that it cannot read with certainty.
import Decimal from "decimal.js";
import type { Text } from "@/lib/i18n/locale";
import { fileMessages } from "@/lib/i18n/messages/files";
import { plainText, readDecimal, readDigits } from "@/lib/i18n/typed-text";

const INVISIBLE = /[\0\u200B-\u200D\u2060\uFEFF]/g;

/** Trims, and takes off what keeps Excel from changing a text: `="0012"` and a leading apostrophe. */
export function cleanCell(cell: string): string {
  // Only where macOS split off an accent, since composing everything would change some kanji of names.
  const text = cell
    .replace(INVISIBLE, "")
    .replace(/.\p{Mn}+/gu, (split) => split.normalize("NFC"))
    .trim();
  return /^="(.*)"$/.exec(text)?.[1] ?? text.replace(/^'(?=[\d=+\-@＝＋－＠])/, "");
}

/** Full-width letters and digits become plain, and so do the many dashes and tildes. */
export const plainCell = (cell: string): string =>
  plainText(cleanCell(cell))
    .replace(/(?<=\d)ー|^ー(?=\d|$)/g, "-")
    .replaceAll("〜", "~");

/** For comparing headings and choices: no case, width, spaces or underscores. */
export const headingKey = (cell: string): string =>
  plainCell(cell)
    .toLowerCase()
    .replace(/[\s_]+/g, "");

/** A heading's key without its unit or its mark of a required column. */
export const bareKey = (key: string): string => key.replace(/\([^()]*\)|\[[^[\]]*\]|【[^【】]*】|[*※]/g, "");

/** The ways to write "no value". */
export const isBlank = (cell: string): boolean => /^(-*|欠測|欠損|#?n\/?a|null|nan)$/.test(headingKey(cell));

/** What a spreadsheet shows for a formula that failed, or for a value too wide for its column. */
export const isErrorCell = (cell: string): boolean =>
  /^#(N\/A|NAME\?|(REF|VALUE|DIV\/0|NUM|NULL|SPILL|CALC)!|#{2,})$/.test(cleanCell(cell));

/** How a spreadsheet writes a long code that it took for a number. */
export const isExponent = (cell: string): boolean => /^\d(\.\d+)?e\+(0[5-9]|[1-9]\d)$/i.test(plainCell(cell));

/** The exact digits of a number as it is typed, or as a spreadsheet shows it: `1.2E+03`, `1 200`, `(300)`. */
export function parseDecimal(cell: string): string | undefined {
  const text = plainCell(cell)
    .replace(/^\((.*)\)$/, "-$1")
    .replace(/^([¥\\])-/, "-$1")
    .replace(/(?<=\d) (?=\d{3}(?!\d))/g, ",");
  if (text.length > 40) return undefined;
  return /^-?\d(\.\d+)?e[-+]?\d\d?$/i.test(text) ? new Decimal(text).toFixed() : readDecimal(text);
}

/** The digits of a percentage from 0 to 100, with or without its sign. */
export function parsePercent(cell: string): string | undefined {
  const digits = parseDecimal(plainCell(cell).replace(/ ?%$/, ""));
  const value = Number(digits);
  // Up to 1 it may as well be a ratio: 0.97 for 97%.
  return value === 0 || (value > 1 && value <= 100) ? String(value) : undefined;
}

const supplyPointDigits = (cell: string): string => readDigits(cleanCell(cell));

/** Excel keeps 15 digits of a number, and writes the rest as an exponent or as zeros. */
export const isRuinedByExcel = (cell: string): boolean =>
  /^(\d(\.\d+)?e\+?\d\d|[1-9]\d{14}0{6}(\.0*)?)$/i.test(supplyPointDigits(cell).replaceAll(",", ""));

/** 22 digits, with or without hyphens. A lost leading zero is put back if every other digit survived. */
export function parseSupplyPoint(cell: string): string | undefined {
  if (isRuinedByExcel(cell)) return undefined;
  const digits = supplyPointDigits(cell).replace(/^[1-9]\d{20}$/, "0$&");
  return /^0[1-9]\d{20}$/.test(digits) ? detached(digits) : undefined;
}

export const supplyPointProblem = (cell: string): Text =>
  fileMessages.text((words) => (isRuinedByExcel(cell) ? words.ruinedSupplyPoint(cell) : words.notSupplyPoint(cell)));

/** A copy. A cell is a view of the piece of file it was cut from, and would keep all of that piece in memory. */
export const detached = (text: string): string => Buffer.from(text).toString();

const MOST_REMEMBERED = 100_000;

/** For the dates, times and supply points that a large file repeats millions of times. */
export function remembering<Value>(parse: (cell: string) => Value): (cell: string) => Value {
  const known = new Map<string, Value>();
  let lastCell: string | undefined;
  let lastValue: Value;
  return (cell) => {
    if (cell === lastCell) return lastValue;
    lastCell = cell;
    const found = known.get(cell);
    if (found !== undefined) return (lastValue = found);
    lastValue = parse(cell);
    if (lastValue !== undefined && known.size < MOST_REMEMBERED && cell.length < 100)
      known.set(detached(cell), lastValue);
    return lastValue;
  };
}
