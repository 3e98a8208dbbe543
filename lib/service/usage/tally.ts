// Sums the half hours of any number of sites in one pass, and cuts the sums into a chart's slots.
import { countDays, HALF_HOURS_PER_DAY, type Day } from "@/lib/terms/calendar";
import { GAP, type HalfHours } from "@/lib/terms/half-hours";
import { known } from "@/lib/terms/known";
import { halfHourAt, partsPerWh, readingsIn, roundParts } from "@/lib/terms/metering";
import type { Period } from "@/lib/terms/metering-period";
import type { SeriesKey } from "./bands";
import type { BandKey, Span } from "./load-spans";

export interface Figures {
  /** As metered. Null where nothing was read, which is not the same as zero. */
  wh: number | null;
  /** H1: after any loss correction, as on a bill. `parts` is its use unrounded, which decides between equal kW. */
  peak?: { day: Day; halfHour: number; demandKw: number; parts: number };
  /** On the day of the peak. */
  contractKw?: number;
  /** Half hours that were supplied and have no reading, counted for each site. */
  missing: number;
}

export interface Slot extends Figures {
  bandWh: Partial<Record<SeriesKey, number>>;
}

export interface Tally {
  /** Adds a contract's days, and gives its own figures. Gaps count as missing before `expectedUntil`. */
  add(spans: readonly Span[], series: HalfHours, expectedUntil: Day): Figures;
  /** `count` half hours from the `start`th. */
  slot(start: number, count: number): Slot;
}

/** `inTenths` is for low voltage, where whole kW would flatten a chart and no bill states a demand. */
export function createTally(
  period: Period,
  keyOf: (band: BandKey) => SeriesKey,
  { inTenths }: { inTenths: boolean },
): Tally {
  const steps = inTenths ? 10 : 1;
  const peakAt = (firstDay: Day, index: number, used: number): Figures["peak"] => ({
    ...halfHourAt(firstDay, index),
    demandKw: roundParts(used * 2 * steps) / steps,
    parts: used,
  });
  const dayCount = countDays(period.firstDay, period.lastDay);
  const column = (): Float64Array => new Float64Array(dayCount * HALF_HOURS_PER_DAY);
  const [parts, read, missing] = [column(), column(), column()];
  const contractKw = new Float64Array(dayCount);
  const byBand = new Map<SeriesKey, Float64Array>();
  const columnOf = (key: SeriesKey): Float64Array => byBand.get(key) ?? known(byBand.set(key, column()).get(key));

  function addSpan(span: Span, series: HalfHours, expectedUntil: Day): Figures {
    const values = readingsIn(series, span);
    const firstDayIndex = countDays(period.firstDay, span.firstDay) - 1;
    const offset = firstDayIndex * HALF_HOURS_PER_DAY;
    const expected = (countDays(span.firstDay, expectedUntil) - 1) * HALF_HOURS_PER_DAY;
    const factor = partsPerWh(span.lossCorrection);
    const columns = span.bands.map((band) => columnOf(keyOf(band)));
    let [total, gaps, mostWh, mostAt] = [0, 0, GAP, 0];
    for (let day = 0; day < span.layout.length; day++) {
      contractKw[firstDayIndex + day] = (contractKw[firstDayIndex + day] ?? 0) + (span.contractKw ?? 0);
      for (const { band, from, to } of span.layout[day] ?? []) {
        const banded = known(columns[band]);
        for (let index = day * HALF_HOURS_PER_DAY + from; index < day * HALF_HOURS_PER_DAY + to; index++) {
          const wh = values[index] ?? GAP;
          const at = offset + index;
          if (wh === GAP) {
            if (index >= expected) continue;
            missing[at] = (missing[at] ?? 0) + 1;
            gaps++;
            continue;
          }
          banded[at] = (banded[at] ?? 0) + wh;
          parts[at] = (parts[at] ?? 0) + wh * factor;
          read[at] = 1;
          total += wh;
          if (wh <= mostWh) continue;
          mostWh = wh;
          mostAt = index;
        }
      }
    }
    const peak = peakAt(span.firstDay, mostAt, mostWh * factor);
    return { ...(mostWh === GAP ? { wh: null } : { wh: total, peak }), contractKw: span.contractKw, missing: gaps };
  }

  return {
    add: (spans, series, expectedUntil) => joinFigures(spans.map((span) => addSpan(span, series, expectedUntil))),
    slot(start, count) {
      const within = (values: Float64Array): number =>
        values.subarray(start, start + count).reduce((total, value) => total + value, 0);
      let mostAt = -1;
      for (let at = start; at < start + count; at++) {
        if (read[at] && (mostAt < 0 || (parts[at] ?? 0) > (parts[mostAt] ?? 0))) mostAt = at;
      }
      const bands = [...byBand].map(([key, values]) => [key, within(values)] as const).filter(([, wh]) => wh > 0);
      const kw = contractKw[Math.floor((mostAt < 0 ? start : mostAt) / HALF_HOURS_PER_DAY)];
      return {
        wh: mostAt < 0 ? null : bands.reduce((total, [, wh]) => total + wh, 0),
        peak: mostAt < 0 ? undefined : peakAt(period.firstDay, mostAt, parts[mostAt] ?? 0),
        contractKw: kw === 0 ? undefined : kw,
        missing: within(missing),
        bandWh: Object.fromEntries(bands),
      };
    },
  };
}

/** The figures of stretches of time that follow each other. */
export function joinFigures(stretches: readonly Figures[]): Figures {
  const demandOf = (each?: Figures): number => each?.peak?.parts ?? -1;
  const highest = stretches.reduce((best, each) => (demandOf(each) > demandOf(best) ? each : best), stretches[0]);
  const read = stretches.flatMap(({ wh }) => wh ?? []);
  return {
    wh: read.length > 0 ? read.reduce((total, wh) => total + wh) : null,
    peak: highest?.peak,
    contractKw: highest?.contractKw,
    missing: stretches.reduce((total, each) => total + each.missing, 0),
  };
}
