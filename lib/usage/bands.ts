import type { Band } from "@/lib/terms/high-voltage/contract";
import type { BandKey } from "./load-spans";

/** Sites have different schemes, so a view of all of them merges the bands that mean much the same. */
export type Family = "allPeak" | "allDay" | "allNight" | "allWeekday" | "allHoliday" | "allMenus" | "allPlain";

const FAMILY_OF: Record<Band, Family> = {
  all: "allPlain",
  summer: "allPlain",
  other: "allPlain",
  peak: "allPeak",
  heavy: "allPeak",
  daySummer: "allDay",
  dayOther: "allDay",
  day: "allDay",
  night: "allNight",
  weekdaySummer: "allWeekday",
  weekdayOther: "allWeekday",
  holidaySummer: "allHoliday",
  holidayOther: "allHoliday",
};

/** `periodTotal` is use known only as a metering period's total. */
export type SeriesKey = BandKey | Family | "periodTotal";

export const isMenuBand = (key: SeriesKey): key is `menu:${string}` => key.startsWith("menu:");

export const familyOf = (key: BandKey): Family => (isMenuBand(key) ? "allMenus" : FAMILY_OF[key]);

/** From the foot of a bar to its top; a menu's bands come before these, in its own order. */
const STACK: readonly SeriesKey[] = [
  ...(["all", "other", "summer", "allPlain", "night", "allNight", "dayOther", "day", "daySummer", "allDay"] as const),
  ...(["weekdayOther", "weekdaySummer", "allWeekday", "holidayOther", "holidaySummer", "allHoliday"] as const),
  ...(["allMenus", "heavy", "peak", "allPeak", "periodTotal"] as const),
];

export const inStackOrder = (keys: Iterable<SeriesKey>): SeriesKey[] =>
  [...new Set(keys)].sort((a, b) => STACK.indexOf(a) - STACK.indexOf(b));
