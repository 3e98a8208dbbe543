import { type PrintedLine, printedSections } from "@/lib/formats/explain/printed-lines";
import type { PricedBill } from "@/lib/terms/bill/result";
import { divideHalfUp, exact, sum, type Digits, type Exact } from "@/lib/terms/money";

// A bill's prices include tax, and JP PINT counts without it. These are the same amounts, counted its way.

/** Standard rate, exempt, and outside the tax. */
export type TaxCategory = "S" | "E" | "O";

export interface InvoiceLine {
  printed: PrintedLine;
  category: TaxCategory;
  /** Negative on a negative line, since a price may not be. */
  quantity: Exact;
  unitCode: "KWH" | "MON" | "C62";
  /** Whether `quantity` is the printed one, and not one month or one item. */
  isCounted: boolean;
  net: Exact;
  price: Exact;
}

export interface InvoiceFigures {
  lines: InvoiceLine[];
  subtotals: { category: TaxCategory; taxable: Exact; taxYen: number }[];
  lineTotal: Exact;
  /** Brings the taxed lines to the taxable amount. Negative for an allowance. */
  adjustment: Exact;
  withoutTax: Exact;
  withTax: Exact;
  roundingYen: number;
}

const PRICE_DECIMALS = 10;

function lineOf(printed: PrintedLine, category: TaxCategory, taxRate: Digits): InvoiceLine {
  const { unit, figures, section } = printed;
  const amount = exact(figures.amount);
  const net = category === "S" ? divideHalfUp(amount.times(100), exact(taxRate).plus(100), 2) : amount;
  const counted = exact(figures.quantity).abs();
  const isCounted = (unit === "kWh" || unit === "copy") && (!counted.isZero() || net.isZero());
  const size = isCounted ? counted : exact(1);
  return {
    printed,
    category,
    quantity: net.lt(0) ? size.negated() : size,
    unitCode: isCounted && unit === "kWh" ? "KWH" : section === "electricity" ? "MON" : "C62",
    isCounted,
    net,
    price: size.isZero() ? size : divideHalfUp(net.abs(), size, PRICE_DECIMALS),
  };
}

/**
 * The rules take a tax that is the taxable amount times the rate, rounded either way. At 10%, a total that leaves 10
 * when divided by 11 has a tax that is a whole yen short of that. A yen then moves from the taxable amount to rounding.
 */
function roundingYenOf({ total, tax, taxRate }: PricedBill): number {
  const least = exact(total - tax)
    .abs()
    .times(taxRate)
    .divToInt(100);
  return least.gt(Math.abs(tax)) ? Math.sign(total) : 0;
}

export function invoiceFigures(bill: PricedBill): InvoiceFigures {
  const lines = printedSections(bill, "ja").flatMap(({ isTaxed, lines: printed }) =>
    printed.map((line) => lineOf(line, isTaxed ? "S" : line.kind === "lateInterest" ? "E" : "O", bill.taxRate)),
  );
  const netOf = (category: TaxCategory): Exact =>
    sum(lines.flatMap((line) => (line.category === category ? [line.net] : [])));
  const roundingYen = roundingYenOf(bill);
  const taxable = exact(bill.total - bill.tax - roundingYen);
  const subtotals = (["S", "E", "O"] as const)
    .filter((category) => lines.some((line) => line.category === category) || (category === "S" && lines.length === 0))
    .map((category) =>
      category === "S" ? { category, taxable, taxYen: bill.tax } : { category, taxable: netOf(category), taxYen: 0 },
    );
  const withoutTax = sum(subtotals.map((subtotal) => subtotal.taxable));
  return {
    lines,
    subtotals,
    lineTotal: sum(lines.map((line) => line.net)),
    adjustment: taxable.minus(netOf("S")),
    withoutTax,
    withTax: withoutTax.plus(bill.tax),
    roundingYen,
  };
}
