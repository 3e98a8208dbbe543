// What forms and files say about a contract, and the checks that need no database.
import { z } from "zod";
import type { PaymentMethod } from "@/db/schema/contracts";
import { ACCOUNT_TYPES } from "@/db/schema/retailer";
import { type Text } from "@/lib/i18n/locale";
import { contractCheckMessages } from "@/lib/i18n/messages/contract-checks";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { termsMessages } from "@/lib/i18n/messages/terms";
import { type Problem, problemsAmong } from "@/lib/i18n/refusal";
import { plainText } from "@/lib/i18n/typed-text";
import { field, typed, type Field } from "@/lib/platform/use-case/fields";
import type { Day } from "@/lib/terms/calendar";
import { SIZINGS, type BandScheme, type Sizing } from "@/lib/terms/high-voltage/contract";
import { mustBecomeNegotiated } from "@/lib/terms/high-voltage/contract-power";

const words = contractCheckMessages.text;

export const HIGH_VOLTAGES = ["high", "extra-high"] as const;
/** A choice that takes its value or its label in either language. */
export const labelled = <const Value extends string>(
  values: readonly Value[],
  labelOf: (value: Value) => Text,
): Field<Value> => field.choice(values, (value) => Object.values(labelOf(value)));

export const labels = {
  voltage: (value: (typeof HIGH_VOLTAGES)[number]): Text => termsMessages.text((t) => t.voltages[value]),
  sizing: (value: Sizing): Text => termsMessages.text((t) => t.sizings[value]),
  bands: (value: BandScheme): Text => termsMessages.text((t) => t.bandSchemes[value]),
  paymentMethod: (value: PaymentMethod): Text => recordMessages.text((t) => t.paymentMethods[value]),
  accountType: (value: (typeof ACCOUNT_TYPES)[number]): Text => recordMessages.text((t) => t.accountTypes[value]),
};

/** A customer's or a contract's number. */
export const recordNumber = typed<string>((text) => {
  const value = plainText(text);
  return /^[A-Za-z0-9][\w-]{0,19}$/.test(value) ? { value } : { problem: words((t) => t.code) };
});

export const kwField = field.integer({ min: 1, max: 1_000_000 });

/** What a contract has under either terms. */
export const commonFields = {
  contractNumber: recordNumber,
  meteringDay: field.integer({ min: 1, max: 31 }),
  contractDate: field.optional(field.day),
  supplyStart: field.day,
  firstBillMonth: field.optional(field.month),
};
export type CommonValues = z.output<z.ZodObject<typeof commonFields>> & { lastSupplyDay?: Day | null };

export const dateProblems = (values: Pick<CommonValues, "supplyStart" | "contractDate" | "lastSupplyDay">): Problem[] =>
  problemsAmong(
    [(values.contractDate ?? "") > values.supplyStart, "contractDate", words((t) => t.contractAfterStart)],
    [
      (values.lastSupplyDay ?? values.supplyStart) < values.supplyStart,
      "lastSupplyDay",
      words((t) => t.endBeforeStart),
    ],
  );

export const supplyFields = {
  voltage: labelled(HIGH_VOLTAGES, labels.voltage),
  sizing: labelled(SIZINGS, labels.sizing),
  contractKw: field.optional(kwField),
  lossCorrection: field.flag,
  saturdayIsHoliday: field.flag,
};
export type SupplyValues = z.output<z.ZodObject<typeof supplyFields>>;

/** H3: the voltage and the power decide how contract power is set. */
export function sizingProblems({ voltage, sizing, contractKw }: SupplyValues): Problem[] {
  const isLarge = mustBecomeNegotiated({ sizing }, contractKw ?? 0);
  const hasNeedlessKw = sizing !== "negotiated" && contractKw !== undefined && !isLarge;
  return problemsAmong(
    [voltage === "extra-high" && sizing !== "negotiated", "sizing", words((t) => t.extraHighIsNegotiated)],
    [sizing === "negotiated" && contractKw === undefined, "contractKw", words((t) => t.negotiatedNeedsKw)],
    [isLarge, "sizing", words((t) => t.largeIsNegotiated)],
    [hasNeedlessKw, "contractKw", words((t) => t.actualDemandHasNoKw)],
  );
}
