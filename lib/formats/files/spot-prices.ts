// JEPX's day-ahead results: a row a half hour, a column an area.
import Decimal from "decimal.js";
import { fileMessages } from "@/lib/i18n/messages/files";
import { meterFileMessages } from "@/lib/i18n/messages/meter-files";
import { rateFileMessages } from "@/lib/i18n/messages/rate-files";
import { termsMessages } from "@/lib/i18n/messages/terms";
import { AREAS, type Area } from "@/lib/terms/areas";
import { dayNumberOf, daysInMonth, HALF_HOURS_PER_DAY, monthOf, type Month } from "@/lib/terms/calendar";
import { GAP } from "@/lib/terms/half-hours";
import { bareKey, isBlank, parseDecimal, remembering } from "./cells";
import { parseCode, parseDay } from "./date-cells";
import { refusalAt, type Findings } from "./findings";
import type { Table } from "./layout";
import type { FileSource } from "./source";
import { noData, readTables, type RowReader } from "./table";

export interface SpotMonth {
  area: Area;
  month: Month;
  /** Every half hour of the month, `GAP` where the file has no price. */
  priceSen: Int32Array;
}

const DATE = /^(受渡日|年月日|日付|(delivery)?date)$/;
const CODE = /^(時刻コード|コマ|(time)?code)$/;
const MOST_SEN = 10_000_000;
// JEPX began in 2005.
const [FIRST_DAY, LAST_DAY] = ["2005-01-01", "2099-12-31"];

const areaOf = (key: string): Area | undefined =>
  AREAS.find((area) => [`エリアプライス${termsMessages.ja.areas[area]}`, `areaprice${area}`].includes(bareKey(key)));

const columnOf = (keys: readonly string[], heading: RegExp): number =>
  keys.findIndex((key) => heading.test(bareKey(key)));

function parseSen(cell: string): number | undefined {
  if (isBlank(cell)) return GAP;
  const sen = new Decimal(parseDecimal(cell) ?? NaN).times(100).toDecimalPlaces(6);
  return sen.isInteger() && sen.gte(0) && sen.lte(MOST_SEN) ? sen.abs().toNumber() : undefined;
}

function rowReader(table: Table, months: Map<string, SpotMonth>, findings: Findings): RowReader {
  const [dateColumn, codeColumn] = [columnOf(table.keys, DATE), columnOf(table.keys, CODE)];
  const areaColumns = new Map<Area, number>();
  for (const [column, area] of table.keys.map(areaOf).entries()) {
    if (area && areaColumns.has(area)) {
      throw refusalAt(
        { ...table.place, column: table.headings[column] },
        fileMessages.text((words) => words.repeatedColumn),
      );
    }
    if (area) areaColumns.set(area, column);
  }
  const dayOf = remembering(parseDay);
  const senOf = remembering(parseSen);

  function pricesOf(area: Area, month: Month): Int32Array {
    const known = months.get(month + area);
    const priceSen = known?.priceSen ?? new Int32Array(daysInMonth(month) * HALF_HOURS_PER_DAY).fill(GAP);
    if (!known) months.set(month + area, { area, month, priceSen });
    return priceSen;
  }

  return {
    row(row) {
      const [date = "", code = ""] = [row.cells[dateColumn], row.cells[codeColumn]];
      const [day, halfHour] = [dayOf(date), parseCode(code)];
      if (!day || day < FIRST_DAY || day > LAST_DAY) {
        return findings.problem(
          table.placeOf(row, dateColumn),
          fileMessages.text((words) => words.notDay(date)),
        );
      }
      if (halfHour === undefined) {
        return findings.problem(
          table.placeOf(row, codeColumn),
          meterFileMessages.text((words) => words.notCode(code)),
        );
      }
      const index = (dayNumberOf(day) - 1) * HALF_HOURS_PER_DAY + halfHour;
      for (const [area, column] of areaColumns) {
        const cell = row.cells[column] ?? "";
        const sen = senOf(cell);
        const prices = pricesOf(area, monthOf(day));
        if (sen !== undefined && prices[index] === GAP) prices[index] = sen;
        else if (sen !== GAP && sen !== prices[index]) {
          const problem = rateFileMessages.text((words) =>
            sen === undefined ? words.notPrice(cell) : words.twoPrices,
          );
          return findings.problem(table.placeOf(row, column), problem);
        }
      }
    },
  };
}

/** By month, then area. */
export async function readSpotPrices(file: FileSource, findings: Findings): Promise<SpotMonth[]> {
  const months = new Map<string, SpotMonth>();
  await readTables(
    file,
    {
      expected: rateFileMessages.text((words) => words.spotColumns),
      isHeader: (keys) => columnOf(keys, DATE) >= 0 && columnOf(keys, CODE) >= 0 && keys.some(areaOf),
      begin: (table) => rowReader(table, months, findings),
    },
    findings,
  );
  if (months.size === 0) throw noData(file);
  return [...months.values()].sort(
    (a, b) => a.month.localeCompare(b.month) || AREAS.indexOf(a.area) - AREAS.indexOf(b.area),
  );
}
