import { plainText } from "@/lib/i18n/typed-text";
import { sumWhole } from "@/lib/terms/money";
import { typed } from "@/lib/use-case/fields";
import { settingsMessages } from "@/messages/settings";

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
