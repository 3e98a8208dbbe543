// A cell that was merged down several rows is saved in the first of them alone.
import { meterFileMessages } from "@/lib/i18n/messages/meter-files";
import type { Row } from "../delimited";
import { isFilled, type Table } from "../layout";
import type { RowReader } from "../table";
import type { Collector } from "./collector";

/** A column that ever repeats a value was not merged, and an empty cell in it is a mistake. */
function isMerged({ sample }: Table, column: number): boolean {
  const cells = sample.map((row) => row.cells[column] ?? "");
  const repeats = cells.some((cell, at) => cell !== "" && cell === cells[at + 1]);
  return !repeats && isFilled(cells[0] ?? "") && cells[1] === "";
}

/** Has `begin` read the table as if the merged ones among `columns` were filled on every row that `isData`. */
export function withMergedCells(
  table: Table,
  collector: Collector,
  { columns, isData }: { columns: readonly number[]; isData(row: Row): boolean },
  begin: (table: Table) => RowReader,
): RowReader {
  const merged = columns.filter((column) => isMerged(table, column));
  if (merged.length === 0) return begin(table);
  collector.warnOnce(meterFileMessages.text((words) => words.mergedCells));

  function filler(): (row: Row) => Row {
    const above = new Map<number, string>();
    return (row) => {
      for (const column of isData(row) ? merged : [])
        above.set(column, (row.cells[column] ||= above.get(column) ?? ""));
      return row;
    };
  }
  const reader = begin({ ...table, sample: structuredClone(table.sample).map(filler()) });
  const fill = filler();
  // Every row is asked about once, in order, before it is read.
  return { ...reader, isData: (row) => reader.isData?.(fill(row)) ?? true };
}
