// Numbers and dates as people in Japan type them. Each reader gives undefined for text that it cannot be sure of.
import { isDay, isMonth, toDay, toMonth, type Day, type Month } from "@/lib/terms/calendar";

/** Full-width characters become their plain forms, and every kind of dash a hyphen. */
export const plainText = (text: string): string =>
  text
    .normalize("NFKC")
    .replace(/[‐-―−]/g, "-")
    .trim();

/** Digits of a code that may be typed with hyphens or spaces. */
export const readDigits = (text: string): string => plainText(text).replace(/[\s\-ー〒]/g, "");

/** The exact digits of a number such as `１，２００`, `¥1,200`, `1200円` or `▲0.5`. */
export function readDecimal(text: string): string | undefined {
  const match = /^([-+▲△]?)[¥\\]?(\d{1,3}(?:,\d{3})+|\d*)(\.\d+)?\s*円?$/.exec(plainText(text));
  if (!match) return undefined;
  const [, sign = "", whole = "", fraction = ""] = match;
  // 0,500 is a decimal comma, never five hundred.
  if (whole + fraction === "" || /^0\d*,/.test(whole)) return undefined;
  const digits = (whole.replaceAll(",", "").replace(/^0+/, "") || "0") + fraction;
  return sign !== "" && sign !== "+" && /[1-9]/.test(digits) ? `-${digits}` : digits;
}

const YEAR_BEFORE_ERA: Record<string, number> = { R: 2018, 令和: 2018, H: 1988, 平成: 1988, S: 1925, 昭和: 1925 };

const withWesternYear = (text: string): string =>
  plainText(text)
    .replace(/\s/g, "")
    .replace(/^(R|H|S|令和|平成|昭和)\.?(\d{1,2}|元)(?=[./\-年])/i, (_, era: string, year: string) =>
      String((YEAR_BEFORE_ERA[era.toUpperCase()] ?? 0) + (year === "元" ? 1 : Number(year))),
    );

/** `2025-07-01`, `2025/7/1`, `20250701`, `2025年7月1日` or `R7.7.1`, perhaps with the weekday in brackets. */
export function readDay(text: string): Day | undefined {
  const plain = withWesternYear(text).replace(/\([^\d()]{1,9}\)$/, "");
  const match = /^(\d{4})[./\-年](\d{1,2})[./\-月](\d{1,2})日?$/.exec(plain) ?? /^(\d{4})(\d\d)(\d\d)$/.exec(plain);
  const day = match && toDay(Number(match[1]), Number(match[2]), Number(match[3]));
  return day && isDay(day) ? day : undefined;
}

/** `2025-07`, `2025/7`, `202507`, `2025年7月分` or `R7.7`; also the month's first day, which Excel turns a month into. */
export function readMonth(text: string): Month | undefined {
  const day = readDay(text);
  if (day) return day.endsWith("-01") ? day.slice(0, 7) : undefined;
  const plain = withWesternYear(text);
  const match = /^(\d{4})[./\-年](\d{1,2})(?:月分?)?$/.exec(plain) ?? /^(\d{4})(\d\d)$/.exec(plain);
  const month = match && toMonth(Number(match[1]), Number(match[2]));
  return month && isMonth(month) ? month : undefined;
}
