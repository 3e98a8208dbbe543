import { SUMMER_MONTHS } from "@/lib/terms/high-voltage/parameters";
import { eachDay, HALF_HOURS_PER_DAY, monthNumberOf, weekdayOf, type Day } from "./calendar";
import { known } from "./known";
import type { Period } from "./metering-period";
import { createMemory } from "./remember";

export interface DayFacts {
  day: Day;
  /** `MM-DD` */
  monthDay: string;
  weekday: number;
  isSummer: boolean;
}

const remembered = createMemory<readonly DayFacts[]>();

export const daysOf = ({ firstDay, lastDay }: Period): readonly DayFacts[] =>
  remembered(firstDay + lastDay, () =>
    eachDay(firstDay, lastDay).map((day) => ({
      day,
      monthDay: day.slice(5),
      weekday: weekdayOf(day),
      isSummer: SUMMER_MONTHS.includes(monthNumberOf(day)),
    })),
  );

/** Half hours that follow each other in one band. `to` is not included. */
interface Run {
  band: number;
  from: number;
  to: number;
}

/** A day as runs, which sum far faster than half hours looked up one by one. */
export type DayPattern = readonly Run[];

/** A pattern for each day of a period. Bands are indexes. */
export type BandLayout = readonly DayPattern[];

export function dayPattern(bandOf: (halfHour: number) => number): DayPattern {
  const runs: Run[] = [];
  for (let halfHour = 0; halfHour < HALF_HOURS_PER_DAY; halfHour++) {
    const [last, band] = [runs.at(-1), bandOf(halfHour)];
    if (last?.band === band) last.to++;
    else runs.push({ band, from: halfHour, to: halfHour + 1 });
  }
  return runs;
}

/** The sum of the half hours in each band. */
export function sumByBand(values: Int32Array, layout: BandLayout, bandCount: number): number[] {
  const totals = new Array<number>(bandCount).fill(0);
  let dayStart = 0;
  for (const pattern of layout) {
    for (const { band, from, to } of pattern) {
      let total = totals[band] ?? 0;
      for (let index = dayStart + from; index < dayStart + to; index++) total += values[index] ?? 0;
      totals[band] = total;
    }
    dayStart += HALF_HOURS_PER_DAY;
  }
  return totals;
}

export const bandAt = (layout: BandLayout, index: number): number =>
  known(layout[Math.floor(index / HALF_HOURS_PER_DAY)]?.find((run) => index % HALF_HOURS_PER_DAY < run.to)).band;

export const countByBand = (layout: BandLayout, bandCount: number): number[] =>
  sumByBand(new Int32Array(layout.length * HALF_HOURS_PER_DAY).fill(1), layout, bandCount);
