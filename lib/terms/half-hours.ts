import { countDays, HALF_HOURS_PER_DAY, toEpochDay, type Day } from "./calendar";

/** Marks a half hour with no reading. Use is never negative, and a gap is never zero. */
export const GAP = -1;

/** Use in whole Wh, 48 values a day from 00:00 of `firstDay`. Integers sum exactly and fast. */
export interface HalfHours {
  firstDay: Day;
  wh: Int32Array;
}

export function emptyHalfHours(firstDay: Day, lastDay: Day): HalfHours {
  return { firstDay, wh: new Int32Array(Math.max(0, countDays(firstDay, lastDay)) * HALF_HOURS_PER_DAY).fill(GAP) };
}

/** The given days, taken from whichever parts cover them (later parts win); the rest are gaps. */
export function halfHoursBetween(parts: readonly HalfHours[], firstDay: Day, lastDay: Day): HalfHours {
  const result = emptyHalfHours(firstDay, lastDay);
  for (const part of parts) {
    const offset = (toEpochDay(part.firstDay) - toEpochDay(firstDay)) * HALF_HOURS_PER_DAY;
    const from = Math.max(0, -offset);
    const to = Math.min(part.wh.length, result.wh.length - offset);
    if (from < to) result.wh.set(part.wh.subarray(from, to), from + offset);
  }
  return result;
}
