import { readDay, readMonth } from "@/lib/i18n/typed-text";
import { fromEpochDay, HALF_HOURS_PER_DAY, toEpochDay, type Day, type Month } from "@/lib/terms/calendar";
import { plainCell } from "./cells";

/** The day that Excel's serial numbers count from, in days since 1970. */
export const EXCEL_EPOCH_DAY = -25_569;

const MONTH_NAMES = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];
/** An earlier date is what a spreadsheet puts before a bare time. */
const FIRST_DAY = "1901-01-01";
const MINUTES_PER_DAY = 1440;
const JST_MINUTES = 540;
// A serial number drifts by a millisecond, and by some seconds when it is saved with four decimals.
const DRIFT_MINUTES = 0.1;

/** Lower case, with an era written out, and without the day of the week. */
const dateText = (cell: string): string =>
  plainCell(cell.trim().slice(0, 80))
    .toLowerCase()
    .replace(/^令(?=\d)/, "令和")
    .replace(/^([rh]\d\d)(\d\d)(\d\d)(?!\d)/, "$1.$2.$3")
    .replace(/ [月火水木金土日](?=$| \d\d?:)/, "")
    .replace(/ ?\([月火水木金土日祝休・曜a-z]+\)| ?[月火水木金土日]曜日?|^(mon|tue|wed|thu|fri|sat|sun)[a-z]*,? /g, "");

const monthNumber = (name = ""): number => MONTH_NAMES.indexOf(name.slice(0, 3)) + 1;

/** The date that a text starts with, and what follows it. Orders such as 1/7/2025 are ambiguous and not read. */
function splitDate(text: string): [Day | undefined, string] {
  let found = /^(\D{0,3}(?:\d{1,4}|元) ?[-/.年] ?\d\d? ?[-/.月] ?\d\d?(?!\d) ?日?)(.*)$/.exec(text);
  found ??= /^(\d{8})(?:\.0+)?($|\D.*|(?:\d\d){1,3}(?:$| ?(?:z|jst|utc|\+\d\d:?\d\d)$))/.exec(text);
  if (found) return [readDay(found[1] ?? ""), found[2] ?? ""];
  found = /^(\d\d?)[- ]([a-z]{3,9})[- ,]+(\d{4})(.*)$/.exec(text);
  if (found) return [readDay(`${found[3]}-${monthNumber(found[2])}-${found[1]}`), found[4] ?? ""];
  found = /^([a-z]{3,9})\.? (\d\d?),? (\d{4})(.*)$/.exec(text);
  return found ? [readDay(`${found[3]}-${monthNumber(found[1])}-${found[2]}`), found[4] ?? ""] : [undefined, ""];
}

/** Minutes since midnight, with a fraction for seconds. */
function minutesOf(text: string): number | undefined {
  const [, before, hours, minutes = "0", seconds = "0", after] =
    /^(午前|午後)? ?(\d\d?)[:時] ?(?:(\d\d?)分?)?(?::(\d\d(?:\.\d+)?))? ?(am|pm)?$/.exec(text) ??
    /^()(\d\d?)(\d\d)(00)?$/.exec(text) ??
    [];
  if (hours === undefined || Number(minutes) > 59) return undefined;
  const half = before || after;
  const hour = half ? (Number(hours) % 12) + (half === "午後" || half === "pm" ? 12 : 0) : Number(hours);
  return hour * 60 + Number(minutes) + Number(seconds) / 60;
}

function toHalfHours(minutes: number | undefined): number | undefined {
  if (minutes === undefined) return undefined;
  const halfHours = Math.round(minutes / 30);
  return Math.abs(minutes - halfHours * 30) <= DRIFT_MINUTES ? halfHours : undefined;
}

/** A time on the hour or half hour, counted in half hours from midnight. */
export interface Clock {
  /** 0 to 48. */
  halfHours: number;
  /** A range names a half hour by its start. A bare time may be its start or its end. */
  isRange: boolean;
  /** 23:59:59 counts as 48, but may as well be the next day's 0:00 after a drift. */
  isJustBeforeMidnight?: boolean;
}

