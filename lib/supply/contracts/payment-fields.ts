import type { z } from "zod";
import { debitAccounts, type PaymentMethod } from "@/db/schema/contracts";
import { ACCOUNT_TYPES } from "@/db/schema/retailer";
import { toBankKana, unbankableCharacters } from "@/lib/formats/files/zengin/kana";
import { contractCheckMessages } from "@/lib/i18n/messages/contract-checks";
import { fieldMessages } from "@/lib/i18n/messages/fields";
import type { Problem } from "@/lib/i18n/refusal";
import { type Field, field, typed } from "@/lib/platform/use-case/fields";
import type { Terms } from "@/lib/terms/editions";
import { labelled, labels } from "./contract-fields";

const words = contractCheckMessages.text;

export const HIGH_VOLTAGE_PAYMENTS = ["transfer", "debit"] as const;
/** H14 and L6: the ways to pay that each of the terms offers. */
export const PAYMENTS_UNDER: Record<Terms, readonly PaymentMethod[]> = {
  "high-voltage": HIGH_VOLTAGE_PAYMENTS,
  "low-voltage": ["slip", "debit", "card"],
};

/** A name as bank files carry it, in which a voiced mark takes a place of its own. */
export const bankKana = (maxLength: number): Field<string> =>
  typed<string>((text) => {
    const [value, unbankable] = [toBankKana(text), unbankableCharacters(text)];
    if (unbankable.length > 0) return { problem: words((t) => t.bankKana(unbankable)) };
    return value.length > maxLength ? { problem: fieldMessages.text((t) => t.tooLong(maxLength)) } : { value };
  });

export const accountFields = {
  bankCode: field.optional(field.digits(4)),
  branchCode: field.optional(field.digits(3)),
  accountType: field.optional(labelled(ACCOUNT_TYPES, labels.accountType)),
  accountNumber: field.optional(field.digits(7)),
  holderKana: field.optional(bankKana(30)),
};

export type PaymentValues = z.output<z.ZodObject<typeof accountFields>> & { paymentMethod?: PaymentMethod };
export type DebitAccount = Omit<typeof debitAccounts.$inferSelect, "contractId">;

const ACCOUNT_PARTS = ["bankCode", "branchCode", "accountNumber", "holderKana"] as const;

/** An account is given whole or not at all, and direct debit needs one. */
export function paymentProblems(values: PaymentValues): Problem[] {
  const missing = ACCOUNT_PARTS.filter((name) => values[name] === undefined);
  if (values.paymentMethod !== "debit" && missing.length === ACCOUNT_PARTS.length) return [];
  return missing.map((name) => ({ field: name, text: words((t) => t.debitNeedsAccount) }));
}

export function accountOf(values: PaymentValues): DebitAccount | undefined {
  const { bankCode, branchCode, accountType = "ordinary", accountNumber, holderKana } = values;
  if (!bankCode || !branchCode || !accountNumber || !holderKana) return undefined;
  return { bankCode, branchCode, accountType, accountNumber, holderKana };
}

export const sameAccount = (a: DebitAccount | undefined, b: DebitAccount | undefined): boolean =>
  [...ACCOUNT_PARTS, "accountType" as const].every((name) => a?.[name] === b?.[name]);
