import type { Locale } from "@/lib/i18n/locale";
import { billMessages } from "@/lib/i18n/messages/bills";
import type { PricedBill } from "@/lib/terms/bill/result";
import { printedSections, type PrintedSection } from "./printed-lines";

/** From a bill's total to its amount due, naming what lies between. */
export function explainAmountDue(bill: Pick<PricedBill, "lines" | "total">, locale: Locale): string {
  const words = billMessages[locale];
  const names = words.besides;
  const nameOf = ({ section, lines, subtotalYen }: PrintedSection): string => {
    if (section === "collected") return names.gas;
    if (section === "installments") return subtotalYen < 0 ? names.deferred : names.installments;
    return lines.every(({ kind }) => kind === "lateInterest") ? names.interest : names.untaxed;
  };
  const others = printedSections(bill, locale)
    .filter(({ isTaxed, subtotalYen }) => !isTaxed && subtotalYen !== 0)
    .map((section) => ({ name: nameOf(section), yen: section.subtotalYen }));
  return words.besidesTotal(bill.total, others);
}
