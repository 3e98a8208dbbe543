import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { billFigureMessages } from "@/lib/i18n/messages/bill-figures";
import { termsMessages } from "@/lib/i18n/messages/terms";
import type { AgreedValue } from "@/lib/terms/bill/input";
import type { PricedBill } from "@/lib/terms/bill/result";
import { exact, sum } from "@/lib/terms/money";
import { qualified } from "./explanation";

/** The terms and the edition that a bill or an estimate follows. */
export const nameEdition = ({ terms, edition }: Pick<PricedBill, "terms" | "edition">, locale: Locale): string =>
  billFigureMessages[locale].edition(termsMessages[locale].terms[terms], termsMessages[locale].editions[edition]);

/** From the lines to the amount due, a sentence a step. */
export function explainTotals(bill: PricedBill, locale: Locale): string[] {
  const [words, f] = [billFigureMessages[locale], formats[locale]];
  const { sections } = words;
  const added = (terms: [label: string, yen: number][]): string =>
    terms
      .filter(([, yen], index) => index === 0 || yen !== 0)
      .map(([label, yen], index) =>
        index ? `${yen < 0 ? "−" : "+"} ${label} ${f.yen(Math.abs(yen))}` : `${label} ${f.yen(yen)}`,
      )
      .join(" ");

  const notes: string[] = [];
  const amounts = Object.values(bill.amounts);
  if (amounts.length) {
    const working = added([
      [sections.electricity, bill.electricityCharge],
      [sections.surcharge, bill.surcharge],
      [sections.fees, bill.fees],
    ]);
    notes.push(words.electricitySum(sum(amounts).toFixed(2), bill.electricityCharge), words.total(working, bill.total));
  }
  if (bill.total) notes.push(words.tax(bill.total, bill.taxRate, exact(bill.taxRate).plus(100).toFixed(), bill.tax));
  if (bill.untaxed || bill.deferred || bill.carried || bill.collected) {
    const working = added([
      [words.totalName, bill.total],
      [sections.untaxed, bill.untaxed],
      [sections.installments, bill.carried - bill.deferred],
      [sections.collected, bill.collected],
    ]);
    notes.push(words.amountDue(working, bill.amountDue));
  }
  return notes;
}

/** C7: what a bill must say about a value that was agreed and not measured. */
export function explainAgreed({ subject, reason, month, firstDay, lastDay }: AgreedValue, locale: Locale): string {
  const [words, f] = [billFigureMessages[locale], formats[locale]];
  const days = firstDay && (lastDay && lastDay !== firstDay ? f.period(firstDay, lastDay) : f.day(firstDay));
  return words.agreed(qualified(locale, words.agreedSubjects[subject], days ?? (month && f.billMonth(month))), reason);
}
