import type { FigureTable } from "@/lib/supply/rates/figures";
import { withQuery } from "@/lib/web/query";

export const figurePath = (table: FigureTable, query: Record<string, string | number | undefined> = {}): string =>
  withQuery(table === "gridHolidays" ? "/staff/calendars" : "/staff/rates", { table, ...query });
