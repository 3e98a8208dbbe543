// Headers that their words alone do not give away: in several rows, with merged cells, or with headings of their own.
import { HALF_HOURS_PER_DAY } from "@/lib/terms/calendar";
import { cleanCell, headingKey, parseDecimal, parseSupplyPoint, plainCell } from "../cells";
import type { Row } from "../delimited";
import { isFilled, isTotalLabel, isUnitsRow, type Header } from "../layout";
import { LIMITS } from "../limits";
import { isSupplyPointHeading } from "./columns";
import { isWrittenDate } from "./dates";
import { spanIn } from "./intervals";
import { isTimeHeading, isWhenHeading } from "./long-columns";
import { hasTimesAcross, isWideHeader } from "./wide";

/** So many times one under another are data, and not a title's period and the day it was printed. */
const RUN = 4;
const MOST_HEADER_ROWS = 6;
const ROW_LABEL = /^(名称|項目|単位|回路|種別|計測|測定|チャ[ンネ]|曜日|ch|name|item|unit|channel)/;
const UNIT_ALONE = /^[×x]?[\d./千万]* ?[a-z]{0,2}wh?$|^(k?var?h?|[kmg]j|%)$/i;

const isNumber = (cell = ""): boolean => parseDecimal(cell) !== undefined && !parseSupplyPoint(cell);

const isMoment = (cell = ""): boolean =>
  /^\W*[\drh令午]/i.test(plainCell(cell)) &&
  (spanIn(cell) !== undefined || (/^\d{12}/.test(cell) && isWrittenDate(cell)));

/** The column in which a run of times, or of codes under a heading for them, starts at the first of `rows`. */
function runColumn(rows: readonly Row[], above: readonly Row[]): number {
  if (rows.length < RUN) return -1;
  return (rows[0]?.cells ?? []).findIndex((_, column) => {
    const cells = rows.map((row) => row.cells[column] ?? "");
    if (cells.every(isMoment)) return new Set(cells).size > 1;
    return (
      cells.every((cell, at) => Number(cell) === at + 1) &&
      above.some(
        ({ cells: upper }) =>
          isTimeHeading(headingKey(upper[column] ?? "")) ||
          (upper[column] === "" && isWrittenDate(upper[column + 1] ?? "")),
      )
    );
  });
}

/** One heading a column. A merged cell stands over the columns to its right, as far as the row under it goes on. */
function joined(stack: readonly Row[], firstFigure: number): string[] {
  const width = Math.max(...stack.map(({ cells }) => cells.length));
  const parts = Array.from({ length: width }, (): string[] => []);
  for (const [level, { cells }] of stack.entries()) {
    let spanning = "";
    for (const [column, own] of parts.entries()) {
      const cell = cleanCell(cells[column] ?? "");
      const key = headingKey(cell);
      if (column < firstFigure) {
        // Here an upper row has its own label, such as 単位, which is not that of the dates under it.
        if (isFilled(cell) && (!ROW_LABEL.test(key) || isWhenHeading(key) || stack.length === 1)) own.push(cell);
        continue;
      }
      const hasLower = stack.slice(level + 1).some((row) => isFilled(row.cells[column] ?? ""));
      spanning = isFilled(cell) ? cell : hasLower && own.length === 0 ? spanning : "";
      const part = isFilled(cell) ? cell : spanning;
      if (part && own.at(-1) !== part) own.push(part);
    }
  }
  return parts.map((own) =>
    own
      .reduce((heading, part) => (UNIT_ALONE.test(plainCell(part)) ? `${heading}(${part})` : `${heading} ${part}`), "")
      .trim(),
  );
}

/** A wide header's last row may give its times once more, or the two halves of each hour that is merged over them. */
function withLowerTimes(header: Header, rows: readonly Row[]): Header {
  const upper = header.row.cells;
  const lower = rows.find(({ number }) => number === header.row.number + 1);
  if (!lower || lower.cells.some(isWrittenDate)) return header;
  if (hasTimesAcross(lower.cells)) return { ...header, row: { number: lower.number, cells: upper } };
  const halves = lower.cells.map((cell) => /^:?(0?0|30|前半|後半)分?(?:[-~].*)?$/.exec(plainCell(cell))?.[1]);
  const first = halves.findIndex(Boolean);
  const isSecond = (half = ""): boolean => half === "30" || half === "後半";
  const day = halves.slice(first, first + HALF_HOURS_PER_DAY);
  if (day.length < HALF_HOURS_PER_DAY || day.some((half, at) => !half || isSecond(half) !== (at % 2 === 1)))
    return header;
  const cells = Array.from({ length: Math.max(upper.length, lower.cells.length) }, (_, column) => {
    const at = column - first;
    if (at < 0 || at >= HALF_HOURS_PER_DAY) return upper[column] || (lower.cells[column] ?? "");
    return `${parseInt(plainCell(upper[column - (at % 2)] ?? ""))}:${at % 2 ? "30" : "00"}~`;
  });
  return { ...header, row: { number: lower.number, cells } };
}

