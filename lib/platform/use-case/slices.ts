import { gt, sql, type SQL } from "drizzle-orm";
import type { PgColumn } from "drizzle-orm/pg-core";
import { connectionMessages } from "@/lib/i18n/messages/connections";
import { Refusal } from "@/lib/i18n/refusal";

// Paging for programs. A slice starts after a key and not at an offset, so rows that arrive meanwhile move nothing.

export interface SliceRequest {
  limit: number;
  /** The key of the last row already read. */
  after?: string;
}

export interface Slice<Row> {
  rows: Row[];
  /** The `after` of the next slice. Absent at the end. */
  next?: string;
}

/** Compared as text, so that no key can be of the wrong type. Order the query by `sliceOrder`. */
export const isAfter = (key: PgColumn, { after }: SliceRequest): SQL | undefined =>
  after === undefined ? undefined : gt(sliceOrder(key), after);

export const sliceOrder = (key: PgColumn): SQL => sql`${key}::text`;

/** `rows` holds one more than the limit if there are more. */
export function sliceOf<Row>(rows: Row[], { limit }: SliceRequest, keyOf: (row: Row) => string): Slice<Row> {
  const last = rows.length > limit ? rows[limit - 1] : undefined;
  return { rows: rows.slice(0, limit), next: last && keyOf(last) };
}

export const badCursor = (): Refusal =>
  new Refusal(
    connectionMessages.text((t) => t.badCursor),
    "cursor",
  );
