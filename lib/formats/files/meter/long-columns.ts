// Which columns of a table with a row a half hour say when each row is.
import { meterFileMessages } from "@/lib/i18n/messages/meter-files";
import { HALF_HOURS_PER_DAY } from "@/lib/terms/calendar";
import { bareKey, plainCell } from "../cells";
import { codeAsClock, parseClock, parseCode, parseDateTime, type Clock } from "../date-cells";
import { refusalAt } from "../findings";
import type { Table } from "../layout";
import { nameOfColumn, picked } from "./choose";
import type { Collector } from "./collector";
import { allColumns, columnsThatRead, columnsWhere, isDateHeading, isPlainDateHeading, sampleOf } from "./columns";
import { assembledDate, inColumn, isPartHeading, isWrittenDate, partColumn, type When } from "./dates";
import { requireHalfHours, spanIn } from "./intervals";
import { isValueHeading } from "./measures";

const TIME = /時刻|時間|時限|コマ|^(開始|終了|コード|from|to|start|end|code)$|time|slot|period|interval|half-?hour/;
const START = /開始|start|from|begin/;
const END = /終了|end|^to$/;

export const isTimeHeading = (key: string): boolean => TIME.test(bareKey(key));

export const isWhenHeading = (key: string): boolean =>
  (isDateHeading(key) || isTimeHeading(key) || isPartHeading(key)) && !isValueHeading(key);

/** A row above the header may pair the same words with figures, which a header never has. */
export const isLongHeader = (keys: readonly string[]): boolean =>
  (keys.some(isValueHeading) || new Set(keys.filter(isPartHeading)).size > 2) &&
  keys.some((key) => isWhenHeading(key) && !isPartHeading(key)) &&
  !keys.some((key) => /^\d[\d.,/-]*(kwh?)?$/.test(key));

export interface Moments {
  date: When;
  /** Undefined where the time is written with the date. */
  time: When | undefined;
  /** What the heading says of a bare time. */
  times: "start" | "end" | undefined;
  parseTime(cell: string): Clock | undefined;
}

/** A bare 1 is the first code or Excel's 24:00, and 30 a code or 0:30, so the column as a whole decides. */
function timeParser(sample: readonly string[]): Moments["parseTime"] {
  const mostly = (test: (cell: string) => boolean): boolean => sample.filter(test).length * 2 > sample.length;
  if (mostly((cell) => parseCode(cell) !== undefined)) return codeAsClock;
  const isDigits = (cell: string): boolean => /^\d+$/.test(plainCell(cell));
  return mostly(isDigits) ? (cell) => parseClock(isDigits(cell) ? plainCell(cell).padStart(4, "0") : cell) : parseClock;
}

/** With both ends of the half hour in the table, its start is the one to go by. */
const whenColumns = (table: Table): number[] =>
  columnsWhere(table, (key) => isWhenHeading(key) && !isPartHeading(key)).sort(
    (a, b) => Number(END.test(table.keys[a] ?? "")) - Number(END.test(table.keys[b] ?? "")),
  );

/** The times of day that stand apart from any date: under a heading that says so, in 時 and 分, or plainly written. */
export function findTime(table: Table, dateColumns: readonly number[]): When | undefined {
  const isFree = (column: number): boolean => !dateColumns.includes(column);
  const headed = whenColumns(table).filter((column) => isFree(column) && isTimeHeading(table.keys[column] ?? ""));
  const [readable] = columnsThatRead(table, headed, (cell) => codeAsClock(cell) ?? parseClock(cell));
  const [hour, minute] = [partColumn(table, "hour"), partColumn(table, "minute")];
  if (readable === undefined && hour !== undefined) {
    const digits = (cell = ""): string => plainCell(cell).replace(/[時分]$/, "");
    return {
      columns: minute === undefined ? [hour] : [minute, hour],
      textOf: ({ cells }) =>
        cells[hour] ? `${digits(cells[hour])}:${digits(cells[minute ?? -1]).padStart(2, "0")}` : "",
    };
  }
  const isClock = (cell: string): boolean => spanIn(cell) !== undefined && !isWrittenDate(cell);
  const hasBareCodes =
    table.keys[0] === "" && isFree(0) && sampleOf(table, 0).every((cell) => parseCode(cell) !== undefined);
  const unheaded =
    columnsThatRead(table, allColumns(table).filter(isFree), isClock)[0] ??
    (hasBareCodes && sampleOf(table, 0).length === HALF_HOURS_PER_DAY ? 0 : undefined);
  const column = readable ?? headed[0] ?? unheaded;
  return column === undefined ? undefined : inColumn(column);
}

export function momentsOf(table: Table, date: When, time: When | undefined): Moments {
  const [column = 0] = (time ?? date).columns;
  const place = { ...table.place, column: table.headings[column] };
  const sample = table.sample.map((time ?? date).textOf).filter((cell) => cell.trim() !== "");
  requireHalfHours(place, sample);
  const heading = table.keys[column] ?? "";
  const isUtc = /(utc|gmt)(?!\+0?9)|世界時/.test(heading + (table.units[column] ?? "").toLowerCase());
  if (isUtc && !sample.every((cell) => /(z|utc|\+\d\d:?\d\d)$/i.test(cell))) {
    throw refusalAt(
      place,
      meterFileMessages.text((words) => words.notJapaneseTime),
    );
  }
  return {
    date,
    time,
    times: START.test(heading) === END.test(heading) ? undefined : START.test(heading) ? "start" : "end",
    parseTime: timeParser(sample),
  };
}

export function longMoments(table: Table, collector: Collector): Moments {
  const keyOf = (column: number): string => table.keys[column] ?? "";
  const offered = allColumns(table).map((column) => ({ column, name: nameOfColumn(table, column) }));
  const [givenDate, givenTime] = (["dateColumn", "timeColumn"] as const).map(
    (option) => picked(table, collector, option, offered)?.column,
  );
  const candidates = whenColumns(table);
  const headed = givenDate === undefined ? columnsThatRead(table, candidates, parseDateTime) : [givenDate];
  const assembled = headed.length > 0 ? undefined : assembledDate(table, collector);
  const written =
    headed.length > 0 || assembled?.columns.length
      ? []
      : columnsThatRead(
          table,
          columnsWhere(table, (key) => !isWhenHeading(key)),
          isWrittenDate,
        );
  const dates = [...headed, ...written];

  const timeOfDay = (cell: string): number => (parseDateTime(cell)?.clock?.halfHours ?? 0) % HALF_HOURS_PER_DAY;
  const plain = dates.find((column) => isPlainDateHeading(keyOf(column)));
  const timed = dates.find((column) => {
    const times = new Set(sampleOf(table, column).map(timeOfDay));
    // The same time on every row of another column is when the file was made.
    return times.size > 1 || (!times.has(0) && times.size > 0 && (plain ?? column) === column);
  });
  const column =
    timed ?? plain ?? dates[0] ?? (assembled ? undefined : candidates.find((each) => isDateHeading(keyOf(each))));
  const date = column === undefined ? assembled : inColumn(column);
  if (!date)
    throw refusalAt(
      table.place,
      meterFileMessages.text((words) => words.noDateColumn),
    );
  if (givenTime !== undefined) return momentsOf(table, date, givenTime === column ? undefined : inColumn(givenTime));
  return momentsOf(table, date, timed === undefined ? findTime(table, date.columns) : undefined);
}
