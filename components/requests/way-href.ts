import { addDays } from "@/lib/terms/calendar";
import type { PossibleEnd } from "@/lib/terms/high-voltage/possible-ends";
import { withQuery } from "@/lib/web/query";

/** The form that asks for this end. `base` is the address of the contract's forms; `values` are carried over. */
export function wayHref(base: string, { route, lastDay }: PossibleEnd, values: Record<string, string> = {}): string {
  const { noticeDate } = values;
  switch (route) {
    case "withdrawal":
      return withQuery(`${base}/withdrawal`, { noticeDate });
    case "price-refusal":
      return withQuery(`${base}/price-refusal`, { pricesFrom: addDays(lastDay, 1), noticeDate });
    case "non-renewal":
      return withQuery(`${base}/non-renewal`, { termEnd: lastDay, noticeDate });
    default:
      return withQuery(`${base}/cancel`, { ...values, wishedLastDay: lastDay });
  }
}
