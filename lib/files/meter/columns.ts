// What wide and long tables have in common: a supply point, a date, a unit and perhaps a power factor.
import { fileMessages } from "@/messages/files";
import { meterFileMessages } from "@/messages/meter-files";
import {
  bareKey,
  headingKey,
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
import { LIMITS } from "../limits";
import type { Table } from "../table";
import { unitIn, type Unit } from "./amounts";
import type { Collector } from "./collector";
import { tooMuchData, type Series } from "./series";

const SUPPLY_POINT =
  /地点特定番号$|^((供給|受電)?地点(番号|no\.?|id|コード)|供給地点|supplypoint(number|no\.?|id)?|spid)$/;
const DATE =
  /^(?!.*(作成|出力|更新|登録|次回|曜|休|平日|created|updated|week|holi)).*(日付|年月日|日時|日$|date|day$|timestamp)/;
const POWER_FACTOR = /^((月間)?(平均)?力率|powerfactor|pf)$/;

export const isDateHeading = (key: string): boolean => DATE.test(bareKey(key));

/** Systems write 0 for "not measured", and as a power factor it would nearly double the basic charge. */
export const measured = (percent: string | undefined): string | undefined => (percent === "0" ? undefined : percent);

export const columnsWhere = (table: Table, test: (key: string) => boolean): number[] =>
  table.keys.flatMap((key, column) => (test(key) ? [column] : []));

/** The filled cells at the top of a column. */
export const sampleOf = (table: Table, column: number): string[] =>
  table.sample.map(({ cells }) => cells[column] ?? "").filter((cell) => cell.trim() !== "");

/** Of the columns with a fitting heading, those whose cells mostly read as meant. */
export const columnsThatRead = (table: Table, columns: readonly number[], read: (cell: string) => unknown): number[] =>
  columns.filter(
    (column) => sampleOf(table, column).filter((cell) => read(cell)).length * 2 > sampleOf(table, column).length,
  );

export const unitOfColumn = (table: Table, column: number): Unit | undefined =>
  unitIn(table.keys[column] ?? "") ?? unitIn(headingKey(table.units[column] ?? ""));

/** A title may state the unit, but the contract power printed beside it is not one. */
function unitInTitles({ titles }: Table): Unit | "unclear" | undefined {
  const lines = titles.map((cells) => headingKey([...new Set(cells)].join(" ")));
  const stated = lines.map((line) => unitIn(/(?:単位|unit)(.*)/.exec(line)?.[1] ?? "")).find(Boolean);
  const captions = lines.filter((line) => !/契約|最大|contract|max|\d[km]?w|w\W*\d/.test(line));
  const named = captions.map((line) => unitIn(line) ?? (line.includes("平均電力") ? "kw" : undefined));
  // Files called "demand data" come in both units.
  const unclear = captions.some((line) => /デマンド|需要電力|demand/.test(line)) ? "unclear" : undefined;
  return stated ?? (named.includes("kwh") ? "kwh" : named.find(Boolean)) ?? unclear;
}

/** The file's own word comes first. `implied` is what a heading suggests without naming a unit. */
export function unitOf(table: Table, columns: readonly number[], collector: Collector, implied: Unit = "kwh"): Unit {
  const own = new Set(columns.map((column) => unitOfColumn(table, column)).filter((unit) => unit !== undefined));
  if (own.size > 1)
    throw refusalAt(
      table.place,
      meterFileMessages.text((words) => words.mixedUnits),
    );
  const said = [...own][0] ?? unitInTitles(table);
  const stated = said === "unclear" ? undefined : said;
  const chosen = collector.options.unit;
  if (said === "unclear" && !chosen && implied !== "kw")
    throw refusalAt(
      table.place,
      meterFileMessages.text((words) => words.whichUnit),
    );
  if (stated && chosen && stated !== chosen)
    throw refusalAt(
      table.place,
      meterFileMessages.text((words) => words.otherUnit),
    );
  const unit = stated ?? chosen ?? implied;
  if (unit === "kw") collector.warnOnce(meterFileMessages.text((words) => words.readAsKw));
  return unit;
}

function supplyPointInTitles({ titles, place }: Table): string | undefined {
  const words = [...titles.flat(), place.sheet ?? ""].flatMap(
    (cell) => plainCell(cell).match(/\d[\d.e+-]{7,}/gi) ?? [],
  );
  const named = new Set(words.map(parseSupplyPoint).filter((supplyPoint) => supplyPoint !== undefined));
  return named.size === 1 ? [...named][0] : undefined;
}

export interface Sites {
  all: Map<string, Series>;
  /** Undefined once the row's problem has been noted. */
  seriesOf(row: Row): Series | undefined;
  powerFactorOf(row: Row): string | undefined;
  /** The unit in a column of its own, if the table has one. */
  unitOf(row: Row): Unit | undefined;
}

export function sitesOf(table: Table, collector: Collector): Sites {
  const { findings, options } = collector;
  const [column = -1] = columnsWhere(table, (key) => SUPPLY_POINT.test(bareKey(key)));
  const [powerFactorColumn] = columnsWhere(table, (key) => POWER_FACTOR.test(bareKey(key)));
  const [unitColumn] = columnsWhere(table, (key) => /^(単位|unit)$/.test(key));
  const fallback = supplyPointInTitles(table) ?? options.supplyPoint;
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
  const unitNamed = remembering((cell) => unitIn(headingKey(cell)));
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
    unitOf: (row) => (unitColumn === undefined ? undefined : unitNamed(row.cells[unitColumn] ?? "")),
  };
}
