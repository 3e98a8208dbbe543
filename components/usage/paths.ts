import type { Scope } from "@/lib/service/usage/scope";
import { withQuery } from "@/lib/web/query";

export const USAGE_PATHS = {
  months: "/usage",
  days: "/usage/days",
  halfHours: "/usage/day",
  year: "/usage/year",
  soFar: "/usage/so-far",
  savings: "/usage/savings",
  warnings: "/usage/warnings",
};
export type UsageTab = keyof typeof USAGE_PATHS;

/** A path that keeps to the same site and meter. */
export const scoped = (path: string, { site, meter }: Scope, query: Record<string, string | undefined> = {}): string =>
  withQuery(path, { siteId: site?.id, meter: meter === "main" ? undefined : meter, ...query });
