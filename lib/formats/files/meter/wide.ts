// A row a day, a column a half hour.
import { fileMessages } from "@/lib/i18n/messages/files";
import { meterFileMessages } from "@/lib/i18n/messages/meter-files";
import { HALF_HOURS_PER_DAY, toEpochDay } from "@/lib/terms/calendar";
import { bareKey, remembering } from "../cells";
import { parseClock, parseCode, parseDay } from "../date-cells";
import { refusalAt } from "../findings";
import { isTotalLabel, type Table } from "../layout";
import type { RowReader } from "../table";
import type { Collector, MeterOptions } from "./collector";
import { columnsThatRead, columnsWhere, isDateHeading, isPlainDateHeading, sitesOf } from "./columns";
import { unitsOf } from "./units";

// Low enough to recognise an hourly table, which is then refused for what it lacks.
const LEAST_TIME_COLUMNS = 20;

const timeIn = (key: string): string =>
  bareKey(key).replace(/^[^\d午]*?(使用量|電力量?|時刻コード|コマ|kwh?|slot)|の?(使用量|電力量?|[km]?wh?)$/g, "");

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

export function wideReader(table: Table, collector: Collector): RowReader {
  const columns = timeColumns(table, collector);
  const units = unitsOf(table, columns, collector);
  const sites = sitesOf(table, collector);
  const dated = columnsWhere(table, isDateHeading);
  const readable = columnsThatRead(table, dated, parseDay);
  const dateColumn =
    readable.find((column) => isPlainDateHeading(table.keys[column] ?? "")) ?? readable[0] ?? dated[0] ?? 0;
  const epochDayOf = remembering((cell) => {
    const day = parseDay(cell);
    return day === undefined ? undefined : toEpochDay(day);
  });

  return {
    isData: (row) => epochDayOf(row.cells[dateColumn] ?? "") !== undefined,
    isUnlabelled: ({ cells }) =>
      cells.slice(0, Math.max(dateColumn + 1, Math.min(...columns))).every((cell) => !cell.trim()),
    note: units.checkNote,
    row(row) {
      const date = row.cells[dateColumn] ?? "";
      const epochDay = epochDayOf(date);
      if (epochDay === undefined) {
        if (isTotalLabel(date)) return;
        return collector.findings.problem(
          table.placeOf(row, dateColumn),
          fileMessages.text((words) => words.notDay(date)),
        );
      }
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
