import { z } from "zod";
import { SERIES_FIELDS, type BillInput, type SeriesField } from "../bill/input";
import type { HalfHours } from "../half-hours";
import { chargesBill, highVoltageBill, lowVoltageBill } from "./bill-schemas";
import { seriesToJson, spotPricesToJson } from "./series";

export const billInput = z.discriminatedUnion("op", [highVoltageBill, lowVoltageBill, chargesBill]);

/** A bill's input as `calc` reads it. */
export function toCalcJson(input: BillInput): Record<string, unknown> {
  const json: Record<string, unknown> = { ...input };
  for (const field of SERIES_FIELDS) {
    const series = (input as Partial<Record<SeriesField, HalfHours>>)[field];
    if (series) json[field] = seriesToJson(series);
  }
  if (input.op === "highVoltageBill" && input.rates.spotPrices)
    json.rates = { ...input.rates, spotPrices: spotPricesToJson(input.rates.spotPrices) };
  return json;
}

/** The way back. Throws a ZodError for anything else. */
export const fromCalcJson = (json: unknown): BillInput => billInput.parse(json);
