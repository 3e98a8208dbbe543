"use client";

import type { Key, ReactNode } from "react";
import { classes } from "./classes";
import { keepDatesWhole } from "./whole-dates";

export interface ColumnLook {
  header: string;
  /** A figure: aligned to the right and never broken. */
  numeric?: boolean;
  nowrap?: boolean;
  /** Buttons or links: the header is only read out. */
  actions?: boolean;
  hideOnPhone?: boolean;
  footer?: ReactNode;
}

export interface TableProps {
  /** Names the table for screen readers. */
  caption: string;
  columns: readonly ColumnLook[];
  /** Each row's cells by their place. In an array, React would want a key on each. */
  rows: readonly { key?: Key; [place: number]: ReactNode }[];
  /** On a phone, rows become cards; a grid of figures stays a table and scrolls beside its first column. */
  phone?: "cards" | "grid";
}

const classOf = ({ numeric, nowrap, actions, hideOnPhone }: ColumnLook): string | undefined =>
  classes(
    (numeric || actions) && "text-right",
    (numeric || nowrap) && "md:whitespace-nowrap",
    hideOnPhone && "max-md:hidden!",
  ) || undefined;

function cell(column: ColumnLook, place: number, given: ReactNode, namesRow = place === 0): ReactNode {
  const value = keepDatesWhole(given);
  // On a phone the parts of a cell must move as one. Plain text already does.
  const content =
    value && typeof value === "object" ? <div className={column.actions ? "actions" : undefined}>{value}</div> : value;
  return namesRow ? (
    <th key={place} scope="row" role="rowheader" className={classOf(column)}>
      {content}
    </th>
  ) : (
    <td key={place} role="cell" data-label={column.actions ? undefined : column.header} className={classOf(column)}>
      {content}
    </td>
  );
}

/** Pages use `DataTable`. The roles are spelt out because some browsers drop them once a table is laid out as cards. */
export function Table({ caption, columns, rows, phone = "cards" }: TableProps): ReactNode {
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
              <th key={place} scope="col" role="columnheader" className={classOf(column)}>
                {column.actions ? <span className="sr-only">{column.header}</span> : column.header}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={row.key ?? index} role="row">
              {columns.map((column, place) => cell(column, place, row[place]))}
            </tr>
          ))}
        </tbody>
        {columns.some(({ footer }) => footer !== undefined) && (
          <tfoot>
            <tr role="row">
              {columns.map((column, place) =>
                cell(column, place, column.footer, place === 0 && column.footer !== undefined),
              )}
            </tr>
          </tfoot>
        )}
      </table>
    </div>
  );
}
