import peer, { type LoadProfileFilterArgs, type RateElementInterface } from "@bellawatt/electric-rate-engine";
import { type Area, AREAS } from "@/lib/terms/areas";
import { eachDay, weekdayOf } from "@/lib/terms/calendar";
import type { Band } from "@/lib/terms/high-voltage/contract";
import { isNationalHoliday } from "@/lib/terms/holidays";
import { GRID_HOLIDAYS } from "@/lib/terms/parameters";

// The peer lays out its year on local clocks, and Japan has no summer time.
process.env.TZ = "Asia/Tokyo";
peer.RateCalculator.shouldValidate = false;

export const YEAR = 2025;
export const DAYS = eachDay(`${YEAR}-01-01`, `${YEAR}-12-31`);

export const TARIFFS = {
  seasonal: { summer: "19.84", other: "18.57" },
  peak: { peak: "23.41", daySummer: "21.06", dayOther: "19.73", night: "15.28" },
} satisfies Record<string, Partial<Record<Band, string>>>;
export type Tariff = keyof typeof TARIFFS;

const range = (from: number, to: number): number[] => Array.from({ length: to - from }, (_, index) => from + index);
const SUMMER = range(6, 9);
const OTHER = [...range(0, 6), ...range(9, 12)];
const holidaysIn = (area: Area): string[] =>
  DAYS.filter((day) => weekdayOf(day) === 0 || isNationalHoliday(day) || GRID_HOLIDAYS[area].includes(day.slice(5)));

/** The fewest filters that express each band. */
const filtersWith = (holidays: string[]): Record<Tariff, [Band, LoadProfileFilterArgs][]> => ({
  seasonal: [
    ["summer", { months: SUMMER }],
    ["other", { months: OTHER }],
  ],
  peak: [
    ["peak", { months: SUMMER, hourStarts: range(13, 16), exceptForDays: holidays }],
    ["daySummer", { months: SUMMER, hourStarts: [...range(8, 13), ...range(16, 22)], exceptForDays: holidays }],
    ["dayOther", { months: OTHER, hourStarts: range(8, 22), exceptForDays: holidays }],
    ["night", { hourStarts: [...range(0, 8), 22, 23] }],
    ["night", { hourStarts: range(8, 22), onlyOnDays: holidays }],
  ],
});
const FILTERS = new Map(AREAS.map((area) => [area, filtersWith(holidaysIn(area))]));

/** A site's year in Wh a half hour: a working-day load with noise, the same for the same seed. */
export function generateYear(seed: number): Int32Array {
  let state = seed + 1;
  return Int32Array.from({ length: DAYS.length * 48 }, (_, index) => {
    state = (state * 48_271) % 2_147_483_647;
    const isWorking = index % 48 >= 16 && index % 48 < 38;
    return ((isWorking ? 2000 : 700) + (state % 900)) * 100;
  });
}

export const toHourlyKwh = (wh: Int32Array): number[] =>
  Array.from({ length: wh.length / 2 }, (_, hour) => (wh[2 * hour]! + wh[2 * hour + 1]!) / 1000);

export interface PeerPrices {
  area: Area;
  energyUnits: Partial<Record<Band, string>>;
  basicYen: number[];
  /** All adjustments and the surcharge, added up beforehand so that the peer makes one pass for them. */
  perKwhYen: number[];
}

/** One site's twelve months: the yen of its energy charge, and of everything. */
export function priceYearWithPeer(
  tariff: Tariff,
  hourlyKwh: number[],
  prices: PeerPrices,
): { energy: number[]; total: number[] } {
  const bands = FILTERS.get(prices.area)![tariff].map(([name, filter]) => ({
    name,
    charge: Number(prices.energyUnits[name]),
    ...filter,
  }));
  // The peer's element types are a const enum, which does not exist at run time.
  const rateElements = [
    { name: "energy", rateElementType: "EnergyTimeOfUse", rateComponents: bands },
    { name: "basic", rateElementType: "FixedPerMonth", rateComponents: [{ name: "basic", charge: prices.basicYen }] },
    { name: "per kWh", rateElementType: "MonthlyEnergy", rateComponents: [{ name: "all", charge: prices.perKwhYen }] },
  ] as RateElementInterface[];
  const loadProfile = new peer.LoadProfile(hourlyKwh, { year: YEAR });
  const costs = new peer.RateCalculator({ name: tariff, rateElements, loadProfile })
    .rateElements()
    .map((each) => each.costs());
  return { energy: costs[0]!, total: range(0, 12).map((month) => costs.reduce((sum, each) => sum + each[month]!, 0)) };
}

const ROUND_MS = 400;

/** Over one short round of calls, each of which prices twelve site-months. */
export function siteMonthsPerSecond(priceYear: (count: number) => unknown): number {
  const start = performance.now();
  let years = 0;
  while (performance.now() - start < ROUND_MS) priceYear(years++);
  return (years * 12 * 1000) / (performance.now() - start);
}
