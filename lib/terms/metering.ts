import { LOSS_CORRECTED_PERCENT } from "@/lib/terms/high-voltage/parameters";
import type { Gap, Meter, Missing } from "./bill/result";
import { addDays, countDays, HALF_HOURS_PER_DAY, toEpochDay, type Day } from "./calendar";
import { GAP, halfHoursBetween, type HalfHours } from "./half-hours";
import type { Period } from "./metering-period";
import { exact, type Digits } from "./money";

/** Corrected use is counted in hundredths of a Wh, which keeps × 1.03 (H1) in integers. */
export const PARTS_PER_KWH = 100_000;
export const partsPerWh = (lossCorrection?: boolean): number => (lossCorrection ? LOSS_CORRECTED_PERCENT : 100);

/** Half up, to whole kWh. */
export const roundParts = (parts: number): number => Math.floor((parts + PARTS_PER_KWH / 2) / PARTS_PER_KWH);

export function partsAsKwh(parts: number): Digits {
  const fraction = parts % PARTS_PER_KWH;
  const whole = (parts - fraction) / PARTS_PER_KWH;
  return fraction
    ? `${whole}.${String(PARTS_PER_KWH + fraction)
        .slice(1)
        .replace(/0+$/, "")}`
    : String(whole);
}

const offsetOf = (series: HalfHours, day: Day): number =>
  (toEpochDay(day) - toEpochDay(series.firstDay)) * HALF_HOURS_PER_DAY;

/** The period's half hours, not to be changed. Those outside the series are gaps. */
export function readingsIn(series: HalfHours | undefined, { firstDay, lastDay }: Period): Int32Array {
  if (series) {
    const from = offsetOf(series, firstDay);
    const to = from + countDays(firstDay, lastDay) * HALF_HOURS_PER_DAY;
    if (from >= 0 && to <= series.wh.length) return series.wh.subarray(from, to);
  }
  return halfHoursBetween(series ? [series] : [], firstDay, lastDay).wh;
}

/** The same for a meter that reports only days with use: those outside the series are zero. */
export function sparseReadingsIn(series: HalfHours, period: Period): Int32Array {
  const from = offsetOf(series, period.firstDay);
  return readingsIn(series, period).map((wh, index) => (from + index < 0 || from + index >= series.wh.length ? 0 : wh));
}

export const halfHourAt = (firstDay: Day, index: number): { day: Day; halfHour: number } => ({
  day: addDays(firstDay, Math.floor(index / HALF_HOURS_PER_DAY)),
  halfHour: index % HALF_HOURS_PER_DAY,
});

/** C7: names the gaps that hold a bill. */
export function missingHalfHours(wh: Int32Array, firstDay: Day, meter: Meter): Missing[] {
  const gaps: Gap[] = [];
  let count = 0;
  let start = wh.indexOf(GAP);
  while (start >= 0) {
    let end = start;
    while (wh[end + 1] === GAP) end++;
    const [first, last] = [halfHourAt(firstDay, start), halfHourAt(firstDay, end)];
    gaps.push({ firstDay: first.day, firstHalfHour: first.halfHour, lastDay: last.day, lastHalfHour: last.halfHour });
    count += end - start + 1;
    start = wh.indexOf(GAP, end + 1);
  }
  return count ? [{ input: "halfHours", meter, count, gaps }] : [];
}

/** L7, C7: a copy with `kwh` spread evenly over the gaps. The Wh left over go to the earliest, one each. */
export function spreadOverGaps(series: HalfHours, kwh: Digits): HalfHours {
  const totalWh = exact(kwh).times(1000);
  if (!totalWh.isInteger() || totalWh.lt(0)) throw new RangeError("kwh: must be zero or more, in whole Wh");
  const count = series.wh.filter((wh) => wh === GAP).length;
  const eachWh = Math.floor(totalWh.toNumber() / count);
  if (count && eachWh >= 2 ** 31 - 1) throw new RangeError("kwh: too much for so few half hours");
  let extraWh = totalWh.toNumber() - eachWh * count;
  return { ...series, wh: series.wh.map((wh) => (wh === GAP ? eachWh + (extraWh-- > 0 ? 1 : 0) : wh)) };
}
