import type { Explanation, ExplanationTable } from "@/lib/formats/explain/explanation";
import type { Locale } from "@/lib/i18n/locale";
import type { Charge } from "@/lib/terms/bill/charges";
import type { Day } from "@/lib/terms/calendar";
import type { EditionId } from "@/lib/terms/editions";
import type { PossibleEnd } from "@/lib/terms/high-voltage/possible-ends";
import { sumWhole } from "@/lib/terms/money";

export interface Fact {
  label: string;
  value: string;
}

export interface Headline extends Fact {
  note?: string;
  tone?: "success" | "warning";
}

/** All formatted for one language. Pages and PDFs show it as it is. */
export interface EstimateWords {
  /** The answer comes first. One of them is the date on which the request takes effect. */
  headlines: Headline[];
  /** Why that date, with the article. */
  reasons: string[];
  /** What to know before sending. */
  warnings: string[];
  /** What it costs, as the bill will print it. */
  lines: Explanation[];
  /** The total, and what follows from it. */
  totals: Fact[];
  notes: string[];
  tables: ExplanationTable[];
}

/** What a request comes to. Plain JSON, kept with the request as a record of what was shown. */
export interface Estimate {
  madeOn: Day;
  edition: EditionId;
  /** The first day that it changes; for an end of the contract, the last day billed. */
  effectiveOn: Day;
  /** One-off charges. Null where history is lacking. */
  totalYen: number | null;
  charges: Charge[];
  /** An end that is no later and costs less. */
  cheaper?: PossibleEnd;
  words: Record<Locale, EstimateWords>;
}

type Optional<Item> = Item | false | undefined;
export type Wording = { [Part in keyof EstimateWords]?: Optional<EstimateWords[Part][number]>[] };

/** What a kind works out. Parts that are absent or false are left out. */
export interface Figures
  extends Pick<Estimate, "effectiveOn">, Partial<Pick<Estimate, "totalYen" | "charges" | "cheaper">> {
  explain(locale: Locale): Wording;
}

const given = <Item>(items: Optional<Item>[] = []): Item[] => items.filter((item): item is Item => Boolean(item));

export function toEstimate(figures: Figures, made: Pick<Estimate, "madeOn" | "edition">): Estimate {
  const { effectiveOn, totalYen = 0, charges = [], cheaper } = figures;
  const wordsIn = (locale: Locale): EstimateWords => {
    const told = figures.explain(locale);
    return {
      headlines: given(told.headlines),
      reasons: given(told.reasons),
      warnings: given(told.warnings),
      lines: given(told.lines),
      totals: given(told.totals),
      notes: given(told.notes),
      tables: given(told.tables),
    };
  };
  return {
    ...made,
    effectiveOn,
    totalYen,
    charges,
    ...(cheaper && { cheaper }),
    words: { ja: wordsIn("ja"), en: wordsIn("en") },
  };
}

/** Installments that the request only makes due sooner. */
export const broughtForwardOf = ({ charges }: Pick<Estimate, "charges">): number =>
  sumWhole(charges.map((charge) => (charge.kind === "installment" ? charge.amountYen : 0)));

/** What is paid only because of the request. */
export const costOf = (estimate: Pick<Estimate, "totalYen" | "charges">): number | null =>
  estimate.totalYen === null ? null : estimate.totalYen - broughtForwardOf(estimate);

/** Travels with a form, so that nobody sends or approves figures other than those on their screen. */
export const fingerprintOf = ({ effectiveOn, totalYen }: Estimate): string => `${effectiveOn}/${totalYen ?? "unknown"}`;
