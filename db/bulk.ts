import { getTableColumns, sql, type SQL } from "drizzle-orm";
import type { PgColumn, PgTable } from "drizzle-orm/pg-core";
import type { Database } from "./database";

/** The bulky types, with PostgreSQL's number for each and what precedes a value in its binary form. */
const BINARY_TYPES: Record<string, { oid: number; prefix: Buffer } | undefined> = {
  bytea: { oid: 17, prefix: Buffer.of() },
  jsonb: { oid: 3802, prefix: Buffer.of(1) },
};

function int32s(...values: number[]): Buffer {
  const bytes = Buffer.allocUnsafe(4 * values.length);
  values.forEach((value, index) => bytes.writeInt32BE(value, 4 * index));
  return bytes;
}

/** An array in PostgreSQL's binary form, as the driver sends any Buffer. As text it would be escaped or hex-coded. */
function binaryArray({ oid, prefix }: { oid: number; prefix: Buffer }, values: readonly unknown[]): Buffer {
  const [dimensions, mayHoldNulls, firstIndex, nullLength] = [1, 1, 1, -1];
  const elements = values.flatMap((value) => {
    if (value === null) return [int32s(nullLength)];
    const bytes = value instanceof Uint8Array ? value : Buffer.from(String(value));
    return [int32s(prefix.length + bytes.length), prefix, bytes];
  });
  return Buffer.concat([int32s(dimensions, mayHoldNulls, oid, values.length, firstIndex), ...elements]);
}

function arrayOf(column: PgColumn, values: readonly unknown[]): SQL {
  const type = column.getSQLType();
  const binary = BINARY_TYPES[type];
  return sql`${sql.param(binary ? binaryArray(binary, values) : values)}::${sql.raw(type)}[]`;
}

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
