// A row a half hour, with its value in one column, or in a column for each site.
import { parseDecimal } from "../cells";
import type { Table } from "../layout";
import type { RowReader } from "../table";
import { labelOf, nameOfColumn, settleMeasure } from "./choose";
import type { Collector } from "./collector";
import { allColumns, sitesOf, supplyPointColumn, supplyPointIn } from "./columns";
import { halfHourReader } from "./half-hour-rows";
import { wantedRows } from "./labelled-rows";
import { isWhenHeading, longMoments, type Moments } from "./long-columns";
import { impliedUnitAmong, isValueHeading, type Measure } from "./measures";
import { withMergedCells } from "./merged-cells";
import { unitsOf } from "./units";

interface ValueColumn extends Measure {
  column: number;
  supplyPoint: string | undefined;
}

function valueColumns(table: Table, { date, time }: Moments): ValueColumn[] {
  const taken = [...date.columns, ...(time?.columns ?? []), supplyPointColumn(table)];
  return allColumns(table).flatMap((column) => {
    const [key = "", heading] = [table.keys[column], nameOfColumn(table, column)];
    const sample = table.sample.map(({ cells }) => cells[column] ?? "");
    const supplyPoint = supplyPointIn([heading]);
    const isFigure =
      supplyPoint !== undefined || isValueHeading(key) || (!isWhenHeading(key) && sample.some(parseDecimal));
    const name = supplyPoint ? heading.replace(/[\d-]{21,}/, "").trim() : heading;
    return isFigure && !taken.includes(column) ? [{ column, name, sample, supplyPoint }] : [];
  });
}

function columnReader(table: Table, collector: Collector, moments: Moments, rivals: readonly ValueColumn[]): RowReader {
  const { date, time } = moments;
  const [only, other] = rivals;
  const whenOf: Moments["date"]["textOf"] = (row) => `${date.textOf(row)} ${time?.textOf(row)}`;
  const rows = only && !other ? wantedRows(table, collector, { whenOf, values: [only.column] }) : undefined;
  const isSettled = only && !other && (rows !== undefined || (only.supplyPoint !== undefined && only.name === ""));
  const value = isSettled ? only : settleMeasure(table, collector, rivals);
  const label = [
    labelOf({ ...value, name: value.supplyPoint ? value.name : nameOfColumn(table, value.column) }),
    rows?.label,
  ]
    .filter(Boolean)
    .join(", ");
  const units = unitsOf(
    table,
    {
      columns: [value.column],
      impliedUnit: impliedUnitAmong(value, rivals),
      onUnit: collector.methodOf(table, { layout: "long", date, time, values: label }),
    },
    collector,
  );
  const sites = sitesOf(table, collector, value.supplyPoint);
  return halfHourReader(table, collector, { moments, value: value.column, units, sites, rows });
}

export function longReader(whole: Table, collector: Collector): RowReader {
  const moments = longMoments(whole, collector);
  const { date, time } = moments;
  const [finest = 0, ...coarser] = (time ?? date).columns;
  const columns = [supplyPointColumn(whole), ...coarser, ...(time ? date.columns : [])];
  const isData: NonNullable<RowReader["isData"]> = ({ cells }) => /\p{Nd}/u.test(cells[finest] ?? "");
  return withMergedCells(whole, collector, { columns, isData }, (table) => {
    const all = valueColumns(table, moments);
    const supplyPoints = [...new Set(all.flatMap(({ supplyPoint }) => supplyPoint ?? []))];
    if (supplyPoints.length < 2) return columnReader(table, collector, moments, all);
    const readers = supplyPoints.map((site) =>
      columnReader(
        table,
        collector,
        moments,
        all.filter(({ supplyPoint }) => supplyPoint === site),
      ),
    );
    return {
      ...readers[0],
      row: (row) => readers.forEach((reader) => reader.row(row)),
      end: () => readers.forEach((reader) => reader.end?.()),
    };
  });
}
