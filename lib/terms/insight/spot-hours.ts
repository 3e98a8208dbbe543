import type { HighVoltageBillInput } from "@/lib/terms/bill/input";
import { type Day, HALF_HOURS_PER_DAY } from "@/lib/terms/calendar";
import type { HalfHours } from "@/lib/terms/half-hours";
import { meteredUse, metersOf } from "@/lib/terms/high-voltage/price-bill";
import { partsAt, spotPricesIn, unitRuleOf, unitSenOf } from "@/lib/terms/high-voltage/schemes/spot";
import { known } from "@/lib/terms/known";
import { PARTS_PER_KWH, readingsIn } from "@/lib/terms/metering";
import { requireBilledPeriod } from "@/lib/terms/metering-period";
import { TAX_RATES, valueOn } from "@/lib/terms/parameters";
import type { Period } from "../metering-period";

// A market-linked month by the half hour, and the same month with some use moved.

export interface SpotHours {
  firstDay: Day;
  /** One for each half hour. */
  kwh: number[];
  priceSen: readonly number[];
  unitSen: number[];
}

/** For a chart: the figures are exact, but floats. Nothing for a bill under another scheme. */
export function spotHoursOf(input: HighVoltageBillInput): SpotHours | undefined {
  const { adjustment } = input.contract;
  if (adjustment?.scheme !== "spot") return undefined;
  const period: Period = requireBilledPeriod(input.contract, input.billMonth);
  const priceSen = spotPricesIn(input.rates.spotPrices, period);
  const rule = unitRuleOf(adjustment, input.taxRate ?? valueOn(TAX_RATES, period.lastDay));
  const meters = meteredUse(input, metersOf(input, period));
  return {
    firstDay: period.firstDay,
    kwh: priceSen.map((_, index) => partsAt(meters, index) / PARTS_PER_KWH),
    priceSen,
    unitSen: priceSen.map((price) => unitSenOf(price, rule)),
  };
}

/** Each day, this share of the use of so many of its dearest hours moves to as many of its cheapest. */
export const SHIFT = { percent: 10, hours: 4 };

/** No half hour is raised above the month's peak, and what finds no room stays where it was. */
export function shiftUse(
  input: HighVoltageBillInput,
  { firstDay, unitSen }: SpotHours,
): { halfHours: HalfHours; movedWh: number } {
  const wh = readingsIn(input.halfHours, requireBilledPeriod(input.contract, input.billMonth)).slice();
  const peakWh = wh.reduce((most, each) => Math.max(most, each), 0);
  const count = SHIFT.hours * 2;
  let movedWh = 0;
  for (let start = 0; start < wh.length; start += HALF_HOURS_PER_DAY) {
    const cheapFirst = Array.from({ length: HALF_HOURS_PER_DAY }, (_, index) => start + index).sort(
      (a, b) => known(unitSen[a]) - known(unitSen[b]),
    );
    for (let rank = 0; rank < count; rank++) {
      const [to, from] = [known(cheapFirst[rank]), known(cheapFirst.at(-1 - rank))];
      if (unitSen[from] === unitSen[to]) break;
      const moved = Math.min(Math.floor((known(wh[from]) * SHIFT.percent) / 100), peakWh - known(wh[to]));
      wh[from] = known(wh[from]) - moved;
      wh[to] = known(wh[to]) + moved;
      movedWh += moved;
    }
  }
  return { halfHours: { firstDay, wh }, movedWh };
}
