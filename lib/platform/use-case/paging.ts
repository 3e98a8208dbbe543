import { or, type SQL, sql } from "drizzle-orm";
import type { PgColumn } from "drizzle-orm/pg-core";
import { z } from "zod";
import { customers, sites } from "@/db/schema/customers";
import { readDigits } from "@/lib/i18n/typed-text";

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

/** For a query that costs as much to count as to run. Select this as `total`, and page it with `countedPageOf`. */
export const countOfAll = sql`count(*) over ()`.mapWith(Number);

/** Like `pageOf`, in one pass. Only a page past the end takes more. */
export async function countedPageOf<Row extends { total: number }>(
  { page, pageSize = PAGE_SIZE }: { page: number; pageSize?: number },
  read: (limit: number, offset: number) => PromiseLike<Row[]>,
): Promise<Page<Row>> {
  const rows = await read(pageSize, (page - 1) * pageSize);
  if (rows.length > 0 || page === 1) return { rows, page, pageSize, total: rows[0]?.total ?? 0 };
  const [first] = await read(1, 0);
  return countedPageOf({ page: Math.max(1, Math.ceil((first?.total ?? 0) / pageSize)), pageSize }, read);
}

/** Whoever looks for a site or a company also means these. */
const ALSO_SEARCHED = new Map<unknown, PgColumn>([
  [sites.name, sites.supplyPoint],
  [customers.name, customers.formerNames],
]);

/**
 * Matches rows where any of the columns holds the words, in either width and case; `%` and `_` are ordinary characters.
 * A long number is also found without the hyphens and spaces that it was typed with.
 */
export function containsText(words: string | undefined, ...columns: (PgColumn | SQL)[]): SQL | undefined {
  if (!words) return undefined;
  const plain = words.normalize("NFKC");
  const digits = readDigits(plain);
  const patterns = [...new Set([plain, ...(/^\d{6,}$/.test(digits) ? [digits] : [])])].map(
    (each) => `%${each.replace(/[\\%_]/g, "\\$&")}%`,
  );
  const searched = new Set(columns.flatMap((column) => [column, ALSO_SEARCHED.get(column) ?? column]));
  return or(
    ...[...searched].map((column) => sql`normalize(${column}, NFKC) ilike any (${sql.param(patterns)}::text[])`),
  );
}
