import { z } from "zod";
import type { Text } from "@/lib/i18n/locale";
import { Refusal } from "@/lib/i18n/refusal";
import { problemsOf } from "@/lib/i18n/zod-problems";
import { isMonth, type Month } from "@/lib/terms/calendar";
import { NotFound } from "./errors";

/** A form's fields or a page's query, before they are parsed. */
export type RawInput = Readonly<Record<string, unknown>>;

/** A zod issue in both languages: `context.addIssue(issue(text))`, or `.refine(test, issue(text, "field"))`. */
export function issue(
  text: Text,
  field?: string,
): { code: "custom"; message: string; params: { text: Text }; path?: string[] } {
  return { code: "custom", message: text.en, params: { text }, ...(field ? { path: [field] } : {}) };
}

/** Gives the parsed input, or refuses it with every field's problem. */
export function parseInput<Schema extends z.ZodType>(schema: Schema, input: unknown): z.output<Schema> {
  const result = schema.safeParse(input);
  if (!result.success) throw new Refusal(problemsOf(result.error));
  return result.data;
}

/** A record's id from a route or a hidden field. A malformed one names no record. */
export function parseId(input: unknown): string {
  const result = z.guid().safeParse(input);
  if (!result.success) throw new NotFound("No such record");
  return result.data;
}

/** A month from a route. */
export function parseMonth(input: unknown): Month {
  if (typeof input !== "string" || !isMonth(input)) throw new NotFound("No such month");
  return input;
}
