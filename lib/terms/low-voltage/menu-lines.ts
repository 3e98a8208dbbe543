import { kwhLine } from "../bill/kwh-line";
import type { Bases, Line, Proration } from "../bill/lines";
import { dayPattern, daysOf, type BandLayout } from "../day-types";
import { isNationalHoliday, isWeekend, type NationalHolidays } from "../holidays";
import type { Period } from "../metering-period";
import { cutToSen, exact, roundHalfUp, sum, type Exact } from "../money";
import type { AddOn, Menu, Tier, TimeBand } from "./contract";

/** §3: a smaller contract power counts as this. */
export const LEAST_KW = "0.5";

export type MenuFacts = Pick<Bases["menuBasic"], "menuName" | "part">;

/** L1: the number of 10 A, kVA or kW that the basic price is taken on. */
export function billedSize({ sizeUnit, size }: Pick<Menu, "sizeUnit" | "size">): Exact {
  if (sizeUnit === "A") return exact(size).div(10);
  return sizeUnit === "kW" && exact(size).lte(LEAST_KW) ? exact(LEAST_KW) : roundHalfUp(exact(size));
}

export function menuBasicLine(menu: Menu, facts: MenuFacts, proration?: Proration): Line {
  const { sizeUnit, size, basicUnit: unitPrice } = menu;
  const quantity = billedSize(menu).toFixed();
  const monthly = exact(unitPrice).times(quantity);
  return {
    kind: "menuBasic",
    quantity,
    unit: sizeUnit === "A" ? "10A" : sizeUnit,
    unitPrice,
    amount: cutToSen(monthly.times(proration?.days ?? 1), proration?.of),
    formula: `${quantity} × ${unitPrice}${proration ? ` × ${proration.days} ÷ ${proration.of}` : ""}`,
    article: proration && !facts.part ? "sec.18" : "sec.17",
    basis: { ...facts, sizeUnit, size, ...(proration && { proration }) },
  };
}

/** L4: a line for each tier that the use reaches. */
export function tierLines(tiers: readonly Tier[], kwh: number, facts: MenuFacts & { isSplit?: boolean }): Line[] {
  if (tiers.at(-1)?.upTo !== undefined) throw new RangeError("contract.tiers: the last tier must have no upTo");
  return tiers.flatMap(({ upTo, unit }, index) => {
    const above = tiers[index - 1]?.upTo ?? 0;
    const tierKwh = Math.min(kwh, upTo ?? kwh) - above;
    const basis = { ...facts, tier: index + 1, above, ...(upTo !== undefined && { upTo }), ofKwh: kwh };
    return tierKwh > 0 ? [kwhLine("tier", tierKwh, unit, facts.isSplit ? "supp.5" : "sec.17", basis)] : [];
  });
}

export function timeBandLayout(bands: readonly TimeBand[], period: Period, holidays?: NationalHolidays): BandLayout {
  return daysOf(period).map(({ day, isSummer }) => {
    const days = isWeekend(day) || isNationalHoliday(day, holidays) ? "holiday" : "weekday";
    const season = isSummer ? "summer" : "other";
    const fits = (band: TimeBand, halfHour: number): boolean => {
      const { from = 0, to = 48 } = band;
      const isWithin = from < to ? halfHour >= from && halfHour < to : halfHour >= from || halfHour < to;
      return isWithin && (band.days ?? days) === days && (band.season ?? season) === season;
    };
    return dayPattern((halfHour) => bands.findIndex((band, at) => at === bands.length - 1 || fits(band, halfHour)));
  });
}

export function timeBandLines(
  bands: readonly TimeBand[],
  kwhByBand: readonly number[],
  facts: MenuFacts & { isSpread?: boolean },
): Line[] {
  return bands.flatMap(({ unit, ...band }, index) => {
    const kwh = kwhByBand[index];
    return kwh ? [kwhLine("timeBand", kwh, unit, facts.isSpread ? "supp.5" : "sec.17", { ...facts, band })] : [];
  });
}

/** L4. `menu` are the basic and energy lines, and `others` the rest of the electricity charge. */
export function addOnLines(addOns: readonly AddOn[], menu: readonly Line[], others: readonly Line[]): Line[] {
  const base = sum(menu.map((line) => line.amount));
  let room = base.plus(sum(others.map((line) => line.amount)));
  return addOns.map((addOn): Line => {
    const percent = "percent" in addOn ? addOn.percent : undefined;
    const wished = exact("percent" in addOn ? cutToSen(base.times(addOn.percent), 100) : addOn.yen);
    const isCapped = wished.gt(room);
    const given = isCapped ? room.clamp(0, wished) : wished;
    room = room.minus(given);
    const amount = cutToSen(given.neg());
    return {
      kind: "addOn",
      quantity: percent === undefined ? "1" : base.toFixed(2),
      unit: percent === undefined ? "item" : "yen",
      amount,
      formula: percent === undefined || isCapped ? amount : `-${base.toFixed(2)} × ${percent} ÷ 100`,
      article: "sec.17.4",
      basis: { ...(addOn.name && { name: addOn.name }), ...(percent && { percent }), ...(isCapped && { isCapped }) },
    };
  });
}
