// What forms and files say about a contract, and the checks that need no database.
import { z } from "zod";
import type { ContractPrice, debitAccounts, PaymentMethod } from "@/db/schema/contracts";
import { ACCOUNT_TYPES } from "@/db/schema/retailer";
import { toBankKana, unbankableCharacters } from "@/lib/formats/files/zengin/kana";
import { inEachLocale, type Locale, type Text } from "@/lib/i18n/locale";
import { contractCheckMessages } from "@/lib/i18n/messages/contract-checks";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { fieldMessages } from "@/lib/i18n/messages/fields";
import { termsMessages } from "@/lib/i18n/messages/terms";
import type { Problem } from "@/lib/i18n/refusal";
import { plainText } from "@/lib/i18n/typed-text";
import { field, typed, type Field } from "@/lib/platform/use-case/fields";
import type { Day } from "@/lib/terms/calendar";
import {
  BAND_SCHEMES,
  BANDS,
  SIZINGS,
  type Band,
  type BandScheme,
  type Sizing,
} from "@/lib/terms/high-voltage/contract";
import { mustBecomeNegotiated } from "@/lib/terms/high-voltage/contract-power";
import { exact } from "@/lib/terms/money";

const words = contractCheckMessages.text;

export const HIGH_VOLTAGES = ["high", "extra-high"] as const;
export const HIGH_VOLTAGE_PAYMENTS = ["transfer", "debit"] as const;
export const ALL_BANDS: readonly Band[] = [...new Set(Object.values(BANDS).flat())];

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

/** A name as bank files carry it, in which a voiced mark takes a place of its own. */
export const bankKana = (maxLength: number): Field<string> =>
  typed<string>((text) => {
    const [value, unbankable] = [toBankKana(text), unbankableCharacters(text)];
    if (unbankable.length > 0) return { problem: words((t) => t.bankKana(unbankable)) };
    return value.length > maxLength ? { problem: fieldMessages.text((t) => t.tooLong(maxLength)) } : { value };
  });

export const kwField = field.integer({ min: 1, max: 1_000_000 });

export const supplyFields = {
  voltage: labelled(HIGH_VOLTAGES, labels.voltage),
  sizing: labelled(SIZINGS, labels.sizing),
  contractKw: field.optional(kwField),
  meteringDay: field.integer({ min: 1, max: 31 }),
  contractDate: field.optional(field.day),
  supplyStart: field.day,
  firstBillMonth: field.optional(field.month),
  lossCorrection: field.flag,
  saturdayIsHoliday: field.flag,
};

const energyUnit = field.optional(field.decimal({ max: 999, places: 4 }));

export const priceFields = {
  bands: labelled(BAND_SCHEMES, labels.bands),
  basicUnit: field.decimal({ max: 99_999, places: 4 }),
  ...(Object.fromEntries(ALL_BANDS.map((band) => [band, energyUnit])) as Record<Band, typeof energyUnit>),
};

export const accountFields = {
  bankCode: field.optional(field.digits(4)),
  branchCode: field.optional(field.digits(3)),
  accountType: field.optional(labelled(ACCOUNT_TYPES, labels.accountType)),
  accountNumber: field.optional(field.digits(7)),
  holderKana: field.optional(bankKana(30)),
};

type ValuesOf<Fields extends z.ZodRawShape> = z.output<z.ZodObject<Fields>>;
export type SupplyValues = ValuesOf<typeof supplyFields>;
export type PriceValues = ValuesOf<typeof priceFields>;
export type PaymentValues = ValuesOf<typeof accountFields> & { paymentMethod?: PaymentMethod };
export type Prices = Pick<ContractPrice, "bands" | "basicUnit" | "energyUnits">;
export type DebitAccount = Omit<typeof debitAccounts.$inferSelect, "contractId">;

/** The problems whose condition holds. */
export const problemsAmong = (...checks: [isWrong: boolean, field: string, text: Text][]): Problem[] =>
  checks.filter(([isWrong]) => isWrong).map(([, name, text]) => ({ field: name, text }));

/** H3, and the order of the dates. */
export function supplyProblems(values: SupplyValues & { lastSupplyDay?: Day }): Problem[] {
  const { voltage, sizing, contractKw, supplyStart, contractDate = supplyStart, lastSupplyDay = supplyStart } = values;
  const isLarge = mustBecomeNegotiated({ sizing }, contractKw ?? 0);
  return problemsAmong(
    [voltage === "extra-high" && sizing !== "negotiated", "sizing", words((t) => t.extraHighIsNegotiated)],
    [sizing === "negotiated" && contractKw === undefined, "contractKw", words((t) => t.negotiatedNeedsKw)],
    [isLarge, "sizing", words((t) => t.largeIsNegotiated)],
    [
      sizing !== "negotiated" && contractKw !== undefined && !isLarge,
      "contractKw",
      words((t) => t.actualDemandHasNoKw),
    ],
    [contractDate > supplyStart, "contractDate", words((t) => t.contractAfterStart)],
    [lastSupplyDay < supplyStart, "lastSupplyDay", words((t) => t.endBeforeStart)],
  );
}

export function priceProblems(values: PriceValues): Problem[] {
  const needed: readonly Band[] = BANDS[values.bands];
  return ALL_BANDS.filter((band) => needed.includes(band) === (values[band] === undefined)).map((band) => {
    const say = (locale: Locale): string =>
      contractCheckMessages[locale][needed.includes(band) ? "bandNeeded" : "bandUnused"](
        labels.bands(values.bands)[locale],
        termsMessages[locale].bands[band],
      );
    return { field: band, text: inEachLocale(say) };
  });
}

export const pricesOf = (values: PriceValues): Prices => ({
  bands: values.bands,
  basicUnit: values.basicUnit,
  energyUnits: Object.fromEntries(BANDS[values.bands].map((band) => [band, values[band] ?? ""])),
});

export const samePrices = (a: Prices, b: Prices): boolean =>
  a.bands === b.bands &&
  exact(a.basicUnit).eq(b.basicUnit) &&
  BANDS[a.bands].every((band) => exact(a.energyUnits[band] ?? 0).eq(b.energyUnits[band] ?? 0));

const ACCOUNT_PARTS = ["bankCode", "branchCode", "accountNumber", "holderKana"] as const;

/** An account is given whole or not at all, and direct debit needs one. */
export function paymentProblems(values: PaymentValues): Problem[] {
  const lacking = ACCOUNT_PARTS.filter((name) => values[name] === undefined);
  if (values.paymentMethod !== "debit" && lacking.length === ACCOUNT_PARTS.length) return [];
  return lacking.map((name) => ({ field: name, text: words((t) => t.debitNeedsAccount) }));
}

export function accountOf(values: PaymentValues): DebitAccount | undefined {
  const { bankCode, branchCode, accountType = "ordinary", accountNumber, holderKana } = values;
  if (!bankCode || !branchCode || !accountNumber || !holderKana) return undefined;
  return { bankCode, branchCode, accountType, accountNumber, holderKana };
}

export const sameAccount = (a: DebitAccount | undefined, b: DebitAccount | undefined): boolean =>
  [...ACCOUNT_PARTS, "accountType" as const].every((name) => a?.[name] === b?.[name]);
