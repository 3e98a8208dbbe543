import { z } from "zod";
import { isDay, isMonth } from "../calendar";
import { exact, type Digits } from "../money";

const DECIMAL = /^-?\d{1,20}(\.\d{1,30})?$/;

// A JSON number reaches us either with the digits that were written or, from `parseExactJson`, as a string.
const asDigits = (value: unknown): unknown => (typeof value === "number" ? exact(value).toFixed() : value);

const NOT_DECIMAL = 'must be a decimal, such as "12.34"';
export const digits = z.preprocess(asDigits, z.string(NOT_DECIMAL).regex(DECIMAL, { error: NOT_DECIMAL, abort: true }));

export const price = digits.refine((value) => !value.startsWith("-"), "must not be negative");
const upTo = (most: number): z.ZodType<Digits> =>
  price.refine((value) => exact(value).lte(most), `must be from 0 to ${most}`);
export const ratio = upTo(1);
export const percent = upTo(100);

/** A whole number, also when written as a string. */
export const whole = (least: number, most: number): z.ZodType<number> =>
  z.preprocess(
    (value) => (typeof value === "string" && /^-?\d{1,15}(\.0+)?$/.test(value) ? Number(value) : value),
    z.int("must be a whole number").min(least, `must be at least ${least}`).max(most, `must be at most ${most}`),
  );

export const MOST_KW = 10_000_000;
const MOST_YEN = 1e14;
export const kw = whole(1, MOST_KW);
export const count = whole(0, MOST_KW);
export const yen = whole(0, MOST_YEN);
export const signedYen = whole(-MOST_YEN, MOST_YEN);

export const day = z.string("must be a day, as YYYY-MM-DD").refine(isDay, "must be a real day, as YYYY-MM-DD");
export const month = z.string("must be a month, as YYYY-MM").refine(isMonth, "must be a month, as YYYY-MM");

/** `null` says the same as leaving the field out. */
export const orMissing = <Value>(schema: z.ZodType<Value>): z.ZodOptional<z.ZodType<Value | undefined>> =>
  schema
    .nullable()
    .transform((value) => value ?? undefined)
    .optional();

export const flag = z.boolean().optional();
export const period = { firstDay: day, lastDay: day };

export const schedule = {
  meteringDay: whole(1, 31),
  movedMeteringDays: z.record(month, day).optional(),
  supplyStart: day,
};
export const nationalHolidays = z.record(day, z.boolean()).optional();
export const fuelPrices = z.strictObject({ crude: price, lng: price, coal: price });

// A string, to step over it, or a number that a float might not keep: one of 16 characters or with an exponent.
const STRING_OR_LONG_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.]*[eE][+-]?\d{1,2}(?!\d)|-?\d[\d.]{15,}/g;

/** As `JSON.parse`, but a number with more digits than a float holds comes back as a string of those digits. */
export const parseExactJson = (text: string): unknown =>
  JSON.parse(
    text
      .replace(/^\uFEFF/, "")
      .replace(STRING_OR_LONG_NUMBER, (token) =>
        token.startsWith('"') || Number.isNaN(Number(token)) ? token : `"${exact(token).toFixed()}"`,
      ),
  );
