import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { adjustmentLineMessages } from "@/lib/i18n/messages/adjustment-lines";
import { billFigureMessages } from "@/lib/i18n/messages/bill-figures";
import { termsMessages } from "@/lib/i18n/messages/terms";
import {
  linesOf,
  SECTION_OF,
  SECTIONS,
  type Line,
  type LineKind,
  type Section,
  type Unit,
} from "@/lib/terms/bill/lines";
import type { PricedBill } from "@/lib/terms/bill/result";
import { floorToYen, sum, type Digits } from "@/lib/terms/money";
import { explainLine } from "./explain-line";
import type { Explanation } from "./explanation";

/** A row of a bill's page, PDF or CSV. */
export interface PrintedLine extends Pick<
  Explanation,
  "label" | "remark" | "quantity" | "unitPrice" | "amount" | "article"
> {
  kind: LineKind;
  section: Section;
  unit: Unit;
  /** Unformatted, for a CSV. */
  figures: { quantity: Digits; unit: string; unitPrice?: Digits; amount: Digits };
  /** One, or for the market adjustment two: itself and the capacity charge. */
  parts: Explanation[];
}

function printed(line: Line, locale: Locale): PrintedLine {
  const explanation = explainLine(line, locale);
  const { label, remark, quantity, unitPrice, amount, article } = explanation;
  const unit = termsMessages[locale].units[line.unit];
  const figures = { quantity: line.quantity, unit, unitPrice: line.unitPrice, amount: line.amount };
  const { kind } = line;
  return {
    kind,
    section: SECTION_OF[kind],
    unit: line.unit,
    label,
    remark,
    quantity,
    unitPrice,
    amount,
    article,
    figures,
    parts: [explanation],
  };
}

function merged(market: PrintedLine, capacity: PrintedLine, locale: Locale): PrintedLine {
  const f = formats[locale];
  const unit = sum([market.figures.unitPrice ?? 0, capacity.figures.unitPrice ?? 0]);
  const unitPrice = unit.toFixed(Math.max(2, unit.decimalPlaces()));
  const amount = sum([market.figures.amount, capacity.figures.amount]).toFixed(2);
  return {
    ...market,
    label: adjustmentLineMessages[locale].marketWithCapacity,
    unitPrice: f.yen(unitPrice),
    amount: f.yen(amount),
    article: f.list([market.article, capacity.article]),
    figures: { ...market.figures, unitPrice, amount },
    parts: [...market.parts, ...capacity.parts],
  };
}

/** A bill's rows in the order of its sections, with the capacity charge within the market adjustment (H9). */
export function printedLines({ lines }: Pick<PricedBill, "lines">, locale: Locale): PrintedLine[] {
  // Under another scheme there is no market adjustment to hold it, and it has a row of its own.
  const [capacity] = linesOf(lines, "market").length > 0 ? linesOf(lines, "capacity") : [];
  const rows = lines.flatMap((line) => {
    if (line === capacity) return [];
    const row = printed(line, locale);
    return [line.kind === "market" && capacity ? merged(row, printed(capacity, locale), locale) : row];
  });
  return rows.sort((a, b) => SECTIONS.indexOf(a.section) - SECTIONS.indexOf(b.section));
}

export interface PrintedSection {
  section: Section;
  label: string;
  lines: PrintedLine[];
  /** Whole yen. */
  subtotalYen: number;
  /** Whether it is part of the total, and so holds tax. */
  isTaxed: boolean;
}

/** The same rows under their headings. A section with none is left out. */
export function printedSections(bill: Pick<PricedBill, "lines">, locale: Locale): PrintedSection[] {
  const rows = printedLines(bill, locale);
  return SECTIONS.flatMap((section) => {
    const lines = rows.filter((row) => row.section === section);
    const subtotalYen = floorToYen(sum(lines.map((row) => row.figures.amount)));
    const isTaxed = SECTIONS.indexOf(section) <= SECTIONS.indexOf("fees");
    return lines.length
      ? [{ section, label: billFigureMessages[locale].sections[section], lines, subtotalYen, isTaxed }]
      : [];
  });
}
