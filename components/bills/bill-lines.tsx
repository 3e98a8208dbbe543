import { ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import { Disclosure } from "@/components/ui";
import { classes } from "@/components/ui/classes";
import { type BillRow, billRows, type Offset } from "@/lib/formats/explain/bill-rows";
import { explainTotals } from "@/lib/formats/explain/explain-bill";
import type { Explanation } from "@/lib/formats/explain/explanation";
import type { PrintedLine } from "@/lib/formats/explain/printed-lines";
import type { Locale } from "@/lib/i18n/locale";
import { billLineMessages } from "@/lib/i18n/messages/bill-lines";
import type { PricedBill } from "@/lib/terms/bill/result";
import { LineExplanation } from "./line-explanation";
import type { CitedTerms } from "./terms-href";

// A table's row cannot open without script, so the rows are disclosures on a common grid.
const COLUMNS =
  "grid grid-cols-[minmax(0,1fr)_auto] items-baseline gap-x-3 px-3 sm:px-4 md:grid-cols-[minmax(0,1fr)_8.5rem_7rem_9.5rem]";

const SUM_STYLES = {
  subtotal: "border-t border-line py-2 font-medium",
  total: "border-t-2 border-navy pt-2.5 text-base font-bold",
  tax: "pb-2.5 text-muted",
  amountDue: "bg-navy py-3 text-lg font-bold text-white",
};

type OpeningLine = Pick<PrintedLine, "label" | "remark" | "quantity" | "unitPrice" | "amount" | "parts">;

function Line({
  line,
  cites,
  locale,
  open,
}: {
  line: OpeningLine;
  cites: CitedTerms;
  locale: Locale;
  open?: boolean;
}): ReactNode {
  const { label, remark, quantity, unitPrice, amount, parts } = line;
  const words = billLineMessages[locale];
  return (
    <details open={open} className="group border-t border-line open:bg-key-50/50">
      <summary className={classes(COLUMNS, "list-none py-2.5 -outline-offset-3! hover:bg-key-50")}>
        <span className="relative pl-5.5">
          <ChevronRight
            aria-hidden
            className="absolute top-0.5 left-0 size-4 text-key-900 transition-transform group-open:rotate-90"
          />
          <span className="font-medium text-key-900">{label}</span>
          <span className="block text-[0.8125rem] text-muted md:hidden">
            {[quantity, unitPrice].filter(Boolean).join(" × ")}
          </span>
          {remark && <span className="text-[0.8125rem] text-muted max-md:block md:ml-3">{remark}</span>}
        </span>
        <span className="text-right max-md:hidden">{quantity}</span>
        <span className="text-right max-md:hidden">
          {unitPrice && <span className="sr-only">{words.unitPrice} </span>}
          {unitPrice}
        </span>
        <span className="text-right whitespace-nowrap">
          <span className="sr-only">{words.amount} </span>
          {amount}
        </span>
      </summary>
      <div className="space-y-5 px-3 pt-1 pb-4 sm:pr-4 sm:pl-9.5">
        {parts.map((part, index) => (
          <LineExplanation key={index} explanation={part} cites={cites} locale={locale} titled={parts.length > 1} />
        ))}
      </div>
    </details>
  );
}

function Row({ row, cites, locale }: { row: BillRow; cites: CitedTerms; locale: Locale }): ReactNode {
  if (row.type === "line") return <Line line={row.line} cites={cites} locale={locale} />;
  if (row.type === "heading") {
    return (
      <p className="border-t border-line px-3 pt-3 pb-1.5 text-[0.8125rem] font-bold text-navy sm:px-4">{row.label}</p>
    );
  }
  return (
    <p className={classes("flex items-baseline justify-between gap-4 px-3 sm:px-4", SUM_STYLES[row.type])}>
      <span>{row.label}</span> <span className="whitespace-nowrap">{row.amount}</span>
    </p>
  );
}

function Frame({ locale, lumpSums, children }: { locale: Locale; lumpSums?: boolean; children: ReactNode }): ReactNode {
  const words = billLineMessages[locale];
  return (
    <div className="overflow-hidden rounded-8 border border-line bg-white text-sm">
      <div aria-hidden className={classes(COLUMNS, "bg-canvas py-2 text-[0.8125rem] font-medium text-muted")}>
        <span>{words.item}</span>
        <span className="text-right max-md:hidden">{!lumpSums && words.quantity}</span>
        <span className="text-right max-md:hidden">{!lumpSums && words.unitPrice}</span>
        <span className="text-right">{words.amount}</span>
      </div>
      {children}
    </div>
  );
}

interface BillLinesProps {
  bill: PricedBill;
  locale: Locale;
  /** Names the last row, where the bill is an estimate and nothing is due. */
  totalLabel?: string;
  offset?: Offset;
}

/** A bill's lines, each opening to its explanation, with the subtotals down to the amount due. */
export function BillLines({ bill, locale, totalLabel, offset }: BillLinesProps): ReactNode {
  const rows = billRows(bill, locale, offset).map((row) =>
    row.type === "amountDue" && totalLabel ? { ...row, label: totalLabel } : row,
  );
  const working = explainTotals(bill, locale);
  return (
    <div className="space-y-3">
      <Frame locale={locale}>
        {rows.map((row, index) => (
          <Row key={index} row={row} cites={{ terms: bill.terms, day: bill.lastDay }} locale={locale} />
        ))}
      </Frame>
      {working.length > 0 && (
        <Disclosure summary={billLineMessages[locale].howTotalsAddUp}>
          <ul className="list-disc space-y-1 pl-5 text-sm marker:text-solid-gray-420">
            {working.map((step) => (
              <li key={step}>{step}</li>
            ))}
          </ul>
        </Disclosure>
      )}
    </div>
  );
}

interface ExplainedLinesProps {
  lines: readonly Explanation[];
  total?: { label: string; amount: string };
  cites: CitedTerms;
  locale: Locale;
  /** Shows every explanation at once. */
  open?: boolean;
}

/** The same for charges that are on no bill yet. */
export function ExplainedLines({ lines, total, cites, locale, open }: ExplainedLinesProps): ReactNode {
  return (
    <Frame locale={locale} lumpSums={lines.every((line) => !line.quantity && !line.unitPrice)}>
      {lines.map((line, index) => (
        <Line key={index} line={{ ...line, parts: [line] }} cites={cites} locale={locale} open={open} />
      ))}
      {total && <Row row={{ type: "amountDue", ...total }} cites={cites} locale={locale} />}
    </Frame>
  );
}
