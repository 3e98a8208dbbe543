import type { Area } from "../areas";
import { HALF_HOURS_PER_DAY, type Day } from "../calendar";
import { bandAt, dayPattern, daysOf, type BandLayout, type DayPattern } from "../day-types";
import { isNationalHoliday, type NationalHolidays } from "../holidays";
import { known } from "../known";
import type { Period } from "../metering-period";
import { GRID_HOLIDAYS } from "../parameters";
import { createMemory } from "../remember";
import { BANDS, type Band, type BandScheme } from "./contract";
import { BAND_HOURS } from "./parameters";

export interface BandedSite {
  area: Area;
  bands: BandScheme;
  saturdayIsHoliday?: boolean;
}

export interface HolidayLists {
  gridHolidays?: readonly string[];
  nationalHolidays?: NationalHolidays;
}

/** H2: a half hour belongs to the band in which it starts. */
function bandOf(scheme: BandScheme, isSummer: boolean, isHoliday: boolean, halfHour: number): Band {
  const within = ([from, to]: readonly [number, number]): boolean => halfHour >= from * 2 && halfHour < to * 2;
  switch (scheme) {
    case "flat":
      return "all";
    case "seasonal":
      return isSummer ? "summer" : "other";
    case "peak":
      if (isHoliday || !within(BAND_HOURS.day)) return "night";
      if (!isSummer) return "dayOther";
      return within(BAND_HOURS.peak) ? "peak" : "daySummer";
    case "heavy":
      if (isHoliday || !within(BAND_HOURS.day)) return "night";
      return isSummer && within(BAND_HOURS.heavy) ? "heavy" : "day";
    case "holiday":
      return `${isHoliday ? "holiday" : "weekday"}${isSummer ? "Summer" : "Other"}`;
  }
}

export const bandsOf = (scheme: BandScheme): readonly Band[] => BANDS[scheme];

const remembered = createMemory<DayPattern[]>();

/** The four kinds of day, at index 2 × summer + holiday. */
const patternsOf = (scheme: BandScheme): DayPattern[] =>
  remembered(scheme, () =>
    [0, 1, 2, 3].map((kind) =>
      dayPattern((halfHour) => bandsOf(scheme).indexOf(bandOf(scheme, kind >= 2, kind % 2 === 1, halfHour))),
    ),
  );

/** Indexes into `BANDS[site.bands]`. */
export function bandLayout(site: BandedSite, period: Period, lists: HolidayLists = {}): BandLayout {
  const patterns = patternsOf(site.bands);
  const areaDays = lists.gridHolidays ?? GRID_HOLIDAYS[site.area];
  const addsSaturday = site.bands === "holiday" && site.saturdayIsHoliday === true;
  const ignoresHolidays = site.bands === "flat" || site.bands === "seasonal";
  return daysOf(period).map(({ day, monthDay, weekday, isSummer }) => {
    if (ignoresHolidays) return known(patterns[isSummer ? 2 : 0]);
    const isHoliday =
      weekday === 0 ||
      (weekday === 6 && addsSaturday) ||
      isNationalHoliday(day, lists.nationalHolidays) ||
      areaDays.includes(monthDay);
    return known(patterns[(isSummer ? 2 : 0) + (isHoliday ? 1 : 0)]);
  });
}

/** The band of each of a day's 48 half hours. */
export function bandsOfDay(site: BandedSite, day: Day, lists?: HolidayLists): Band[] {
  const layout = bandLayout(site, { firstDay: day, lastDay: day }, lists);
  return Array.from({ length: HALF_HOURS_PER_DAY }, (_, index) => known(bandsOf(site.bands)[bandAt(layout, index)]));
}
