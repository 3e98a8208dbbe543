import { fromEpochDay, HALF_HOURS_PER_DAY, type Day } from "@/lib/terms/calendar";
import { GAP } from "@/lib/terms/half-hours";
import { peakOf } from "@/lib/terms/high-voltage/contract-power";
import type { Series } from "./series";

export interface SeriesSummary {
  firstDay: Day;
  lastDay: Day;
  halfHours: number;
  /** Gaps from the first day to the last. */
  missing: number;
  wh: number;
  maxKw: number;
}

/** Undefined for a meter with no value. */
export function summarize(series: Series): SeriesSummary | undefined {
  const days = series.days();
  const [first, last] = [days[0]?.[0], days.at(-1)?.[0]];
  if (first === undefined || last === undefined) return undefined;
  let [halfHours, wh, maxKw] = [0, 0, 0];
  for (const [, values] of days) {
    for (let halfHour = 0; halfHour < HALF_HOURS_PER_DAY; halfHour++) {
      const value = values[halfHour] ?? GAP;
      if (value === GAP) continue;
      halfHours++;
      wh += value;
    }
  }
  for (const month of series.months()) maxKw = Math.max(maxKw, peakOf(month.wh, month.firstDay).demandKw);
  const missing = (last - first + 1) * HALF_HOURS_PER_DAY - halfHours;
  return { firstDay: fromEpochDay(first), lastDay: fromEpochDay(last), halfHours, missing, wh, maxKw };
}
