import type { DraftProblem } from "@/db/schema/bill-runs";
import { explainMissing } from "@/lib/formats/explain/explain-missing";
import type { Locale } from "@/lib/i18n/locale";

export const explainProblem = (problem: DraftProblem, locale: Locale): string =>
  "text" in problem ? problem.text[locale] : explainMissing(problem.missing, locale);
