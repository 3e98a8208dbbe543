import { getTableColumns, sql, type SQL } from "drizzle-orm";
import type { PgColumn, PgTable } from "drizzle-orm/pg-core";
import type { Database } from "./database";

const arrayOf = (column: PgColumn, values: readonly unknown[]): SQL =>
  sql`${sql.param(values)}::${sql.raw(column.getSQLType())}[]`;

/** Like `inArray`, with one parameter however long the list. */
export const isAnyOf = (column: PgColumn, values: readonly unknown[]): SQL =>
  sql`${column} = any(${arrayOf(column, values)})`;

/**
 * Inserts rows as one array per column, many times faster than a VALUES list and with no limit on their number.
 * All rows name the same columns, and none is an array column. `suffix` can add an ON CONFLICT clause.
 */
export async function insertMany<Table extends PgTable>(
  db: Database,
  table: Table,
  rows: readonly Table["$inferInsert"][],
  suffix: SQL = sql``,
): Promise<void> {
  const [first] = rows;
  if (!first) return;
  const columns = Object.entries(getTableColumns(table) as Record<string, PgColumn>).filter(
    ([field]) => field in first,
  );
  const names = columns.map(([field]) =>
    sql.identifier(field.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`)),
  );
  const arrays = columns.map(([field, column]) =>
    arrayOf(
      column,
      rows.map((row: Record<string, unknown>) => (row[field] == null ? null : column.mapToDriverValue(row[field]))),
    ),
  );
  await db.execute(
    sql`insert into ${table} (${sql.join(names, sql`, `)}) select * from unnest(${sql.join(arrays, sql`, `)}) ${suffix}`,
  );
}
