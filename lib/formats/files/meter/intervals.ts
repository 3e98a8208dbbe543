// Tables of hours or of quarter hours, which must not pass for half hours with gaps or with columns to spare.
import { meterFileMessages } from "@/lib/i18n/messages/meter-files";
import { plainCell } from "../cells";
import { refusalAt, type Place } from "../findings";

const CLOCK = String.raw`(\d\d?)[:時](\d\d)?分?(?::(\d\d))?`;
const SPAN = new RegExp(String.raw`(?<![\d+])${CLOCK}(?: ?(?:[-~]|から) ?${CLOCK})?|^(\d\d?) ?[-~] ?(\d\d?)時?$`);
/** Fewer could be half hours with gaps. */
const LEAST_TIMES = 12;

/** In minutes. Only a range has a length. */
export function spanIn(cell: string): { start: number; length?: number } | undefined {
  const [found, hour, minute = 0, second = 0, endHour, endMinute = 0, , from, to] =
    SPAN.exec(plainCell(cell.slice(0, 80))) ?? [];
  if (found === undefined) return undefined;
  const start = Math.round(Number(hour ?? from) * 60 + Number(minute) + Number(second) / 60);
  const end = endHour ?? to;
  return end === undefined
    ? { start }
    : { start, length: (Number(end) * 60 + Number(endMinute) - start + 1440) % 1440 };
}

const divisor = (a: number, b: number): number => (b === 0 ? a : divisor(b, a % b));

function minutesApart(cells: readonly string[]): number | undefined {
  const codes = new Set(cells.map((cell) => Number(plainCell(cell))));
  const hasCodes = (from: number, to: number): boolean =>
    Array.from({ length: to - from + 1 }, (_, at) => from + at).every((code) => codes.has(code));
  if (hasCodes(1, 96)) return 15;
  if (hasCodes(1, 23) && !codes.has(25) && codes.size <= 26 && cells.length >= 24) return 60;

  const spans = cells.flatMap((cell) => spanIn(cell) ?? []);
  if (spans.length > 0 && spans.every(({ length }) => length === 60 || length === 59)) return 60;
  const starts = [...new Set(spans.map(({ start }) => start))];
  if (starts.length < LEAST_TIMES) return undefined;
  const step = starts.reduce((common, start) => divisor(start, common), 60);
  // One stray time is a mistake on its row, and is reported there.
  return step === 60 || starts.filter((start) => start % 30 !== 0).length * 3 > starts.length ? step : undefined;
}

/** `cells` are the times of a header, or of the first rows. */
export function requireHalfHours(place: Place, cells: readonly string[]): void {
  const minutes = minutesApart(cells);
  if (minutes === undefined) return;
  throw refusalAt(
    place,
    meterFileMessages.text((words) => (minutes === 60 ? words.notHalfHourly : words.otherInterval(minutes))),
  );
}
