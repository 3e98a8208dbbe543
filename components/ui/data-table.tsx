import type { Key, ReactNode } from "react";
import { classes } from "./classes";
import { EmptyState } from "./empty-state";
import { WholeDates } from "./whole-dates";

export interface Column<Row> {
  header: string;
  cell: (row: Row, index: number) => ReactNode;
  /** A figure: aligned to the right and never broken. */
  numeric?: boolean;
  nowrap?: boolean;
  /** Buttons or links: the header is only read out. */
  actions?: boolean;
  hideOnPhone?: boolean;
  footer?: ReactNode;
}

interface DataTableProps<Row> {
  /** Names the table for screen readers. */
  caption: string;
  /** The first column names the row, and heads its card on a phone. */
  columns: readonly (Column<Row> | false)[];
  rows: readonly Row[];
  rowKey?: (row: Row) => Key;
  /** Shown in place of a table without rows: a sentence, or an `EmptyState`. */
  empty?: ReactNode;
  /** On a phone, rows become cards; a grid of figures stays a table and scrolls beside its first column. */
  phone?: "cards" | "grid";
}

function cellClasses<Row>(column: Column<Row>): string {
  return classes(
    (column.numeric || column.actions) && "text-right",
    (column.numeric || column.nowrap) && "md:whitespace-nowrap",
    column.hideOnPhone && "max-md:hidden!",
  );
}

function Cell<Row>({
  column,
  first,
  children,
}: {
  column: Column<Row>;
  first: boolean;
  children: ReactNode;
}): ReactNode {
  const content = (
    <div className={column.actions ? "flex flex-wrap items-center gap-2 max-md:pt-1.5 md:justify-end" : "min-w-0"}>
      <WholeDates>{children}</WholeDates>
    </div>
  );
  return first ? (
    <th scope="row" role="rowheader" className={cellClasses(column)}>
      {content}
    </th>
  ) : (
    <td role="cell" data-label={column.actions ? undefined : column.header} className={cellClasses(column)}>
      {content}
    </td>
  );
}

// The roles are spelt out because some browsers drop them once a table is laid out as cards.
export function DataTable<Row>({
  caption,
  rows,
  rowKey,
  empty,
  phone = "cards",
  ...props
}: DataTableProps<Row>): ReactNode {
  if (rows.length === 0 && empty) return typeof empty === "string" ? <EmptyState title={empty} /> : empty;
  const columns = props.columns.filter((column) => column !== false);
  return (
    <div
      role="group"
      aria-label={caption}
      tabIndex={0}
      className="relative overflow-x-auto rounded-8 border border-line bg-white"
    >
      <table role="table" className={classes("data-table", phone === "cards" ? "data-table-cards" : "data-table-grid")}>
        <caption className="sr-only">{caption}</caption>
        <thead>
          <tr role="row">
            {columns.map((column, place) => (
              <th key={place} scope="col" role="columnheader" className={cellClasses(column)}>
                <span className={classes(column.actions && "sr-only")}>{column.header}</span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={rowKey?.(row) ?? index} role="row">
              {columns.map((column, place) => (
                <Cell key={place} column={column} first={place === 0}>
                  {column.cell(row, index)}
                </Cell>
              ))}
            </tr>
          ))}
        </tbody>
        {columns.some((column) => column.footer !== undefined) && (
          <tfoot>
            <tr role="row">
              {columns.map((column, place) => (
                <Cell key={place} column={column} first={place === 0 && column.footer !== undefined}>
                  {column.footer}
                </Cell>
              ))}
            </tr>
          </tfoot>
        )}
      </table>
    </div>
  );
}
