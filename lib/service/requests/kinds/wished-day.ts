import type { Locale } from "@/lib/i18n/locale";
import { powerRequestMessages } from "@/lib/i18n/messages/power-requests";
import type { Ask } from "@/lib/service/requests/kind";
import { addMonthsToDay, type Day } from "@/lib/terms/calendar";
import { POWER_NOTICE_MONTHS } from "@/lib/terms/high-voltage/parameters";
import type { ContractFacts } from "../contract-facts";
import { requestRefusal } from "../request-refusal";

const YEARS_AHEAD = 3;

/** Bounds the forecast, and catches a mistyped year. */
export function requireNear({ context, supply }: ContractFacts, day: Day | undefined, field: string): void {
  const [first, last] = [supply.dates.supplyStart, addMonthsToDay(context.today, 12 * YEARS_AHEAD)];
  if (day === undefined || (first <= day && day <= last)) return;
  throw requestRefusal((t) => t.dayRange(first, last), field);
}

/** For a day that the sender wishes. What was accepted when it was sent is not questioned again on approval. */
export function requireAhead(
  facts: ContractFacts,
  ask: Ask<unknown, unknown>,
  day: Day | undefined,
  field: string,
): void {
  if (day !== undefined && day < ask.noticeDate && ask.agreement === undefined)
    throw requestRefusal((t) => t.dayIsPast(ask.noticeDate), field);
  requireNear(facts, day, field);
}

/** Says so where a change cannot start on the day wished, and which rule stands in the way. */
export function explainMissedWish(
  { wishedDate, noticeDate, effectiveOn }: { wishedDate?: Day; noticeDate: Day; effectiveOn: Day },
  locale: Locale,
): string | false {
  if (wishedDate === undefined || wishedDate === effectiveOn) return false;
  const isTooSoon = wishedDate < addMonthsToDay(noticeDate, POWER_NOTICE_MONTHS);
  return powerRequestMessages[locale].wishMissed(wishedDate, effectiveOn, isTooSoon);
}
