import { settingsMessages } from "@/lib/i18n/messages/settings";
import { plainText } from "@/lib/i18n/typed-text";
import { typed } from "@/lib/platform/use-case/fields";
import { sumWhole } from "@/lib/terms/money";

/** The digit that goes before these twelve. */
export const checkDigitOf = (digits: string): number =>
  9 - (sumWhole([...digits].reverse().map((digit, place) => Number(digit) * (1 + (place % 2)))) % 9);

/** A qualified invoice issuer's number: T, a check digit and twelve more. */
export const registrationNumber = typed<string>((text) => {
  const digits = /^T?(\d{13})$/i.exec(plainText(text).replace(/[\s-]/g, ""))?.[1];
  if (!digits) return { problem: settingsMessages.text((t) => t.registrationForm) };
  return Number(digits[0]) === checkDigitOf(digits.slice(1))
    ? { value: `T${digits}` }
    : { problem: settingsMessages.text((t) => t.registrationCheck) };
});
