import { z } from "zod";
import { field, type Field } from "@/lib/platform/use-case/fields";
import { adjustmentFields } from "@/lib/supply/contracts/adjustment-fields";
import { HIGH_VOLTAGES } from "@/lib/supply/contracts/contract-fields";
import { ALL_BANDS, priceFields } from "@/lib/supply/contracts/price-fields";
import { backupEnergyUnit } from "@/lib/supply/standby/standby-prices";
import { AREAS } from "@/lib/terms/areas";
import type { Band } from "@/lib/terms/high-voltage/contract";

export const CHANGES = [
  "basicChange",
  "energyChange",
  "reserveBasicChange",
  "backupBasicChange",
  "backupEnergyChange",
] as const;
export type Change = (typeof CHANGES)[number];

type OptionalText = z.ZodOptional<Field<string | undefined>>;
const change = field.optional(field.decimal({ min: -9999, max: 9999, places: 4 }));

/** A group is given an amount by which each of its own prices moves. */
export const groupSchema = z.object({
  area: field.optional(field.choice(AREAS)),
  voltage: field.optional(field.choice(HIGH_VOLTAGES)),
  numbers: field.optional(field.paragraph(3000)),
  /** A blank scheme keeps each contract's own. */
  ...adjustmentFields,
  ...(Object.fromEntries(CHANGES.map((name) => [name, change])) as Record<Change, OptionalText>),
});

/** One contract is given its new prices outright. */
export const revisionSchema = groupSchema.extend({
  startsOn: field.day,
  contractId: field.optional(field.id),
  basicUnit: field.optional(priceFields.basicUnit),
  ...(Object.fromEntries(ALL_BANDS.map((band) => [band, priceFields[band]])) as Record<Band, OptionalText>),
  /** Blank keeps the contract's own scheme. */
  bands: field.optional(priceFields.bands),
  idlePercent: field.optional(field.decimal({ max: 100 })),
  reserveBasicUnit: field.optional(priceFields.basicUnit),
  backupBasicUnit: field.optional(priceFields.basicUnit),
  scheduledUnit: field.optional(backupEnergyUnit),
  unscheduledUnit: field.optional(backupEnergyUnit),
});

export type RevisionInput = z.output<typeof revisionSchema>;
