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
      isSummer: monthNumberOf(day) >= 7 && monthNumberOf(day) <= 9,
    })),
  );

/** For each day of a period, the index of the band of each of its half hours. */
export type BandLayout = readonly Uint8Array[];

export const dayPattern = (bandOf: (halfHour: number) => number): Uint8Array =>
  Uint8Array.from({ length: HALF_HOURS_PER_DAY }, (_, halfHour) => bandOf(halfHour));

/** The sum of the half hours in each band. */
export function sumByBand(values: Int32Array, layout: BandLayout, bandCount: number): number[] {
  const totals = new Float64Array(bandCount);
  let index = 0;
  for (const pattern of layout) {
    for (let halfHour = 0; halfHour < HALF_HOURS_PER_DAY; halfHour++) {
      const band = pattern[halfHour] ?? 0;
      totals[band] = (totals[band] ?? 0) + (values[index++] ?? 0);
    }
  }
  return Array.from(totals);
}

export const bandAt = (layout: BandLayout, index: number): number =>
  known(layout[Math.floor(index / HALF_HOURS_PER_DAY)]?.[index % HALF_HOURS_PER_DAY]);

export const countByBand = (layout: BandLayout, bandCount: number): number[] =>
  sumByBand(new Int32Array(layout.length * HALF_HOURS_PER_DAY).fill(1), layout, bandCount);
