// A row a day, a column a half hour.
import { parseDecimal, plainCell } from "@/lib/formats/files/cells";
import type { Row } from "@/lib/formats/files/delimited";
import { fileMessages } from "@/lib/i18n/messages/files";
import { meterFileMessages } from "@/lib/i18n/messages/meter-files";
import { HALF_HOURS_PER_DAY, toEpochDay } from "@/lib/terms/calendar";
import { bareKey, remembering } from "../cells";
import { parseClock, parseCode, parseDay } from "../date-cells";
import { refusalAt } from "../findings";
import { isTotalLabel, type Table } from "../layout";
import type { RowReader } from "../table";
import { nameOfColumn, picked } from "./choose";
import type { Collector, MeterOptions } from "./collector";
import {
  columnsThatRead,
  columnsWhere,
  isDateHeading,
  isPlainDateHeading,
  sitesOf,
  supplyPointColumn,
} from "./columns";
import { assembledDate, inColumn, isWrittenDate, type When } from "./dates";
import { requireHalfHours, spanIn } from "./intervals";
import { wantedRows } from "./labelled-rows";
import { withMergedCells } from "./merged-cells";
import { unitsOf } from "./units";

// Low enough to recognise an hourly table, which is then refused for what it lacks.
const LEAST_TIME_COLUMNS = 20;

const timeIn = (key: string): string =>
  bareKey(key).replace(/^[^\d午]*?(使用量|電力量?|時刻コード|コマ|kwh?|slot)|の?(使用量|電力量?|[km]?wh?)$/g, "");

/** What a heading says besides its half hour. */
const withoutTime = (heading: string): string =>
  plainCell(heading).replace(/\d\d?[:時](\d\d分?)?(:00)?|^\d\d?(?![\d.,/])|^[01]?\.\d+$|\(\d\d?\)/g, "");

/** Times as such, of any length. Codes need a heading of dates beside them, or any row of numbers would do. */
export const hasTimesAcross = (cells: readonly string[]): boolean =>
  new Set(cells.map((cell) => spanIn(cell)?.start)).size > LEAST_TIME_COLUMNS;

export const isWideHeader = (keys: readonly string[]): boolean =>
  keys.some(isDateHeading) &&
  keys.map(timeIn).filter((time) => parseCode(time) !== undefined || parseClock(time)).length >= LEAST_TIME_COLUMNS;

/** Half hours under a row that has the other headings. A row of data would have a date where this has nothing. */
export const isSecondWideHeaderRow = (upper: readonly string[], lower: readonly string[]): boolean =>
  upper.some(isDateHeading) &&
  upper.every((key, column) => !isDateHeading(key) || !lower[column]) &&
  isWideHeader([...upper.filter(isDateHeading), ...new Set(lower)]);

/** The half hour of each column, where it has one. */
function halfHoursOf(keys: readonly string[], times: MeterOptions["times"]): (number | undefined)[] {
  const codes = keys.map(timeIn).map(parseCode);
  if (codes.filter((code) => code !== undefined).length >= LEAST_TIME_COLUMNS) return codes;
  const clocks = keys.map(timeIn).map(parseClock);
  const bare = clocks.flatMap((clock) => (clock && !clock.isRange ? [clock.halfHours] : []));
  // Excel shows a last column of 24:00 as 0:00.
  const isEnd = bare.includes(HALF_HOURS_PER_DAY) || (times ? times === "end" : bare[0] === 1 && bare.at(-1) === 0);
  return clocks.map((clock) =>
    clock && !clock.isRange && isEnd ? (clock.halfHours || HALF_HOURS_PER_DAY) - 1 : clock?.halfHours,
  );
}

/** The column of each half hour. */
function timeColumns(table: Table, { options }: Collector): number[] {
  requireHalfHours(
    table.place,
    table.keys.map(timeIn).filter((time) => /\d/.test(time)),
  );
  const halfHours = halfHoursOf(table.keys, options.times);
  return Array.from({ length: HALF_HOURS_PER_DAY }, (_, halfHour) => {
    const column = halfHours.indexOf(halfHour);
    const last = halfHours.lastIndexOf(halfHour);
    if (column < 0)
      throw refusalAt(
        table.place,
        meterFileMessages.text((words) => words.noTimeColumn(halfHour)),
      );
    if (last === column) return column;
    throw refusalAt(
      { ...table.place, column: table.headings[last] },
      fileMessages.text((words) => words.repeatedColumn),
    );
  });
}

