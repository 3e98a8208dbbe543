import { addMonthsToDay, type Day } from "@/lib/terms/calendar";
import type { ContractFacts } from "../contract-facts";
import { requestRefusal } from "../request-refusal";

const YEARS_AHEAD = 3;

/** Bounds the forecast, and catches a mistyped year. */
export function requireNear({ context, supply }: ContractFacts, day: Day | undefined, field: string): void {
  const [first, last] = [supply.dates.supplyStart, addMonthsToDay(context.today, 12 * YEARS_AHEAD)];
  if (day === undefined || (first <= day && day <= last)) return;
  throw requestRefusal((t) => t.dayRange(first, last), field);
}
