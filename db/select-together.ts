import { sql } from "drizzle-orm";
import type { PgColumn } from "drizzle-orm/pg-core";
import type { SelectResultFields } from "drizzle-orm/query-builders/select.types";
import type { Database } from "./database";

type Columns = Record<string, PgColumn>;

/**
 * Reads small tables whole in one statement, which costs a fraction of one for each, and sees them all at one moment.
 * Each set of columns belongs to one table. The rows come as JSON, so a column cannot be bytes or an instant.
 */
export async function selectTogether<Tables extends Record<string, Columns>>(
  db: Database,
  tables: Tables,
): Promise<{ [Name in keyof Tables]: SelectResultFields<Tables[Name]>[] }> {
  const parts = Object.entries(tables).map(([name, columns]) => {
    // As a JSON number, a decimal would pass through a float.
    const fields = Object.entries(columns).map(
      ([field, column]) =>
        sql`${column}${sql.raw(`${column.getSQLType() === "numeric" ? "::text" : ""} as "${field}"`)}`,
    );
    const rows = sql`select ${sql.join(fields, sql`, `)} from ${Object.values(columns)[0]?.table}`;
    return sql`(select coalesce(json_agg(each), '[]') from (${rows}) each) as ${sql.identifier(name)}`;
  });
  const { rows } = await db.execute(sql`select ${sql.join(parts, sql`, `)}`);
  return rows[0] as { [Name in keyof Tables]: SelectResultFields<Tables[Name]>[] };
}
