import type { Day } from "@/lib/terms/calendar";
import type { Terms } from "@/lib/terms/editions";
import { withQuery } from "@/lib/web/query";

/** The terms that a figure follows: those in force on `day`, or else today. */
export interface CitedTerms {
  terms: Terms;
  day?: Day;
}

export const termsHref = ({ terms, day }: CitedTerms, anchor?: string): string =>
  withQuery("/terms", { terms, on: day }) + (anchor ? `#${anchor}` : "");
