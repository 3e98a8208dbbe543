import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { billLineMessages } from "@/lib/i18n/messages/bill-lines";
import { billMessages } from "@/lib/i18n/messages/bills";
import type { PricedBill } from "@/lib/terms/bill/result";
import { qualified } from "./explanation";
import { printedSections, type PrintedLine, type PrintedSection } from "./printed-lines";

export type BillRow =
  | { type: "heading"; label: string }
  | { type: "line"; line: PrintedLine }
  | { type: "subtotal" | "total" | "tax" | "amountDue"; label: string; amount: string };

/** C9: what was set against an issued bill as it went out. */
export type Offset = { offsetYen: number; correctsBillId: string | null };

/** A bill from its first line down to the amount due. The page and the PDF both draw these, so they cannot differ. */
export function billRows(bill: PricedBill, locale: Locale, offset?: Offset): BillRow[] {
  const [words, f] = [billLineMessages[locale], formats[locale]];
  const rowsOf = ({ section, label, lines, subtotalYen }: PrintedSection): BillRow[] => {
    const rows: BillRow[] = [{ type: "heading", label }, ...lines.map((line) => ({ type: "line" as const, line }))];
    const isRounded = section === "electricity";
    if (lines.length === 1 && !isRounded) return rows;
    const name = qualified(locale, words.subtotal(label), isRounded && words.roundedDown);
    return [...rows, { type: "subtotal", label: name, amount: f.yen(subtotalYen) }];
  };

  const sections = printedSections(bill, locale);
  const taxed = sections.filter((section) => section.isTaxed);
  const totals: BillRow[] = [
    { type: "total", label: words.total, amount: f.yen(bill.total) },
    { type: "tax", label: words.taxWithin(bill.taxRate), amount: f.yen(bill.tax) },
  ];
  return [
    ...taxed.flatMap(rowsOf),
    ...(taxed.length ? totals : []),
    ...sections.filter((section) => !section.isTaxed).flatMap(rowsOf),
    { type: offset?.offsetYen ? "total" : "amountDue", label: words.amountDue, amount: f.yen(bill.amountDue) },
    ...(offset?.offsetYen
      ? ([
          {
            type: "tax",
            label: billMessages[locale].offset(offset.correctsBillId !== null),
            amount: f.yen(-offset.offsetYen),
          },
          { type: "amountDue", label: billMessages[locale].toPay, amount: f.yen(bill.amountDue - offset.offsetYen) },
        ] as const)
      : []),
  ];
}
