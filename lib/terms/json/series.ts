import { z } from "zod";
import type { SpotPrices } from "@/lib/terms/high-voltage/schemes/spot";
import { addDays, countDays, HALF_HOURS_PER_DAY, isDay, type Day } from "../calendar";
import { emptyHalfHours, GAP, type HalfHours } from "../half-hours";

/** 48 kWh values a day; `null` is a missing one. */
export type SeriesJson = Record<Day, (number | null)[]>;

const MOST_DAYS = 3660;

/** Decimals that are held as whole numbers of their last place. */
interface Figures {
  pattern: RegExp;
  places: number;
  most: number;
  refusal: string;
}

const KWH: Figures = {
  pattern: /^(\d{1,7})(?:\.(\d{1,3})0*)?$/,
  places: 3,
  most: 2 ** 31 - 1,
  refusal: "must be null, or kWh from 0 to 2147483 with at most 3 decimals",
};
const PRICES: Figures = {
  pattern: /^(\d{1,4})(?:\.(\d{1,2})0*)?$/,
  places: 2,
  most: 999_999,
  refusal: "must be null, or yen from 0 to 9999.99 with at most 2 decimals",
};

function wholeOf(value: unknown, { pattern, places, most }: Figures): number | undefined {
  if (value === null) return GAP;
  const match = typeof value === "number" || typeof value === "string" ? pattern.exec(String(value)) : null;
  const whole = match ? Number(match[1]) * 10 ** places + Number((match[2] ?? "").padEnd(places, "0")) : Infinity;
  return whole <= most ? whole : undefined;
}

/** `absentDay` is the value of the days that are not listed, between the first and the last that are. */
export const series = (absentDay: number, figures = KWH): z.ZodType<HalfHours> =>
  z.record(z.string(), z.array(z.unknown())).transform((json, context) => {
    const refuse = (path: (string | number)[], message: string): never => {
      context.addIssue({ code: "custom", path, message });
      return z.NEVER;
    };
    const days = Object.keys(json).sort();
    const notADay = days.find((day) => !isDay(day));
    if (notADay !== undefined) return refuse([notADay], "must be a real day, as YYYY-MM-DD");
    const [firstDay, lastDay] = [days[0], days.at(-1)];
    if (!firstDay || !lastDay) return { firstDay: "1970-01-01", wh: new Int32Array() };
    if (countDays(firstDay, lastDay) > MOST_DAYS) return refuse([], `must not span more than ${MOST_DAYS} days`);

    const result = emptyHalfHours(firstDay, lastDay);
    result.wh.fill(absentDay);
    for (const [day, values] of Object.entries(json)) {
      if (values.length !== HALF_HOURS_PER_DAY) return refuse([day], `must have 48 values, not ${values.length}`);
      const offset = (countDays(firstDay, day) - 1) * HALF_HOURS_PER_DAY;
      for (const [index, value] of values.entries()) {
        const wh = wholeOf(value, figures);
        if (wh === undefined) return refuse([day, index], figures.refusal);
        result.wh[offset + index] = wh;
      }
    }
    return result;
  });

export const spotPrices = series(GAP, PRICES).transform(({ firstDay, wh }): SpotPrices => ({
  firstDay,
  sen: Array.from(wh),
}));

export const spotPricesToJson = ({ firstDay, sen }: SpotPrices): SeriesJson =>
  seriesToJson({ firstDay, wh: Int32Array.from(sen) }, PRICES);

/** Wh ÷ 1000 has at most ten digits, so the nearest float prints as exactly those. */
export const seriesToJson = ({ firstDay, wh }: HalfHours, { places } = KWH): SeriesJson =>
  Object.fromEntries(
    Array.from({ length: wh.length / HALF_HOURS_PER_DAY }, (_, index) => {
      const values = wh.subarray(index * HALF_HOURS_PER_DAY, (index + 1) * HALF_HOURS_PER_DAY);
      return [addDays(firstDay, index), Array.from(values, (each) => (each === GAP ? null : each / 10 ** places))];
    }),
  );
