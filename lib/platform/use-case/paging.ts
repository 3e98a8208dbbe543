import { ilike, or, type SQL } from "drizzle-orm";
import type { PgColumn } from "drizzle-orm/pg-core";
import { z } from "zod";

export const PAGE_SIZE = 50;

export interface Page<Row> {
  rows: Row[];
  /** From 1. */
  page: number;
  pageSize: number;
  total: number;
}

/** A page number from a query string. Nonsense is the first page. */
export const pageNumber = z.coerce.number().int().min(1).max(1_000_000).catch(1);

interface Pageable<Row> {
  limit(count: number): { offset(count: number): PromiseLike<Row[]> };
}

/** One page of an ordered query. A page past the end gives the last one. */
export async function pageOf<Row>(
  query: Pageable<Row>,
  { page, total, pageSize = PAGE_SIZE }: { page: number; total: number; pageSize?: number },
): Promise<Page<Row>> {
  const shown = Math.min(page, Math.max(1, Math.ceil(total / pageSize)));
  const rows = total === 0 ? [] : await query.limit(pageSize).offset((shown - 1) * pageSize);
  return { rows, page: shown, pageSize, total };
}

/** Matches rows where any of the columns holds the words as typed; `%` and `_` are ordinary characters. */
export function containsText(words: string | undefined, ...columns: (PgColumn | SQL)[]): SQL | undefined {
  if (!words) return undefined;
  const spellings = [...new Set([words, words.normalize("NFKC")])].map(
    (each) => `%${each.replace(/[\\%_]/g, "\\$&")}%`,
  );
  return or(...columns.flatMap((column) => spellings.map((pattern) => ilike(column, pattern))));
}
