// Tells a table's header and data from what people put around them.
import { cleanCell, headingKey } from "./cells";
import type { Row } from "./delimited";
import type { Place } from "./findings";
import { LIMITS } from "./limits";

export interface Table {
  /** The header row. */
  place: Place;
  headings: string[];
  /** Each heading as `headingKey` gives it. */
  keys: string[];
  /** The units row under the header, by column; empty if there is none. */
  units: string[];
  lastHeaderRow: number;
  /** The filled cells of each row above the header. */
  titles: string[][];
  /** Those of the sheet's first table, which may speak for the tables under it too. */
  firstTitles: string[][];
  /** The first rows of data, for telling how a column is written. */
  sample: Row[];
  /** Its header's words did not show it to be of this kind, so it may be a table of something else. */
  isGuessed: boolean;
  placeOf(row: Pick<Row, "number">, column?: number): Place;
}

export interface Header {
  /** Where it starts among the sheet's first rows. */
  at: number;
  /** All its rows as one, under the number of the last. */
  row: Row;
  /** Upper cells that the lower row replaces, which become a title. */
  covered?: string[];
  isGuessed?: boolean;
}

export interface HeaderShape {
  isHeader(keys: readonly string[]): boolean;
  /** For a header of two rows, as merged cells make it. */
  isSecondHeaderRow?(upper: readonly string[], lower: readonly string[]): boolean;
  /** For a kind whose data can be told by its looks: the last word on the header that was `found`, or on there being none. */
  findByData?(head: readonly Row[], found: Header | undefined): Header | undefined;
}

export const SAMPLE_ROWS = 200;
/** How far under a title that has a header's words the real header may be. */
const TITLE_ROWS = 10;
const UNIT =
  /[km]w|キロワット|^[([【]?(単位:?)?(wh?|kva|[千万]?円(\/.*)?|(yen|jpy)(\/.*)?|%|単位|units?|y{2,4}\W?mm.*|hh?:mm.*)[)\]】]?$/;