function dateOf(table: Table, collector: Collector): When {
  const dated = columnsWhere(table, isDateHeading);
  const readable = columnsThatRead(table, dated, parseDay);
  const whole = readable.find((column) => isPlainDateHeading(table.keys[column] ?? "")) ?? readable[0];
  const others = columnsWhere(table, (key) => !/\d/.test(key));
  const given = picked(
    table,
    collector,
    "dateColumn",
    others.map((column) => ({ column, name: nameOfColumn(table, column) })),
  );
  const unheaded = dated.length > 0 ? undefined : columnsThatRead(table, others, isWrittenDate)[0];
  const column = given?.column ?? whole ?? unheaded;
  const date = column === undefined ? assembledDate(table, collector) : inColumn(column);
  if (date ?? dated[0] !== undefined) return date ?? inColumn(dated[0] ?? 0);
  throw refusalAt(
    table.place,
    meterFileMessages.text((words) => words.noDateColumn),
  );
}

export function wideReader(table: Table, collector: Collector): RowReader {
  const columns = timeColumns(table, collector);
  const date = dateOf(table, collector);
  const hasValues = ({ cells }: Row): boolean =>
    columns.filter((column) => parseDecimal(cells[column] ?? "")).length > 2;
  const [day, ...coarser] = date.columns;
  const isData = (row: Row): boolean => (day === undefined ? hasValues(row) : /\p{Nd}/u.test(row.cells[day] ?? ""));
  return withMergedCells(table, collector, { columns: [supplyPointColumn(table), ...coarser], isData }, (filled) =>
    dayReader(filled, collector, { columns, date, hasValues }),
  );
}

function dayReader(
  table: Table,
  collector: Collector,
  { columns, date, hasValues }: { columns: number[]; date: When; hasValues(row: Row): boolean },
): RowReader {
  const rows = wantedRows(table, collector, { whenOf: date.textOf, values: columns });
  const onUnit = collector.methodOf(table, { layout: "wide", date, values: rows?.label ?? columns });
  const units = unitsOf(table, { columns, impliedUnit: "kwh", labelOf: withoutTime, onUnit }, collector);
  const sites = sitesOf(table, collector);
  const [dateColumn] = date.columns;
  const epochDayOf = remembering((cell) => {
    const day = parseDay(cell);
    return day === undefined ? undefined : toEpochDay(day);
  });

  return {
    isData: (row) => (dateColumn === undefined ? hasValues(row) : epochDayOf(date.textOf(row)) !== undefined),
    isUnlabelled: ({ cells }) =>
      cells.slice(0, Math.max((dateColumn ?? 0) + 1, Math.min(...columns))).every((cell) => !cell.trim()),
    note: units.checkNote,
    row(row) {
      const cell = date.textOf(row);
      const epochDay = epochDayOf(cell);
      if (epochDay === undefined) {
        if (isTotalLabel(cell)) return;
        return collector.findings.problem(
          table.placeOf(row, dateColumn),
          fileMessages.text((words) => words.notDay(cell)),
        );
      }
      if (rows?.has(row) === false) return;
      const series = sites.seriesOf(row);
      if (!series) return;
      const values = series.day(epochDay);
      const rowUnit = units.of(row);
      for (let halfHour = 0; halfHour < HALF_HOURS_PER_DAY; halfHour++) {
        const column = columns[halfHour] ?? 0;
        const problem = collector.put(values, halfHour, row.cells[column] ?? "", rowUnit);
        // One a row, or two copies of a day would fill the list.
        if (problem) return collector.findings.problem(table.placeOf(row, column), problem);
      }
      const percent = sites.powerFactorOf(row);
      if (percent !== undefined) series.notePowerFactor(epochDay, percent);
    },
    end() {
      for (const [supplyPoint, series] of sites.all) collector.add(supplyPoint, series);
    },
  };
}
