import type { Key, ReactNode } from "react";
import { EmptyState } from "./empty-state";
import { Table, type ColumnLook, type TableProps } from "./table";

export interface Column<Row> extends ColumnLook {
  cell: (row: Row, index: number) => ReactNode;
}

interface DataTableProps<Row> extends Pick<TableProps, "caption" | "phone"> {
  /** The first column names the row, and heads its card on a phone. */
  columns: readonly (Column<Row> | false)[];
  rows: readonly Row[];
  rowKey?: (row: Row) => Key;
  /** Shown in place of a table without rows: a sentence, or an `EmptyState`. */
  empty?: ReactNode;
}

/** Only what the cells show is handed on, never a row itself: all that `Table` gets is sent to the browser. */
export function DataTable<Row>({ caption, phone, rows, rowKey, empty, ...props }: DataTableProps<Row>): ReactNode {
  if (rows.length === 0 && empty) return typeof empty === "string" ? <EmptyState title={empty} /> : empty;
  const columns = props.columns.filter((column) => column !== false);
  return (
    <Table
      caption={caption}
      phone={phone}
      columns={columns.map(({ cell: _cell, ...look }) => look)}
      rows={rows.map((row, index) => ({
        ...(rowKey && { key: rowKey(row) }),
        ...Object.fromEntries(columns.map(({ cell }, place) => [place, cell(row, index)])),
      }))}
    />
  );
}
