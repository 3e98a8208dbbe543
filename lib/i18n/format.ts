import { dayNumberOf, monthNumberOf, yearOf, type Day, type Month } from "@/lib/terms/calendar";
import type { Locale } from "./locale";

/** A whole number, or a decimal as its exact digits. */
type Figure = number | string;

export interface Format {
  /** Groups the digits and keeps every decimal given. */
  number(value: Figure): string;
  yen(value: Figure): string;
  kw(value: Figure): string;
  kwh(value: Figure): string;
  day(day: Day): string;
  month(month: Month): string;
  billMonth(month: Month): string;
  period(firstDay: Day, lastDay: Day): string;
  /** The time of day after so many half hours, 0 to 48. */
  clock(halfHours: number): string;
  /** The half hour of a day, 0 to 47, as a range of clock times. */
  halfHour(index: number): string;
  /** An instant, on Japanese clocks. */
  dateTime(instant: Date): string;
  supplyPoint(digits: string): string;
  list(items: readonly string[]): string;
}

const ENGLISH_MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
const JST_OFFSET_MS = 9 * 3_600_000;

/** `YYYY-MM-DDTHH:MM` in Japan, which has no summer time. */
export const japaneseClock = (instant: Date): string =>
  new Date(instant.getTime() + JST_OFFSET_MS).toISOString().slice(0, 16);

// Works on the digits, since a decimal must not pass through a float.
function number(value: Figure): string {
  const [whole = "", fraction] = String(value).split(".");
  return whole.replace(/\B(?=(\d{3})+$)/g, ",") + (fraction === undefined ? "" : `.${fraction}`);
}

const clock = (halfHours: number): string => `${Math.floor(halfHours / 2)}:${halfHours % 2 ? "30" : "00"}`;

function createFormat(locale: Locale): Format {
  const isJapanese = locale === "ja";
  const dash = isJapanese ? "～" : "–";
  const month = (value: Month): string =>
    isJapanese
      ? `${yearOf(value)}年${monthNumberOf(value)}月`
      : `${ENGLISH_MONTHS[monthNumberOf(value) - 1]} ${yearOf(value)}`;
  const day = (value: Day): string =>
    isJapanese ? `${month(value)}${dayNumberOf(value)}日` : `${dayNumberOf(value)} ${month(value)}`;
  return {
    number,
    month,
    day,
    yen: (value) => (isJapanese ? `${number(value)}円` : number(value).replace(/^(-?)/, "$1¥")),
    kw: (value) => `${number(value)} kW`,
    kwh: (value) => `${number(value)} kWh`,
    billMonth: (value) => (isJapanese ? `${month(value)}分` : month(value)),
    period: (firstDay, lastDay) => [day(firstDay), day(lastDay)].join(isJapanese ? dash : ` ${dash} `),
    clock,
    halfHour: (index) => `${clock(index)}${dash}${clock(index + 1)}`,
    dateTime: (instant) => `${day(japaneseClock(instant).slice(0, 10))} ${japaneseClock(instant).slice(11)}`,
    supplyPoint: (digits) => digits.replace(/^(\d\d)(\d{4})(\d{4})(\d{4})(\d{4})(\d{4})$/, "$1-$2-$3-$4-$5-$6"),
    list: (items) => items.join(isJapanese ? "、" : ", "),
  };
}

export const formats: Record<Locale, Format> = { ja: createFormat("ja"), en: createFormat("en") };
