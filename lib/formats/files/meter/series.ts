// A file's half hours in memory: 192 bytes for each day of each meter, in whatever order the rows come.
import { meterFileMessages } from "@/lib/i18n/messages/meter-files";
import { Refusal } from "@/lib/i18n/refusal";
import {
  firstDayOf,
  fromEpochDay,
  HALF_HOURS_PER_DAY,
  lastDayOf,
  monthOf,
  toEpochDay,
  type Month,
} from "@/lib/terms/calendar";
import { emptyHalfHours, GAP, type HalfHours } from "@/lib/terms/half-hours";
import type { Place } from "../findings";
import { LIMITS } from "../limits";

const DAYS_PER_PAGE = 512;

export const tooMuchData = (): Refusal =>
  new Refusal(meterFileMessages.text((words) => words.tooMuch(LIMITS.meterDays, LIMITS.meters)));

/** Hands out days from large arrays, since an array of its own for each day would double the memory. */
export class DayPool {
  private readonly pages: Int32Array[] = [];
  private count = 0;

  allocate(): number {
    if (this.count >= LIMITS.meterDays) throw tooMuchData();
    if (this.count % DAYS_PER_PAGE === 0) this.pages.push(new Int32Array(DAYS_PER_PAGE * HALF_HOURS_PER_DAY).fill(GAP));
    return this.count++;
  }

  view(block: number): Int32Array {
    const start = (block % DAYS_PER_PAGE) * HALF_HOURS_PER_DAY;
    return (this.pages[Math.floor(block / DAYS_PER_PAGE)] as Int32Array).subarray(start, start + HALF_HOURS_PER_DAY);
  }
}

/** One meter's use in Wh, and the power factors that came with it. */
export class Series {
  /** By bill month, where the file says which. */
  readonly powerFactors = new Map<Month, string>();
  /** By day since 1970, from a column beside the readings. Null where it changes within the day. */
  readonly dailyPowerFactors = new Map<number, string | null>();
  private readonly blocks = new Map<number, number>();
  private lastEpochDay = NaN;
  private lastValues: Int32Array | undefined;

  constructor(
    private readonly pool: DayPool,
    /** Where the file first mentions it. */
    readonly place: Place,
  ) {}

  /** The day's 48 values, to be written in place. */
  day(epochDay: number): Int32Array {
    if (epochDay === this.lastEpochDay && this.lastValues) return this.lastValues;
    const block = this.blocks.get(epochDay) ?? this.pool.allocate();
    this.blocks.set(epochDay, block);
    this.lastEpochDay = epochDay;
    return (this.lastValues = this.pool.view(block));
  }

  /** The days that have a value, in order. */
  days(): [epochDay: number, wh: Int32Array][] {
    return [...this.blocks]
      .map(([epochDay, block]): [number, Int32Array] => [epochDay, this.pool.view(block)])
      .filter(([, wh]) => wh.some((value) => value !== GAP))
      .sort(([a], [b]) => a - b);
  }

  /** Whole calendar months, with gaps where the file has nothing. */
  months(): HalfHours[] {
    const months: HalfHours[] = [];
    let current: { start: number; wh: Int32Array } | undefined;
    for (const [epochDay, wh] of this.days()) {
      if (!current || (epochDay - current.start) * HALF_HOURS_PER_DAY >= current.wh.length) {
        const month = monthOf(fromEpochDay(epochDay));
        const halfHours = emptyHalfHours(firstDayOf(month), lastDayOf(month));
        months.push(halfHours);
        current = { start: toEpochDay(halfHours.firstDay), wh: halfHours.wh };
      }
      current.wh.set(wh, (epochDay - current.start) * HALF_HOURS_PER_DAY);
    }
    return months;
  }

  notePowerFactor(epochDay: number, percent: string | null): void {
    const known = this.dailyPowerFactors.get(epochDay);
    this.dailyPowerFactors.set(epochDay, known === undefined || known === percent ? percent : null);
  }

  /** For values that were filed under the time at which their half hour ends. */
  moveOneEarlier(): void {
    for (const [epochDay, wh] of this.days()) {
      const first = wh[0] ?? GAP;
      wh.copyWithin(0, 1).fill(GAP, -1);
      if (first !== GAP) this.day(epochDay - 1).fill(first, -1);
    }
  }

  /** Takes over `later`'s values, telling `onReplace` of each one that differs. Its gaps erase nothing. */
  absorb(later: Series, onReplace: (epochDay: number, halfHour: number, oldWh: number, newWh: number) => void): void {
    for (const [epochDay, block] of later.blocks) {
      if (!this.blocks.has(epochDay)) this.blocks.set(epochDay, block);
      const own = this.day(epochDay);
      for (const [halfHour, wh] of this.pool.view(block).entries()) {
        const old = own[halfHour] ?? GAP;
        if (wh === GAP || wh === old) continue;
        if (old !== GAP) onReplace(epochDay, halfHour, old, wh);
        own[halfHour] = wh;
      }
    }
    for (const [month, percent] of later.powerFactors) this.powerFactors.set(month, percent);
    for (const [epochDay, percent] of later.dailyPowerFactors) this.dailyPowerFactors.set(epochDay, percent);
  }
}