const TOTAL_OF = /総|月間?|日|期間|(使用)?電力量|使用量|[\d/.年月日-]+分?の?|grand|sub|monthly|daily/.source;
const TOTAL_WORD = /[合小集累]?計|平均|最大|最小|月間使用量|totals?|sum|average|maximum|minimum/.source;
const TOTAL_WHAT = /値|(使用|需要)?電力量?|使用量|金額|デマンド|kwh?|\d+[件日]/.source;
const TOTAL = new RegExp(`^[【[(<]?(${TOTAL_OF})?(${TOTAL_WORD})(${TOTAL_WHAT})?[】\\])>]?:?(\\(.*\\))?$`);
const NOTE = /^(※|\*|#\s|注[):\d意記]|\(注|\(?単位|備考|出典|出力日|作成日|以上$|(notes?|source|units?):)/i;

export const isTotalLabel = (cell: string): boolean => TOTAL.test(headingKey(cell));

/** Dashes alone, and the end-of-file mark of old programs, say nothing. */
export const isFilled = (cell: string): boolean => /[^\s\0\x1a\-‐–—―ー－]/.test(cell);

export const filledCells = ({ cells }: Row): string[] => cells.filter(isFilled).map(cleanCell);

export function isUnitsRow({ cells }: Row): boolean {
  const keys = cells.map(headingKey);
  return (
    keys.some((key) => UNIT.test(key)) &&
    !keys.some((key) =>
      /\d/.test(key.replace(/30(分|min)|22桁|^[([【×x単位:]*(0\.0*1|10+|1\/10+)[千万]?(?=[km]?w)/, "")),
    )
  );
}

const isHeaderAgain = ({ cells }: Row, { headings }: Table): boolean =>
  cells.some(isFilled) &&
  headings.every((heading, at) => cleanCell(cells[at] ?? "") === heading) &&
  cells.findLastIndex(isFilled) < headings.length;

/** Empty rows, totals, footnotes, and the title and header again where files were joined. */
export function isDecoration(row: Row, table: Table): boolean {
  const { cells } = row;
  const code = cells[0]?.charCodeAt(0) ?? 0;
  // Nearly every row starts with a supply point or a date, and is let through at once.
  if (code >= 0x30 && code <= 0x39 && cells.length > 1 && !cells[0]?.endsWith("計")) return false;
  const first = cells.findIndex(isFilled);
  if (first < 0) return true;
  const text = cleanCell(cells[first] ?? "");
  if (/^\d.*\d$/.test(text) && cells.findLastIndex(isFilled) > first) return false;
  if (isTotalLabel(text)) return true;
  if (text === table.headings[first] && isHeaderAgain(row, table)) return true;
  if (text === table.units[first]) return cells.every((cell, at) => cleanCell(cell) === (table.units[at] ?? ""));
  const isAlone = cells.findLastIndex(isFilled) === first;
  return isAlone && (NOTE.test(text.normalize("NFKC")) || table.titles.some(([title]) => title === text));
}

/** The header that starts at a row, if one does. */
function headerAt(head: readonly Row[], at: number, shape: HeaderShape): Header | undefined {
  const [upper, lower] = [head[at], head[at + 1]];
  if (!upper || upper.cells.length > LIMITS.columns) return undefined;
  const keys = upper.cells.map(headingKey);
  if (lower && lower.cells.length <= LIMITS.columns && shape.isSecondHeaderRow?.(keys, lower.cells.map(headingKey))) {
    const isCovered = (column: number): boolean => isFilled(lower.cells[column] ?? "");
    const length = Math.max(upper.cells.length, lower.cells.length);
    const cells = Array.from({ length }, (_, column) => (isCovered(column) ? lower : upper).cells[column] ?? "");
    const covered = filledCells({ ...upper, cells: upper.cells.filter((_, column) => isCovered(column)) });
    return { at, row: { number: lower.number, cells }, covered };
  }
  return shape.isHeader(keys) ? { at, row: upper } : undefined;
}

function findByWords(head: readonly Row[], shape: HeaderShape): Header | undefined {
  const first = head.slice(0, LIMITS.rowsAboveHeader + 1).findIndex((_, at) => headerAt(head, at, shape));
  if (first < 0) return undefined;
  const candidates = Array.from({ length: TITLE_ROWS }, (_, offset) => headerAt(head, first + offset, shape));
  const widths = candidates.map((each) => (each ? filledCells(each.row).length : 0));
  return candidates[widths.indexOf(Math.max(...widths))];
}

export function findTable(place: Place, head: readonly Row[], shape: HeaderShape): Table | undefined {
  const byWords = findByWords(head, shape);
  const found = shape.findByData?.(head, byWords) ?? byWords;
  if (!found) return undefined;
  const { at, row: header, covered, isGuessed = false } = found;

  const below = head.filter(({ number }) => number > header.number).slice(0, SAMPLE_ROWS);
  const next = below.find(({ cells }) => cells.some(isFilled));
  const unitsRow = next && isUnitsRow(next) ? next : undefined;
  const headings = header.cells.map(cleanCell);
  const titles = [...head.slice(0, at).map(filledCells), ...(covered ? [covered] : [])];
  const table: Table = {
    place: { ...place, row: header.number },
    headings,
    keys: headings.map(headingKey),
    units: unitsRow?.cells.map(cleanCell) ?? [],
    lastHeaderRow: (unitsRow ?? header).number,
    titles,
    firstTitles: titles,
    sample: [],
    isGuessed,
    placeOf: (row, column) => ({ ...place, row: row.number, column: headings[column ?? -1] }),
  };
  table.sample = below.filter((row) => row !== unitsRow && !isDecoration(row, table));
  return table;
}

/**
 * Looks among rows that are not data for the header again, under titles of its own or over other units, as when each
 * site has a table. Gives that table, and the rows that are no part of its head.
 */
export function findNextTable(table: Table, rows: readonly Row[]): { next: Table; others: Row[] } | undefined {
  const header = rows.find((row) => isHeaderAgain(row, table));
  if (!header) return undefined;
  const under = rows.find((row) => row.number > header.number && row.cells.some(isFilled));
  const unitsRow = under && isUnitsRow(under) ? under : undefined;
  // A fuller row than any title so far is data with a mistake in it.
  const mostCells = Math.max(2, ...table.firstTitles.map(({ length }) => length));
  const titleRows = rows.filter((row) => {
    const cells = filledCells(row);
    return row.number < header.number && cells.length > 0 && cells.length <= mostCells && !isTotalLabel(cells[0] ?? "");
  });
  const next: Table = {
    ...table,
    place: { ...table.place, row: header.number },
    titles: titleRows.length > 0 ? titleRows.map(filledCells) : table.titles,
    units: unitsRow?.cells.map(cleanCell) ?? table.units,
  };
  return {
    next,
    others: rows.filter((row) => row !== unitsRow && (!titleRows.includes(row) || isDecoration(row, table))),
  };
}
