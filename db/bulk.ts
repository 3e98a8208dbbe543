import { getTableColumns, sql, type SQL } from "drizzle-orm";
import type { PgColumn, PgTable } from "drizzle-orm/pg-core";
import type { Database } from "./database";

interface BinaryType {
  /** PostgreSQL's number for it. */
  oid: number;
  /** What precedes a value in its binary form. */
  prefix: string;
}

/** The bulky types. */
const BINARY_TYPES: Record<string, BinaryType | undefined> = {
  bytea: { oid: 17, prefix: "" },
  text: { oid: 25, prefix: "" },
  jsonb: { oid: 3802, prefix: "\x01" },
};

/** An array in PostgreSQL's binary form, as the driver sends any Buffer. As text it would be escaped or hex-coded. */
function binaryArray({ oid, prefix }: BinaryType, values: readonly unknown[]): Buffer {
  const [dimensions, mayHoldNulls, firstIndex, nullLength] = [1, 1, 1, -1];
  const header = [dimensions, mayHoldNulls, oid, values.length, firstIndex];
  const elements = values.map((value) => (value == null || value instanceof Uint8Array ? value : String(value)));
  // Room for the longest that UTF-8 can be, which is quicker than measuring each text.
  const roomFor = (element: (typeof elements)[number]): number =>
    4 + prefix.length + (typeof element === "string" ? 3 * element.length : (element?.length ?? 0));
  const bytes = Buffer.allocUnsafe(elements.reduce((sum, element) => sum + roomFor(element), 4 * header.length));
  let end = header.reduce((at, value) => bytes.writeInt32BE(value, at), 0);
  for (const element of elements) {
    const start = (end += 4);
    if (element != null) {
      if (prefix) end += bytes.write(prefix, end);
      if (typeof element === "string") end += bytes.write(element, end);
      else {
        bytes.set(element, end);
        end += element.length;
      }
    }
    bytes.writeInt32BE(element == null ? nullLength : end - start, start - 4);
  }
  return bytes.subarray(0, end);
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
  // In the select list the arrays are read in step. In FROM, each would first be copied to a table of its own.
  const values = arrays.map((array) => sql`unnest(${array})`);
  await db.execute(
    sql`insert into ${table} (${sql.join(names, sql`, `)}) select ${sql.join(values, sql`, `)} ${suffix}`,
  );
}