/** `0:30`, `24:00`, `0時30分`, `0030`, Excel's fraction of a day, or a range of one half hour. */
export function parseClock(cell: string): Clock | undefined {
  const text = dateText(cell)
    // Spreadsheets give a bare time the date that they count from, and show 24:00 as the start of the next.
    .replace(/^(1900[-/]0?1[-/]0?1|1899[-/]12[-/]31)[ t]0?0:00(:00)?$/, "24:00")
    .replace(/^(1900[-/]0?1[-/]0?0|1899[-/]12[-/]30)[ t]/, "")
    .replace(/^\d\d? ?\((.+)\)$/, "$1")
    .replace(/^(.+)まで$/, "~$1");
  if (text.startsWith("~")) {
    const end = toHalfHours(minutesOf(text.slice(1).trim()));
    if (end === undefined || end > HALF_HOURS_PER_DAY) return undefined;
    return { halfHours: (end || HALF_HOURS_PER_DAY) - 1, isRange: true };
  }
  if (/^(0|1|[01]?\.\d+|\d\.\d+e-0?\d)$/.test(text)) {
    const halfHours = toHalfHours(Number(text) * MINUTES_PER_DAY);
    return halfHours === undefined || halfHours > HALF_HOURS_PER_DAY ? undefined : { halfHours, isRange: false };
  }
  const [from = "", to, ...more] = text.split(/ ?(?:[-~]|から|to) ?/);
  const halfHours = toHalfHours(minutesOf(from));
  if (halfHours === undefined || halfHours > HALF_HOURS_PER_DAY || more.length > 0) return undefined;
  if (to === undefined)
    return {
      halfHours,
      isRange: false,
      isJustBeforeMidnight: halfHours === HALF_HOURS_PER_DAY && from.includes(":59"),
    };
  const length = to === "" ? 30 : ((minutesOf(to) ?? NaN) - halfHours * 30 + MINUTES_PER_DAY) % MINUTES_PER_DAY;
  return (length === 30 || length === 29) && halfHours < HALF_HOURS_PER_DAY ? { halfHours, isRange: true } : undefined;
}

/** The half hour, from 0, that a code from 1 to 48 names. */
export function parseCode(cell: string): number | undefined {
  const code = Number(/^(?:コマ|第)?(\d\d?)(?:\.0+)?(?:コマ目?)?$/.exec(plainCell(cell))?.[1]);
  return code >= 1 && code <= HALF_HOURS_PER_DAY ? code - 1 : undefined;
}

export function codeAsClock(cell: string): Clock | undefined {
  const code = parseCode(cell);
  return code === undefined ? undefined : { halfHours: code, isRange: true };
}

export interface DateTime {
  /** Days since 1970. */
  epochDay: number;
  /** Absent for a date alone, and null for a time that is not on a half hour. */
  clock?: Clock | null;
}

function fromMinutes(minutes: number): DateTime {
  const halfHours = toHalfHours(minutes);
  const epochDay = Math.floor((halfHours === undefined ? minutes : halfHours * 30) / MINUTES_PER_DAY);
  if (halfHours === undefined) return { epochDay, clock: null };
  return { epochDay, clock: { halfHours: halfHours - epochDay * HALF_HOURS_PER_DAY, isRange: false } };
}

/** A date with or without a time. A time with a zone becomes Japanese time. */
export function parseDateTime(cell: string): DateTime | undefined {
  const text = dateText(cell).replace(/^\d\d([, ]\d{3})+(\.\d+)?$/, (number) => number.replace(/[, ]/g, ""));
  if (/^[2-7]\d{4}(\.\d+)?$/.test(text)) return fromMinutes((Number(text) + EXCEL_EPOCH_DAY) * MINUTES_PER_DAY);
  const [day, rest] = splitDate(text);
  if (day === undefined || day < FIRST_DAY) return undefined;
  const epochDay = toEpochDay(day);
  const time = rest.replace(/^[ t_,]+| ?(jst|\+09:?00)$/g, "").replace(/~ ?\d{4}[-/]\d\d?[-/]\d\d?[ t]/, "~");
  if (time === "") return { epochDay };

  const [, local, zone, hours = 0, minutes = 0] = /^(.+?) ?(z|utc|\+(\d\d):?(\d\d))$/.exec(time) ?? [];
  const localMinutes = minutesOf(local ?? time);
  if (zone !== undefined && localMinutes !== undefined) {
    return fromMinutes(epochDay * MINUTES_PER_DAY + localMinutes - Number(hours) * 60 - Number(minutes) + JST_MINUTES);
  }
  const clock = codeAsClock(time) ?? parseClock(time);
  if (clock) return { epochDay, clock };
  return localMinutes === undefined ? undefined : { epochDay, clock: null };
}

/** A cell that is meant as a date, without any time that came with it. */
export function parseDateAlone(cell: string): DateTime | undefined {
  const found = parseDateTime(cell);
  const isDriftedMidnight = found?.clock?.isJustBeforeMidnight && /59\.\d/.test(cell);
  return found && { epochDay: found.epochDay + (isDriftedMidnight ? 1 : 0) };
}

export function parseDay(cell: string): Day | undefined {
  const found = parseDateAlone(cell);
  return found && fromEpochDay(found.epochDay);
}

/** `2025-07`, `202507`, `2025年7月分`, `R7.7`, or what Excel makes of them: `Jul-25` and the month's first day. */
export function parseMonth(cell: string): Month | undefined {
  const named = /^([a-z]{3,9})[- ](?:20)?(\d\d)$/.exec(dateText(cell));
  return readMonth(named ? `20${named[2]}-${monthNumber(named[1])}` : (parseDay(cell) ?? dateText(cell)));
}
