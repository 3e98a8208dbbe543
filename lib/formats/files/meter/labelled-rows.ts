// A table may have a row for each of several things on one day: what was bought and sold, or each sub-meter.
import { meterFileMessages } from "@/lib/i18n/messages/meter-files";
import { bareKey, cleanCell } from "../cells";
import type { Row } from "../delimited";
import { refusalAt } from "../findings";
import type { Table } from "../layout";
import { labelOf, settleMeasure } from "./choose";
import type { Collector } from "./collector";
import { columnsWhere, supplyPointColumn } from "./columns";
import { isOtherFigure } from "./measures";

const WHAT = /^((計測|測定|データ)?項目名?|(計測|測定|データ)種別|item|measure)$/;
const WHERE = /^(名称|種別|(計測|測定)(点|箇所)名?称?|回路名?称?|チャンネル|name|channel|meter|circuit)$/;

export interface WantedRows {
  label: string;
  has(row: Row): boolean;
}

/** Undefined where every row is wanted. `whenOf` gives a row's day, or its half hour. */
export function wantedRows(
  table: Table,
  collector: Collector,
  { whenOf, values }: { whenOf(row: Row): string; values: readonly number[] },
): WantedRows | undefined {
  const labels = columnsWhere(table, (key) => WHAT.test(bareKey(key)) || WHERE.test(bareKey(key)));
  if (labels.length === 0) return undefined;
  const site = supplyPointColumn(table);
  const [unit] = columnsWhere(table, (key) => key === "単位" || key === "unit");
  const nameOf = ({ cells }: Row): string =>
    labels
      .map((column) => cleanCell(cells[column] ?? ""))
      .join(" ")
      .trim() + (cells[unit ?? -1] ? `(${cells[unit ?? -1]})` : "");

  const samples = new Map<string, string[]>();
  const firstNames = new Map<string, string>();
  let hasSeveral = false;
  for (const row of table.sample) {
    const [name, moment] = [nameOf(row), `${row.cells[site]} ${whenOf(row)}`];
    samples.set(name, [...(samples.get(name) ?? []), ...values.map((column) => row.cells[column] ?? "")]);
    if (!firstNames.has(moment)) firstNames.set(moment, name);
    hasSeveral ||= firstNames.get(moment) !== name;
  }
  const all = [...samples].map(([name, sample]) => ({ name, sample }));
  // A site's name may have any word in it, but not the name of what was measured.
  const isOfOtherFigure =
    labels.some((column) => WHAT.test(bareKey(table.keys[column] ?? ""))) && all.some(isOtherFigure);
  if (!hasSeveral && !isOfOtherFigure) return undefined;

  const chosen = settleMeasure(table, collector, all);
  return {
    label: labelOf(chosen),
    has(row) {
      const name = nameOf(row);
      if (samples.has(name)) return name === chosen.name;
      throw refusalAt(
        table.placeOf(row, labels[0]),
        meterFileMessages.text((words) => words.otherLabel(name)),
      );
    },
  };
}