/** Goes by where the data begins. `found` is the header that the words gave, which is kept unless it has more rows. */
export function findStackedHeader(head: readonly Row[], found: Header | undefined): Header | undefined {
  const top = head.slice(0, LIMITS.rowsAboveHeader + MOST_HEADER_ROWS + RUN);
  const rows = top.filter(
    ({ cells }) => cells.length <= LIMITS.columns && cells.some(isFilled) && !isTotalLabel(cells[0] ?? ""),
  );
  if (found && (isWideHeader(found.row.cells.map(headingKey)) || hasTimesAcross(found.row.cells)))
    return withLowerTimes(found, rows);
  // A title such as デマンド日報 with its date has the words of a header too.
  const wide = rows.find(
    ({ number, cells }) => number < (found?.row.number ?? Infinity) + MOST_HEADER_ROWS && hasTimesAcross(cells),
  );
  if (wide) return withLowerTimes({ at: head.indexOf(wide), row: wide, isGuessed: true }, rows);

  const from = found ? rows.findIndex(({ number }) => number > found.row.number) : 1;
  const timeColumnAt = (at: number): number =>
    runColumn(rows.slice(at, at + RUN), rows.slice(Math.max(0, at - MOST_HEADER_ROWS), at));
  const first = rows.findIndex(
    (_, at) => at >= from && (!found || at < from + MOST_HEADER_ROWS) && timeColumnAt(at) >= 0,
  );
  if (from < 1 || first < 0) return found;
  const [timeColumn, data] = [timeColumnAt(first), rows.slice(first, first + RUN)];
  const figures = (data[0]?.cells ?? []).flatMap((_, column) =>
    column > timeColumn && data.some(({ cells }) => isNumber(cells[column])) ? [column] : [],
  );
  const firstFigure = timeColumn + 1;
  const overFigures = ({ cells }: Row): string[] => cells.slice(firstFigure).filter(isFilled);

  const isUpper = (row: Row | undefined, lower: Row | undefined): boolean => {
    if (!row || row.number + 1 !== lower?.number || overFigures(row).length === 0) return false;
    const keys = row.cells.slice(0, firstFigure).filter(isFilled).map(headingKey);
    return keys.every(
      (key) =>
        !/\d|出力|作成/.test(key) &&
        (ROW_LABEL.test(key) || isWhenHeading(key) || (isSupplyPointHeading(key) && overFigures(row).length > 1)),
    );
  };
  const between = found ? rows.slice(from, first) : [];
  // A first row of data with a mistake in it is no heading.
  const isHeading = (row: Row): boolean =>
    !row.cells.slice(0, firstFigure).some((cell) => /\p{Nd}/u.test(cell)) &&
    overFigures(row).length > 0 &&
    (!overFigures(row).some(isNumber) || overFigures(row).length > 27);
  if (!between.every(isHeading)) return found;

  const keys = figures.map((column) => headingKey(found?.row.cells[column] ?? ""));
  const needsUpper =
    !found ||
    (keys.length > 1 && (new Set(keys).size < keys.length || keys.some((key) => key === "" || UNIT_ALONE.test(key))));
  let start = (found ? from : first) - 1;
  while (needsUpper && first - start < MOST_HEADER_ROWS && isUpper(rows[start - 1], rows[start])) start--;
  const stack = rows.slice(start, first);
  const [upper, lower] = [stack[0], stack.at(-1)];
  if (found && start === from - 1 && (between.length === 0 || (between.length === 1 && between.every(isUnitsRow))))
    return found;
  if (!upper || !lower || figures.length === 0 || stack.every((row) => overFigures(row).length === 0)) return found;
  return {
    at: head.indexOf(upper),
    row: { number: lower.number, cells: joined(stack, firstFigure) },
    isGuessed: !found,
  };
}
