// A row a half hour and a column a day, which is read as if the days stood one under another.
import { refusalAt } from "@/lib/formats/files/findings";
import { fileMessages } from "@/lib/i18n/messages/files";
import { HALF_HOURS_PER_DAY } from "@/lib/terms/calendar";
import { plainCell } from "../cells";
import { parseDay } from "../date-cells";
import type { Row } from "../delimited";
import type { Table } from "../layout";
import type { RowReader } from "../table";
import { settleMeasure } from "./choose";
import type { Collector } from "./collector";
import { allColumns, columnsThatRead, sitesOf, supplyPointColumn } from "./columns";
import { dateInMonth, inColumn, isWrittenDate, monthOfDays, partialDate, type When } from "./dates";
import { halfHourReader } from "./half-hour-rows";
import { findTime, momentsOf } from "./long-columns";
import { impliedUnitOf, isOtherFigure } from "./measures";
import { withMergedCells } from "./merged-cells";
import { unitsOf } from "./units";

const SHORTEST_MONTH = 28;

/** A heading that was joined from several rows has the day as one of its words. */
const wordsOf = (heading: string): string[] => [heading, ...plainCell(heading).split(/ |(?=\(.*w)/i)];

const dayIn = (heading: string): string | undefined =>
  wordsOf(heading).find(isWrittenDate) ?? wordsOf(heading).find(partialDate);

const withoutDay = (heading: string): string => {
  const day = dayIn(heading) ?? "";
  return day === heading
    ? ""
    : plainCell(heading)
        .replace(day, "")
        .replace(/(^| )\(?[月火水木金土日](曜日?)?\)?(?= |\(|$)/, "")
        .trim();
};

interface Across {
  time: When;
  days: { column: number; text: string }[];
}

/** Undefined unless the table has days across and times down. */
export function findAcross(table: Table): Across | undefined {
  const found = table.headings.flatMap((heading, column) =>
    [dayIn(heading)].flatMap((text) => (text ? [{ column, text }] : [])),
  );
  // Bare numbers may as well be circuits, or the codes of a wide table.
  const isMonth = found.length >= SHORTEST_MONTH && !table.keys.includes("32");
  const days = isMonth ? found : found.filter(({ text }) => !/^\d\d?$/.test(plainCell(text)));
  if (days.length === 0 || columnsThatRead(table, allColumns(table), isWrittenDate).length > 0) return undefined;
  const time = findTime(
    table,
    days.map(({ column }) => column),
  );
  return time && { time, days };
}

/** A day may have a column for each of several things, such as what was bought and what was sold. */
function wantedDays(table: Table, collector: Collector, all: Across["days"]): { label: string; days: Across["days"] } {
  const labelOf = ({ column }: Across["days"][number]): string => withoutDay(table.headings[column] ?? "");
  const measures = [...new Set(all.map(labelOf))].map((name) => {
    const days = all.filter((day) => labelOf(day) === name);
    return { name, days, sample: table.sample.map(({ cells }) => cells[days[0]?.column ?? 0] ?? "") };
  });
  const hasSeveral = new Set(all.map(({ text }) => text)).size < all.length;
  if (!hasSeveral && !measures.some(isOtherFigure)) return { label: measures[0]?.name ?? "", days: all };
  const { name, days } = settleMeasure(table, collector, measures);
  return { label: name, days };
}

export function acrossReader(whole: Table, collector: Collector, { time, days: headed }: Across): RowReader {
  const month = monthOfDays(whole, headed[0]?.text ?? "", collector);
  const dated = headed.map(({ column, text }) => ({ column, text: dateInMonth(month, text) }));
  const valid = dated.filter(({ text }) => parseDay(text));
  const isUsed = ({ column }: Across["days"][number]): boolean =>
    whole.sample.some(({ cells }) => Number(cells[column]) > 0);
  // A form for 31 days serves every month, with its last columns empty.
  const unread = dated.find((each) => !valid.includes(each) && isUsed(each));
  if (unread || valid.length === 0) {
    const { column = 0, text = "" } = unread ?? dated[0] ?? {};
    throw refusalAt(
      { ...whole.place, column: whole.headings[column] },
      fileMessages.text((words) => words.notDay(text)),
    );
  }
  const { label, days } = wantedDays(whole, collector, valid);

  const width = whole.headings.length;
  const [site, [timeColumn = 0]] = [supplyPointColumn(whole), time.columns];
  const isData = (row: Row): boolean => /^\W*\p{Nd}|午/u.test(time.textOf(row));
  return withMergedCells(whole, collector, { columns: [site], isData }, (table) => {
    let [current] = days;
    const units = unitsOf(
      { ...table, titles: [...table.titles, [table.headings[timeColumn] ?? ""]] },
      {
        columns: days.map(({ column }) => column),
        impliedUnit: impliedUnitOf(label) ?? "kwh",
        labelOf: withoutDay,
        onUnit: collector.methodOf(table, { layout: "across", time, values: days.map(({ column }) => column) }),
      },
      collector,
    );
    const reader = halfHourReader(
      { ...table, placeOf: (row, column = -1) => table.placeOf(row, column >= width ? current?.column : column) },
      collector,
      { moments: momentsOf(table, inColumn(width), time), value: width + 1, units, sites: sitesOf(table, collector) },
    );
    let rows: Row[] = [];
    function readDayByDay(): void {
      const padded = rows.map(({ number, cells }) => ({
        number,
        cells: Array.from({ length: width }, (_, at) => cells[at] ?? ""),
      }));
      for (current of days) {
        for (const row of padded) {
          row.cells.splice(width, 2, current.text, row.cells[current.column] ?? "");
          reader.row(row);
        }
      }
      rows = [];
    }
    return {
      isData,
      isUnlabelled: (row) => time.textOf(row).trim() === "",
      note: units.checkNote,
      row: (row) => void (rows.push(row) === HALF_HOURS_PER_DAY && readDayByDay()),
      end() {
        readDayByDay();
        reader.end?.();
      },
    };
  });
}
