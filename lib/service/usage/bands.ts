import type { Band } from "@/lib/terms/high-voltage/contract";
import type { BandKey } from "./load-spans";

/** Sites have different schemes, so a view of all of them keeps peak, day and night, and merges the rest. */
export type Family = "allPeak" | "allDay" | "allNight" | "allOther";

const FAMILY_OF: Record<Band, Family> = {
  all: "allOther",
  summer: "allOther",
  other: "allOther",
  peak: "allPeak",
  heavy: "allPeak",
  daySummer: "allDay",
  dayOther: "allDay",
  day: "allDay",
  night: "allNight",
  weekdaySummer: "allOther",
  weekdayOther: "allOther",
  holidaySummer: "allOther",
  holidayOther: "allOther",
};

/** `periodTotal` is use known only as a metering period's total. */
export type SeriesKey = BandKey | Family | "periodTotal";

export const isMenuBand = (key: SeriesKey): key is `menu:${string}` => key.startsWith("menu:");

export const familyOf = (key: BandKey): Family => (isMenuBand(key) ? "allOther" : FAMILY_OF[key]);

/** From the foot of a bar to its top; a menu's bands come before these, in its own order. */
const STACK: readonly SeriesKey[] = [
  ...(["all", "other", "summer", "allOther", "night", "allNight", "dayOther", "day", "daySummer", "allDay"] as const),
  ...(["weekdayOther", "weekdaySummer", "holidayOther", "holidaySummer"] as const),
  ...(["heavy", "peak", "allPeak", "periodTotal"] as const),
];

export const inStackOrder = (keys: Iterable<SeriesKey>): SeriesKey[] =>
  [...new Set(keys)].sort((a, b) => STACK.indexOf(a) - STACK.indexOf(b));
