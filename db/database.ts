import type { NodePgQueryResultHKT } from "drizzle-orm/node-postgres";
import type { PgDatabase } from "drizzle-orm/pg-core";

/** The pool, or a transaction on it. Column names are the snake_case of their fields. */
export type Database = PgDatabase<NodePgQueryResultHKT>;
