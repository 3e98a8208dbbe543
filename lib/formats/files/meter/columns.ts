// What wide and long tables have in common: a supply point, a date and perhaps a power factor.
import { fileMessages } from "@/lib/i18n/messages/files";
import { meterFileMessages } from "@/lib/i18n/messages/meter-files";
import {
  bareKey,
  isBlank,
  isRuinedByExcel,
  parsePercent,
  parseSupplyPoint,
  plainCell,
  remembering,
  supplyPointProblem,
} from "../cells";
import type { Row } from "../delimited";
import { refusalAt } from "../findings";
import type { Table } from "../layout";
import { LIMITS } from "../limits";
import type { Collector } from "./collector";
import { tooMuchData, type Series } from "./series";

const SUPPLY_POINT =
  /地点特定番号$|^((供給|受電)?地点(番号|no\.?|id|コード)|供給地点|supplypoint(number|no\.?|id)?|spid)$/;
const DATE =
  /^(?!.*(作成|出力|更新|登録|次回|曜|休|平日|created|updated|week|holi)).*(日付|年月日|日時|日$|date|day$|timestamp)/;
/** Such a column wins over another with dates in it, like the day of the reading or of the download. */
const PLAIN_DATE = /^(使用|対象)?(日付|年月日|日時|日)$|^(date|day|datetime|timestamp)$/;
const POWER_FACTOR = /^((月間)?(平均)?力率|powerfactor|pf)$/;

export const isDateHeading = (key: string): boolean => DATE.test(bareKey(key));

export const isSupplyPointHeading = (key: string): boolean => SUPPLY_POINT.test(bareKey(key));

export const isPlainDateHeading = (key: string): boolean => PLAIN_DATE.test(bareKey(key));

/** Systems write 0 for "not measured", and as a power factor it would nearly double the basic charge. */
export const measured = (percent: string | undefined): string | undefined => (percent === "0" ? undefined : percent);

export const columnsWhere = (table: Table, test: (key: string) => boolean): number[] =>
  table.keys.flatMap((key, column) => (test(key) ? [column] : []));

export const allColumns = (table: Table): number[] => [...table.keys.keys()];

/** The filled cells at the top of a column. */
export const sampleOf = (table: Table, column: number): string[] =>
  table.sample.map(({ cells }) => cells[column] ?? "").filter((cell) => cell.trim() !== "");

/** Of the columns with a fitting heading, those whose cells mostly read as meant. */
export const columnsThatRead = (table: Table, columns: readonly number[], read: (cell: string) => unknown): number[] =>
  columns.filter(
    (column) => sampleOf(table, column).filter((cell) => read(cell)).length * 2 > sampleOf(table, column).length,
  );

/** The one supply point that titles or a heading name. */
export function supplyPointIn(texts: readonly string[]): string | undefined {
  const words = texts
    .map(plainCell)
    .flatMap((text) => [/\d[\d.e+-]{7,}/gi, /\d[\d ]+/g].flatMap((digits) => text.match(digits) ?? []));
  const named = new Set(words.map(parseSupplyPoint).filter((supplyPoint) => supplyPoint !== undefined));
  return named.size === 1 ? [...named][0] : undefined;
}

/** Under an unknown heading the numbers still tell, or their readings would go to the site that the options name. */
export function supplyPointColumn(table: Table): number {
  const isNumber = (cell: string): boolean => parseSupplyPoint(cell) !== undefined || /e\+20$/i.test(cell);
  const [first] = table.sample;
  const likely = first?.cells.flatMap((cell, column) => (isNumber(cell) ? [column] : [])) ?? [];
  const headed = columnsWhere(table, isSupplyPointHeading);
  // Over the dates, it is the label of a header row that gives each column's site.
  return (
    headed.find((column) => !sampleOf(table, column).some((cell) => cell.includes(":"))) ??
    columnsThatRead(table, likely, isNumber)[0] ??
    -1
  );
}

export interface Sites {
  all: Map<string, Series>;
  /** Undefined once the row's problem has been noted. */
  seriesOf(row: Row): Series | undefined;
  powerFactorOf(row: Row): string | undefined;
}

/** `inHeading` is the supply point that stands over the column of values. */
export function sitesOf(table: Table, collector: Collector, inHeading?: string): Sites {
  const { findings, options } = collector;
  const column = supplyPointColumn(table);
  const [powerFactorColumn] = columnsWhere(table, (key) => POWER_FACTOR.test(bareKey(key)));
  const fallback = inHeading ?? supplyPointIn([...table.titles.flat(), table.place.sheet ?? ""]) ?? options.supplyPoint;
  if (column < 0 && fallback === undefined) {
    const ruined = table.titles.flat().find(isRuinedByExcel);
    throw refusalAt(
      table.place,
      ruined ? supplyPointProblem(ruined) : meterFileMessages.text((words) => words.noSupplyPoint),
    );
  }

  const all = new Map<string, Series>();
  // An empty cell under another site's number must not become the chosen site's.
  let hasOthers = false;
  const supplyPointOf = remembering(parseSupplyPoint);
  const percentOf = remembering(parsePercent);
  return {
    all,
    seriesOf(row) {
      const cell = column < 0 ? "" : (row.cells[column] ?? "");
      const supplyPoint = cell === "" && !hasOthers ? fallback : supplyPointOf(cell);
      if (supplyPoint === undefined) return void findings.problem(table.placeOf(row, column), supplyPointProblem(cell));
      let series = all.get(supplyPoint);
      if (series) return series;
      if (all.size >= LIMITS.meters) throw tooMuchData();
      hasOthers ||= supplyPoint !== fallback;
      if (options.supplyPoint && supplyPoint !== options.supplyPoint) {
        collector.warnOnce(meterFileMessages.text((words) => words.ownSupplyPoint));
      }
      all.set(supplyPoint, (series = collector.newSeries(table.placeOf(row, column))));
      return series;
    },
    powerFactorOf(row) {
      const cell = powerFactorColumn === undefined ? "" : (row.cells[powerFactorColumn] ?? "");
      const percent = cell === "" ? undefined : percentOf(cell);
      if (percent === undefined && cell !== "" && !isBlank(cell)) {
        findings.problem(
          table.placeOf(row, powerFactorColumn),
          fileMessages.text((words) => words.notPercent(cell)),
        );
      }
      return measured(percent);
    },
  };
}
