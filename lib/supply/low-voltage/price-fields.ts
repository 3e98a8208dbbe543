// The form for a menu's prices. Its rows are numbered fields, and a row left blank is not there.
import { z } from "zod";
import type { EnergyPrices, MenuPrice } from "@/db/schema/low-voltage";
import { menuMessages } from "@/lib/i18n/messages/menus";
import { type Problem, problemsAmong, Refusal } from "@/lib/i18n/refusal";
import { problemsOf } from "@/lib/i18n/zod-problems";
import { field, type Field } from "@/lib/platform/use-case/fields";
import { parseInput, type RawInput } from "@/lib/platform/use-case/parse-input";
import { tableName } from "@/lib/supply/rates/unit-tables";
import type { Tier, TimeBand } from "@/lib/terms/low-voltage/contract";
import { exact } from "@/lib/terms/money";

export const SCHEMES = ["tiers", "timeBands"] as const;
export type Scheme = (typeof SCHEMES)[number];
export const TIER_ROWS = [1, 2, 3, 4];
export const BAND_ROWS = [1, 2, 3, 4, 5];

const words = menuMessages.text;

const price = (max: number): Field<string> => field.decimal({ max }).transform((value) => exact(value).toFixed(2));

const tierSchema = z.object({ unit: price(999), upTo: field.optional(field.integer({ min: 1 })) });

const bandSchema = z.object({
  name: field.text(30),
  unit: price(999),
  from: field.optional(field.integer({ max: 47 })),
  to: field.optional(field.integer({ min: 1, max: 48 })),
  days: field.optional(field.choice(["weekday", "holiday"])),
  season: field.optional(field.choice(["summer", "other"])),
});

export const rowField = (scheme: Scheme, row: number, name: string): string => `${scheme}${row}-${name}`;

interface Row<Value> {
  value: Value;
  fieldOf(name: string): string;
}

function parseRows<Shape extends z.ZodRawShape>(
  input: RawInput,
  scheme: Scheme,
  schema: z.ZodObject<Shape>,
): Row<z.output<z.ZodObject<Shape>>>[] {
  const problems: Problem[] = [];
  const rows = (scheme === "tiers" ? TIER_ROWS : BAND_ROWS).flatMap((row) => {
    const fieldOf = (name: string): string => rowField(scheme, row, name);
    const cells = Object.keys(schema.shape).map((name) => [name, input[fieldOf(name)] ?? ""] as const);
    if (row > 1 && cells.every(([, cell]) => cell === "")) return [];
    const result = schema.safeParse(Object.fromEntries(cells));
    if (result.success) return [{ value: result.data, fieldOf }];
    problems.push(...problemsOf(result.error).map((each) => ({ ...each, field: fieldOf(each.field ?? "") })));
    return [];
  });
  if (problems.length > 0) throw new Refusal(problems);
  return rows;
}

const tierProblems = (rows: readonly Row<Tier>[]): Problem[] =>
  rows.flatMap(({ value: { upTo }, fieldOf }, index) => {
    const isLast = index === rows.length - 1;
    return problemsAmong(
      [isLast && upTo !== undefined, fieldOf("upTo"), words((t) => t.lastHasNoLimit)],
      [!isLast && (upTo ?? 0) <= (rows[index - 1]?.value.upTo ?? 0), fieldOf("upTo"), words((t) => t.limitNeeded)],
    );
  });

const bandProblems = (rows: readonly Row<TimeBand>[]): Problem[] =>
  rows.flatMap(({ value: { from, to, days, season }, fieldOf }, index) => {
    const isLast = index === rows.length - 1;
    const hasLimit = (from ?? to ?? days ?? season) !== undefined;
    const hasBadHours = (from ?? to) !== undefined && (from === undefined || to === undefined || from === to);
    return problemsAmong(
      [rows.length === 1, fieldOf("name"), words((t) => t.twoBandsNeeded)],
      [isLast && index > 0 && hasLimit, fieldOf("name"), words((t) => t.lastBandIsRest)],
      [!isLast && !hasLimit, fieldOf("from"), words((t) => t.bandNeedsLimit)],
      [!isLast && hasBadHours, fieldOf("to"), words((t) => t.bandNeedsHours)],
    );
  });

function valuesOf<Value>(rows: readonly Row<Value>[], check: (rows: readonly Row<Value>[]) => Problem[]): Value[] {
  const problems = check(rows);
  if (problems.length > 0) throw new Refusal(problems);
  return rows.map((row) => row.value);
}

const schema = z.object({
  scheme: field.choice(SCHEMES),
  fromDay: field.day,
  basicUnit: price(99_999),
  unitTable: field.optional(tableName),
});

export function parsePrices(input: RawInput): Pick<MenuPrice, "fromDay" | "basicUnit" | "energy" | "unitTable"> {
  const { scheme, ...given } = parseInput(schema, input);
  const energy: EnergyPrices =
    scheme === "tiers"
      ? { tiers: valuesOf(parseRows(input, scheme, tierSchema), tierProblems) }
      : { timeBands: valuesOf(parseRows(input, scheme, bandSchema), bandProblems) };
  return { ...given, energy, unitTable: given.unitTable ?? null };
}

/** The form's fields for these prices. */
export function energyFields({ tiers, timeBands }: EnergyPrices): Record<string, string> {
  const scheme: Scheme = tiers ? "tiers" : "timeBands";
  const cells = (tiers ?? timeBands ?? []).flatMap((row, index) =>
    Object.entries(row).map(([name, value]) => [rowField(scheme, index + 1, name), String(value)]),
  );
  return { scheme, ...Object.fromEntries(cells) };
}
