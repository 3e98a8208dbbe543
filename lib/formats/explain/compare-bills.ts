import type { Locale } from "@/lib/i18n/locale";
import type { PricedBill } from "@/lib/terms/bill/result";
import { exact, type Digits } from "@/lib/terms/money";
import { printedLines, type PrintedLine } from "./printed-lines";

export interface ComparedLine {
  label: string;
  before?: PrintedLine;
  after?: PrintedLine;
  difference: Digits;
}

/** Two versions of a bill side by side: the new one's rows, then those that it no longer has. */
export function compareBills(before: PricedBill, after: PricedBill, locale: Locale): ComparedLine[] {
  const [unpaired, rows] = [printedLines(before, locale), printedLines(after, locale)];
  const take = (fits: (line: PrintedLine) => boolean): PrintedLine | undefined => {
    const index = unpaired.findIndex(fits);
    return index < 0 ? undefined : unpaired.splice(index, 1)[0];
  };
  // A label can carry a figure, such as the power factor, so what is left is paired by its kind alone.
  const sameLabel = rows.map((row) => take((line) => line.label === row.label));
  const pairs: Omit<ComparedLine, "difference">[] = rows.map((row, index) => ({
    label: row.label,
    before: sameLabel[index] ?? take((line) => line.kind === row.kind),
    after: row,
  }));
  return [...pairs, ...unpaired.map((line) => ({ label: line.label, before: line, after: undefined }))].map((pair) => {
    const difference = exact(pair.after?.figures.amount ?? 0).minus(pair.before?.figures.amount ?? 0);
    const hasSen = (pair.after ?? pair.before)?.section === "electricity";
    return { ...pair, difference: difference.toFixed(hasSen ? 2 : 0) };
  });
}
