import holidayJp from "@holiday-jp/holiday_jp";
import { addDays, weekdayOf, type Day } from "./calendar";

/** Staff's changes to the built-in national holidays: `true` adds a day and `false` takes one away. */
export type NationalHolidays = Record<Day, boolean>;

const BUILT_IN = new Set<Day>(Object.keys(holidayJp.holidays));
const BANK_DAYS = ["12-31", "01-01", "01-02", "01-03"];

export const isNationalHoliday = (day: Day, changes?: NationalHolidays): boolean => changes?.[day] ?? BUILT_IN.has(day);

export const isWeekend = (day: Day): boolean => weekdayOf(day) % 6 === 0;

/** H14: a due date on such a day moves to the next business day. */
export const isBankHoliday = (day: Day, changes?: NationalHolidays): boolean =>
  isWeekend(day) || isNationalHoliday(day, changes) || BANK_DAYS.includes(day.slice(5));

/** The day itself or the first one after it that is neither a bank holiday nor one of `alsoClosed` (`MM-DD`). */
export function businessDayFrom(day: Day, changes?: NationalHolidays, alsoClosed: readonly string[] = []): Day {
  let open = day;
  while (isBankHoliday(open, changes) || alsoClosed.includes(open.slice(5))) open = addDays(open, 1);
  return open;
}
