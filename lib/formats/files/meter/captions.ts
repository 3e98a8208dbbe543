// What the lines around a table say of its unit and scale, told from figures such as the contract power.
import { parseDecimal } from "../cells";
import type { UnitName } from "./amounts";
import { hasOtherUnit, scaleIn, unitIn, unitText } from "./unit-words";

type Lines = readonly (readonly string[])[];

/** A value, or else the text that leaves it open. */
export type Said<Value> = { value: Value; text: string; isStated?: boolean } | { value?: undefined; text: string };

const SAYS_UNIT = /単位|\bunits?\b/;
export const STARTS_WITH_UNIT = /^[([【※* ]*(単位|unit)/;
const BARE_UNIT = /^[([【]?[km]?wh?[)\]】]?$/;
/** Figures in kW that are printed above a table. Only the first kind is never what the table itself holds. */
const CAPACITY = /契約(電力|[([]?k)|容量|contract(ed)? ?(power|demand|kw)|capacity/;
const PEAK = /最大|max|peak/;
/** The labels under which a figure is known to be about the site, and to say nothing of the table. */
const KNOWN_FIGURE = new RegExp(
  `${CAPACITY.source}|${PEAK.source}|最小|ピーク|合計|総計|契約|目標|警報|設備|定格|出力|太陽光|発電|蓄電|予備|自家発|変圧器|番号|kw(未満|以上|以下|超)|total|minimum|target|solar|rated`,
);
// Files called "demand data" come in both units.
const DEMAND = /デマンド|需要電力|demand/;
const YEAR = /(?<![\d,.])20[1-3]\d(?:[-/.]\d\d?){0,2}(?![\d,.]|k)/g;
/** With its label: `契約電力 300 kW`, and `契約電力(kW): 300` where the number starts no date. */
export const QUANTITY =
  /[^\s\d,、()]*[ :=]*\d[\d,.]* ?[km]wh?(?![a-z])|[^\s\d,、)]*[km]wh?[)\]]?[ :=]*[1-9]\d{0,4}(?:[,.]\d+)*(?![\d,./-]| ?[年月日分号m])/g;
/** A larger number beside a label is a date or a code rather than a site's kW. */
const MOST_KW = 20_000;

function isFigureOf(label: string, cell = ""): boolean {
  const value = Number(parseDecimal(cell.replace(/ ?kwh?$/i, "").replace(YEAR, "")));
  return value < (unitIn(label) === "kwh" ? Infinity : MOST_KW);
}

/** What the lines say of the table itself. Whatever looks like a figure is left out, with its unit. */
function captionsOf(lines: Lines): string[] {
  return lines.flatMap((cells, line) =>
    cells.flatMap((cell, at) => {
      const [before = "", text = ""] = [cells[at - 1], cell].map(unitText);
      if (BARE_UNIT.test(text) && before !== "") return parseDecimal(before) ? [] : [`${before} ${text}`];
      const below = lines[line + 1]?.length === cells.length ? lines[line + 1]?.[at] : undefined;
      if (!STARTS_WITH_UNIT.test(text) && [cells[at + 1], below].some((each) => isFigureOf(text, each))) return [];
      return text.replace(YEAR, "").replace(QUANTITY, "") || [];
    }),
  );
}

/** Each cell that is not about a known figure, with the word for "unit" that may stand in the cell before it. */
function unexplained(lines: Lines): string[] {
  return lines.flatMap((cells, line) =>
    cells.flatMap((cell, at) => {
      const [twoBefore = "", before = "", text = "", after = ""] = [-2, -1, 0, 1].map((step) =>
        unitText(cells[at + step]),
      );
      if (/^(単位|units?):?$/.test(before)) return `単位:${text}`;
      if (/(乗率|倍率|係数|multiplier|scale)[):]?$/.test(text)) return `${text} ${after}`;
      const above = lines[line - 1]?.length === cells.length ? unitText(lines[line - 1]?.[at]) : "";
      const labels = BARE_UNIT.test(text)
        ? [twoBefore, before]
        : /^[\d,.]+ ?[千万]?[km]wh?$|^x\d+$/.test(text)
          ? [before, above]
          : [];
      // One cell may hold a figure and then the table's unit.
      const pieces = text.split(/(?<=\d ?[km]wh?[)\]】]?)[ 、/]+|[ 、](?=[([【]?単位)/);
      return pieces.filter((piece) => ![piece, ...labels].some((label) => KNOWN_FIGURE.test(label)));
    }),
  );
}

export function unitInLines(lines: Lines): Said<UnitName> | undefined {
  const captions = captionsOf(lines).filter((text) => !CAPACITY.test(text) || SAYS_UNIT.test(text));
  const plain = captions.filter((text) => !PEAK.test(text) && !CAPACITY.test(text));
  const found = (read: (text: string) => UnitName | undefined): { value: UnitName; text: string }[] =>
    plain.flatMap((text) => [read(text)].flatMap((value) => (value ? [{ value, text }] : [])));
  const stated = found((text) => unitIn(text.split(SAYS_UNIT)[1] ?? ""));
  const [first, ...more] =
    stated.length > 0 ? stated : found((text) => unitIn(text) ?? (text.includes("平均電力") ? "kw" : undefined));
  const others = unexplained(lines);
  const foreign = others.find((text) => SAYS_UNIT.test(text) && hasOtherUnit(text));
  if (foreign && stated.length === 0) return { text: foreign };
  if (first) {
    const other = more.find(({ value }) => value !== first.value);
    return other ? { text: `${first.text}, ${other.text}` } : { ...first, isStated: stated.length > 0 };
  }
  const text =
    captions.find((each) => DEMAND.test(each) || unitIn(each) === "kw") ??
    // What passed for a figure under a label that is not known, as `第2 kW` does, may be the table's unit after all.
    others.find((each) => (unitIn(each) ?? "kwh") !== "kwh");
  return text === undefined ? undefined : { text };
}

export function scaleInLines(lines: Lines): Said<string> | undefined {
  const said = unexplained(lines).flatMap((text) =>
    [scaleIn(text)].flatMap((value) => (value ? [{ value, text }] : [])),
  );
  const [first] = said;
  const open = said.find(({ value }) => value === "unclear" || value !== first?.value);
  if (open || !first) return open && { text: open.text };
  // Beside a number, it is that figure's scale for certain, and perhaps the table's.
  return captionsOf(lines).some((text) => scaleIn(text) === first.value) ? first : { text: first.text };
}
