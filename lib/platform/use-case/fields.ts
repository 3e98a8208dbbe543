// zod types for what people type into forms, query strings and table cells. Each also takes the value it gives.
import Decimal from "decimal.js";
import { z } from "zod";
import type { Text } from "@/lib/i18n/locale";
import { fieldMessages } from "@/lib/i18n/messages/fields";
import { plainText, readDay, readDecimal, readDigits, readMonth } from "@/lib/i18n/typed-text";
import { areaOfSupplyPoint } from "@/lib/terms/areas";
import { issue } from "./parse-input";

export type Field<Value> = z.ZodType<Value, unknown>;

const words = fieldMessages.text;
const MAX_YEN = 999_999_999_999;

/** PostgreSQL refuses NUL, and no other control character but a line break belongs in a person's text. */
const asText = (input: unknown): string =>
  typeof input === "string" || typeof input === "number"
    ? String(input)
        .replace(/\r\n?/g, "\n")
        .replace(/[^\P{Cc}\n]/gu, " ")
        .toWellFormed()
        .trim()
    : "";

/** A required field whose text `read` turns into a value, or into the words that say what is wrong. */
export function typed<Value>(
  read: (text: string) => { value: Value } | { problem: Text },
  ifBlank: Text = words((t) => t.required),
): Field<Value> {
  return z
    .unknown()
    .optional()
    .transform((input, context) => {
      const text = asText(input);
      const result = text === "" ? { problem: ifBlank } : read(text);
      if ("value" in result) return result.value;
      context.addIssue(issue(result.problem));
      return z.NEVER;
    });
}

const readOr = <Value>(read: (text: string) => Value | undefined, problem: Text, ifBlank?: Text): Field<Value> =>
  typed<Value>((text) => {
    const value = read(text);
    return value === undefined ? { problem } : { value };
  }, ifBlank);

const upTo = (length: number, tidy: (text: string) => string): Field<string> =>
  typed<string>((text) =>
    text.length > length ? { problem: words((t) => t.tooLong(length)) } : { value: tidy(text) },
  );

interface Bounds {
  min?: number | string;
  max?: number | string;
}

function decimal({ min = 0, max = MAX_YEN, places = 2 }: Bounds & { places?: number } = {}): Field<string> {
  // The usual example would be out of range for a day of the month or a percentage.
  const notWhole = words((t) => (Number(max) < 1200 ? t.wholeNumberIn(min, max) : t.wholeNumber));
  return typed<string>((text) => {
    const value = readDecimal(text);
    if (value === undefined) return { problem: places === 0 ? notWhole : words((t) => t.number) };
    const number = new Decimal(value);
    if (number.decimalPlaces() > places) return { problem: places === 0 ? notWhole : words((t) => t.places(places)) };
    return number.lt(min) || number.gt(max) ? { problem: words((t) => t.range(min, max)) } : { value };
  });
}

const integer = (bounds: Bounds = {}): Field<number> =>
  decimal({ max: 999_999_999, ...bounds, places: 0 }).transform(Number);

const matching = (pattern: RegExp, problem: Text): Field<string> =>
  readOr((text) => pattern.exec(readDigits(text))?.[0], problem);

const YES = ["on", "true", "1", "yes", "y", "あり", "有", "はい", "する", "○", "〇"];
const NO = ["", "off", "false", "0", "no", "n", "なし", "無", "いいえ", "しない", "×", "-"];

export const field = {
  /** One line. */
  text: (maxLength = 200): Field<string> => upTo(maxLength, (text) => text.replaceAll("\n", " ")),
  paragraph: (maxLength = 2000): Field<string> => upTo(maxLength, (text) => text),
  /** The exact digits; not negative unless `min` says so. */
  decimal,
  integer,
  yen: (bounds: Bounds = {}): Field<number> => integer({ min: 1, max: MAX_YEN, ...bounds }),
  day: readOr(
    readDay,
    words((t) => t.day),
  ),
  month: readOr(
    readMonth,
    words((t) => t.month),
  ),
  digits: (count: number): Field<string> =>
    matching(
      new RegExp(`^\\d{${count}}$`),
      words((t) => t.digits(count)),
    ),
  postalCode: matching(
    /^\d{7}$/,
    words((t) => t.postalCode),
  ).transform((digits) => `${digits.slice(0, 3)}-${digits.slice(3)}`),
  supplyPoint: readOr(
    (text) => [readDigits(text)].find((digits) => /^\d{22}$/.test(digits) && areaOfSupplyPoint(digits)),
    words((t) => t.supplyPoint),
  ),
  email: readOr(
    (text) => z.email().max(254).safeParse(plainText(text).toLowerCase()).data,
    words((t) => t.email),
  ),
  /** A record chosen from a list. */
  id: readOr(
    (text) => z.guid().safeParse(text).data,
    words((t) => t.choose),
  ),
  /** One of `values`, or one of the names that `namesOf` gives it (for files, where people write labels). */
  choice: <const Value extends string>(values: readonly Value[], namesOf?: (value: Value) => string[]): Field<Value> =>
    readOr(
      (text) =>
        values.find((value) =>
          [value, ...(namesOf?.(value) ?? [])].some(
            (name) => plainText(name).toLowerCase() === plainText(text).toLowerCase(),
          ),
        ),
      words((t) => t.choose),
      words((t) => t.chooseOne),
    ),
  /** A checkbox or a yes-or-no cell. Absent is no. */
  flag: z
    .unknown()
    .optional()
    .transform((input, context) => {
      const text = typeof input === "boolean" ? String(input) : plainText(asText(input)).toLowerCase();
      if (!YES.includes(text) && !NO.includes(text)) context.addIssue(issue(words((t) => t.yesOrNo)));
      return YES.includes(text);
    }) as Field<boolean>,
  idempotencyKey: z.string().min(8).max(100),
  /** Blank is undefined. */
  optional: <Value>(inner: Field<Value>): z.ZodOptional<Field<Value | undefined>> =>
    z
      .unknown()
      .transform((input, context) => {
        if (typeof input !== "boolean" && asText(input) === "") return undefined;
        const result = inner.safeParse(input);
        for (const found of result.error?.issues ?? []) context.addIssue({ ...found });
        return result.data;
      })
      .optional(),
  /** For text that is stored as "" when it is not given. */
  orBlank: (inner: Field<string>): Field<string> => field.optional(inner).transform((text) => text ?? ""),
  /** A repeated form field, which arrives as nothing, one value or several. */
  list: <Value>(inner: Field<Value>): Field<Value[]> =>
    z
      .unknown()
      .optional()
      .transform((input): unknown[] => [input ?? []].flat())
      .pipe(z.array(inner)),
};
