import { sql, type SQL, type SQLWrapper } from "drizzle-orm";

/** The sum of whole yen or kWh, which is zero over no rows. */
export const sumOrZero = (figure: SQLWrapper, filter?: SQL): SQL<number> =>
  (filter ? sql`coalesce(sum(${figure}) filter (where ${filter}), 0)` : sql`coalesce(sum(${figure}), 0)`).mapWith(
    Number,
  );
