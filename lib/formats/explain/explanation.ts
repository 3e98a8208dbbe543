import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { billFigureMessages } from "@/lib/i18n/messages/bill-figures";
import type { LineKind, LineOf } from "@/lib/terms/bill/lines";

/** A small table of formatted text. Every column but the first holds figures. */
export interface ExplanationTable {
  caption: string;
  head: string[];
  rows: string[][];
}

/** What one kind of line says about itself. */
export interface Story {
  label: string;
  /** Beside the label: why the amount is not quantity × unit price. */
  remark?: string;
  /** The formula in words. */
  rule?: string;
  /** Whole sentences, in reading order. An absent one is skipped. */
  notes: (string | false | undefined)[];
  tables?: ExplanationTable[];
}

/** A line in words, all formatted for one language. */
export interface Explanation {
  label: string;
  remark?: string;
  /** With its unit; empty for a lump sum. */
  quantity: string;
  /** Empty where the line has none. */
  unitPrice: string;
  amount: string;
  rule?: string;
  /** With this bill's numbers, its result and the rounding. */
  formula: string;
  article: string;
  /** Where that is in the terms. Absent for what lies outside them, and in estimates stored before terms were published. */
  anchor?: string;
  notes: string[];
  tables: ExplanationTable[];
}

/** For each of these kinds of line, how to tell it. */
export type Stories<Kinds extends LineKind> = { [Kind in Kinds]: (line: LineOf<Kind>, locale: Locale) => Story };

/** A label with whichever details there are, in brackets. */
export function qualified(locale: Locale, label: string, ...details: (string | false | undefined)[]): string {
  const given = details.filter((detail) => typeof detail === "string").filter(Boolean);
  return given.length ? billFigureMessages[locale].qualified(label, formats[locale].list(given)) : label;
}
