// A row's date where no one cell holds it: it is split over columns, or some or all of it is in the title.
import { meterFileMessages } from "@/lib/i18n/messages/meter-files";
import { monthOf, type Day, type Month } from "@/lib/terms/calendar";
import { bareKey, parseDecimal, plainCell, remembering } from "../cells";
import { parseDay, parseMonth } from "../date-cells";
import type { Row } from "../delimited";
import type { Table } from "../layout";
import type { Collector } from "./collector";
import { columnsThatRead, columnsWhere, isDateHeading, sampleOf } from "./columns";

/** Where the rows have their date, or their time. */
export interface When {
  /** None if the title has it all. */
  columns: readonly number[];
  textOf(row: Row): string;
}

export const inColumn = (column: number): When => ({ columns: [column], textOf: ({ cells }) => cells[column] ?? "" });

const PARTS = {
  year: /^(年|西暦年?|year|yyyy)$/,
  month: /^(月|month)$/,
  yearMonth: /^(対象|使用)?年月$/,
  hour: /^(時|hour|hh)$/,
  minute: /^(分|min(ute)?)$/,
};

export const isPartHeading = (key: string): boolean => Object.values(PARTS).some((part) => part.test(bareKey(key)));

export const partColumn = (table: Table, part: keyof typeof PARTS): number | undefined =>
  columnsWhere(table, (key) => PARTS[part].test(bareKey(key)))[0];

/** Unlike a serial number, it is a date whatever its heading. */
export const isWrittenDate = (cell: string): boolean =>
  !/^\d{1,7}(\.\d+)?$/.test(plainCell(cell).replaceAll(",", "")) && parseDay(cell) !== undefined;

const DATE_IN_TEXT =
  /(?<!\d)(?:(?:令和|r) ?\d\d?|20\d\d) ?[-/.年] ?\d\d?(?!\d) ?(?:[-/.月] ?\d\d?(?![\d:]) ?日?|月)?|(?<![\d-])20\d{6}(?![\d-])/g;
/** A date after one of these is not the day of use. */
const OF_SOMETHING_ELSE =
  /(出力|作成|印刷|取得|更新|発行|契約|検針|請求|ダウンロード|created|printed|exported|issued|bill)\D{0,8}$/;

/** The one day, or else the one month, that the titles or the sheet's name give. */
export function periodInTitles({ titles, place }: Table): { day?: Day; month?: Month } {
  const datesIn = (line: readonly string[]): string[] => {
    const text = plainCell(line.join(" ").slice(0, 400)).toLowerCase();
    return [...text.matchAll(DATE_IN_TEXT)]
      .filter(
        ({ index, 0: date }) =>
          !OF_SOMETHING_ELSE.test(text.slice(0, index)) &&
          !/^分? ?(請求|検針|出力|作成|発行)(?![日年])/.test(text.slice(index + date.length)),
      )
      .map(([date]) => date.replaceAll(" ", ""));
  };
  const dates = [...titles, [place.sheet ?? ""]].flatMap(datesIn);
  const days = [...new Set(dates.flatMap((date) => parseDay(date) ?? []))];
  const months = [...new Set([...days.map(monthOf), ...dates.flatMap((date) => parseMonth(date) ?? [])])];
  return months.length === 1 ? { month: months[0], day: days.length === 1 ? days[0] : undefined } : {};
}

/** `1`, `1日(火)`, `7/1` or `7月1日`. */
export function partialDate(cell: string): { month?: number; day: number } | undefined {
  const [, month, day] =
    /^(?:(\d\d?)[/月])?(\d\d?)(?:日|\.0+)? ?(?:\(\D+\)|[月火水木金土日])?$/.exec(plainCell(cell)) ?? [];
  return Number(day) >= 1 && Number(day) <= 31
    ? { month: month === undefined ? undefined : Number(month), day: Number(day) }
    : undefined;
}

/** The text of a whole date. That of another month is given back as it is, since its year is not known. */
export function dateInMonth(month: Month | undefined, cell: string): string {
  const found = partialDate(cell);
  const isInMonth = found && month && (found.month ?? Number(month.slice(5))) === Number(month.slice(5));
  return isInMonth ? `${month}-${found.day}` : cell;
}

/** Bare days that start in mid-month are a billing period's, and run into another month than the title's. */
export function monthOfDays(table: Table, firstDay: string, collector: Collector): Month | undefined {
  const [{ month }, first] = [periodInTitles(table), partialDate(firstDay)];
  if (!month || !first || (first.month === undefined && first.day !== 1)) return undefined;
  collector.warnOnce(meterFileMessages.text((words) => words.dateFromTitle));
  return month;
}

/** For a table in which no column holds whole dates. */
export function assembledDate(table: Table, collector: Collector): When | undefined {
  const dated = columnsWhere(table, isDateHeading);
  const [day] = columnsThatRead(table, dated, partialDate);
  if (day === undefined) {
    const inTitle = dated.every((column) => sampleOf(table, column).every((cell) => cell.includes(":")))
      ? periodInTitles(table).day
      : undefined;
    if (inTitle) collector.warnOnce(meterFileMessages.text((words) => words.dateFromTitle));
    return inTitle ? { columns: [], textOf: () => inTitle } : undefined;
  }
  const [year, month, yearMonth] = (["year", "month", "yearMonth"] as const).map((part) => partColumn(table, part));
  const cell = ({ cells }: Row, column: number): string => cells[column] ?? "";
  const digitsOf = remembering((text) => parseDecimal(text.replace(/[年月]\s*$/, ""))?.replace(/\.0+$/, "") ?? text);
  const bare = (row: Row, column: number): string => digitsOf(cell(row, column));
  if (yearMonth !== undefined) {
    return {
      columns: [day, yearMonth],
      textOf: (row) => dateInMonth(parseMonth(cell(row, yearMonth)), cell(row, day)),
    };
  }
  const columns = month === undefined ? [day] : [day, month];
  const monthAndDay = (row: Row): string =>
    month === undefined || cell(row, day) === "" ? cell(row, day) : `${bare(row, month)}/${bare(row, day)}`;
  if (year !== undefined) {
    return {
      columns: [...columns, year],
      textOf: (row) =>
        partialDate(monthAndDay(row))?.month ? `${bare(row, year)}/${monthAndDay(row)}` : cell(row, day),
    };
  }
  const inTitle = table.sample[0] && monthOfDays(table, monthAndDay(table.sample[0]), collector);
  return inTitle ? { columns, textOf: (row) => dateInMonth(inTitle, monthAndDay(row)) } : undefined;
}
