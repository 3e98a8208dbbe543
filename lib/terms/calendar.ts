// Japanese calendar days as ISO strings. They sort as text and are worked on in UTC, so no time zone can reach them.
import { createMemory } from "./remember";

/** `YYYY-MM-DD` */
export type Day = string;
/** `YYYY-MM` */
export type Month = string;

export const HALF_HOURS_PER_DAY = 48;
const MS_PER_DAY = 86_400_000;

const twoDigits = (value: number): string => (value < 10 ? `0${value}` : String(value));

// From character codes, as a bill reads its dates some hundred times.
const pairAt = (date: string, at: number): number => (date.charCodeAt(at) - 48) * 10 + date.charCodeAt(at + 1) - 48;

export const yearOf = (date: Day | Month): number => pairAt(date, 0) * 100 + pairAt(date, 2);
export const monthNumberOf = (date: Day | Month): number => pairAt(date, 5);
export const dayNumberOf = (day: Day): number => pairAt(day, 8);
export const monthOf = (day: Day): Month => day.slice(0, 7);

export const toMonth = (year: number, month: number): Month => `${String(year).padStart(4, "0")}-${twoDigits(month)}`;
export const toDay = (year: number, month: number, day: number): Day => `${toMonth(year, month)}-${twoDigits(day)}`;

export const isMonth = (text: string): boolean => /^[12]\d{3}-(0[1-9]|1[0-2])$/.test(text);

export function isDay(text: string): boolean {
  if (!/^\d{4}-\d{2}-\d{2}$/.test(text) || !isMonth(monthOf(text))) return false;
  return dayNumberOf(text) >= 1 && dayNumberOf(text) <= daysInMonth(monthOf(text));
}

/** Days since 1970-01-01. */
export const toEpochDay = (day: Day): number =>
  Date.UTC(yearOf(day), monthNumberOf(day) - 1, dayNumberOf(day)) / MS_PER_DAY;

function writeDay(epochDay: number): Day {
  const date = new Date(epochDay * MS_PER_DAY);
  return toDay(date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate());
}

const rememberedDays = createMemory<Day, number>();
export const fromEpochDay = (epochDay: number): Day => rememberedDays(epochDay, writeDay);

export const addDays = (day: Day, days: number): Day => fromEpochDay(toEpochDay(day) + days);

/** Counts both ends. */
export const countDays = (firstDay: Day, lastDay: Day): number => toEpochDay(lastDay) - toEpochDay(firstDay) + 1;

/** 0 is Sunday. */
export const weekdayOf = (day: Day): number => (((toEpochDay(day) + 4) % 7) + 7) % 7;

export const daysInMonth = (month: Month): number =>
  (Date.UTC(yearOf(month), monthNumberOf(month)) - Date.UTC(yearOf(month), monthNumberOf(month) - 1)) / MS_PER_DAY;

const monthIndex = (month: Month): number => yearOf(month) * 12 + monthNumberOf(month) - 1;

const writeMonth = (index: number): Month => toMonth(Math.floor(index / 12), (index % 12) + 1);

// A month that is made afresh is slow as a key, since it must first be looked up among all strings.
const rememberedMonths = createMemory<Month, number>();
export const addMonths = (month: Month, months: number): Month =>
  rememberedMonths(monthIndex(month) + months, writeMonth);

export const monthsBetween = (from: Month, to: Month): number => monthIndex(to) - monthIndex(from);

/** A day number past the month's end gives its last day. */
export const dayInMonth = (month: Month, dayNumber: number): Day =>
  `${month}-${twoDigits(dayNumber <= 28 ? dayNumber : Math.min(dayNumber, daysInMonth(month)))}`;

export const firstDayOf = (month: Month): Day => `${month}-01`;
export const lastDayOf = (month: Month): Day => dayInMonth(month, 31);

/** The same day of another month, or its last day where it is shorter. */
export const addMonthsToDay = (day: Day, months: number): Day =>
  dayInMonth(addMonths(monthOf(day), months), dayNumberOf(day));

export function eachDay(firstDay: Day, lastDay: Day): Day[] {
  const start = toEpochDay(firstDay);
  return Array.from({ length: Math.max(0, countDays(firstDay, lastDay)) }, (_, index) => fromEpochDay(start + index));
}

export function eachMonth(first: Month, last: Month): Month[] {
  const months: Month[] = [];
  for (let index = 0; index <= monthsBetween(first, last); index++) months.push(addMonths(first, index));
  return months;
}

export const earlier = <T extends Day | Month>(a: T, b: T): T => (a <= b ? a : b);
export const later = <T extends Day | Month>(a: T, b: T): T => (a >= b ? a : b);
