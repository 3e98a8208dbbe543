import { z } from "zod";
import { isDay } from "@/lib/terms/calendar";

// The plain types of the API.

export const id = z.guid();
export const day = z.iso.date();
export const month = z.string().regex(/^\d{4}-(0[1-9]|1[0-2])$/);
export const instant = z.iso.datetime({ offset: true });
/** Whole yen. */
export const yen = z.int();
/** Exact digits, which a JSON number would not keep. */
export const decimal = z.string().regex(/^-?\d+(\.\d+)?$/);

/** Gives null for what is not there, so that every field is in every answer. */
export const orNull = <Value extends z.ZodType>(value: Value): z.ZodDefault<z.ZodNullable<Value>> =>
  value.nullable().default(null);

export const dayParameter = (meaning: string): z.ZodOptional<z.ZodISODate> =>
  day.refine(isDay).optional().describe(`${meaning}, as YYYY-MM-DD.`);

export const siteParameter = id.optional().describe("Only those of the site with this `id`.");
export const contractParameter = id.optional().describe("Only those of the contract with this `id`.");
