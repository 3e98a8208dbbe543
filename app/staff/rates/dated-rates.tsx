import type { ReactNode } from "react";
import { Note } from "@/components/ui";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { rateFigureMessages } from "@/lib/i18n/messages/rate-figures";
import { rateMessages } from "@/lib/i18n/messages/rates";
import { termsMessages } from "@/lib/i18n/messages/terms";
import { groupBy } from "@/lib/platform/use-case/group-by";
import type { FigureTable } from "@/lib/supply/rates/figures";
import type { FigureSheet } from "@/lib/supply/rates/view-figures";
import { AREAS } from "@/lib/terms/areas";
import type { Digits } from "@/lib/terms/money";
import { MARKET_THRESHOLDS, STATUTORY_RATES, TAX_RATES, type History } from "@/lib/terms/parameters";
import { FigureSection } from "./figure-section";

export const DATED_TABLES = ["fuelCoefficients", "marketThresholds", "taxRates", "statutoryRates"] as const;

function builtInValues(locale: Locale): Partial<Record<FigureTable, string[]>> {
  const [words, format] = [rateMessages[locale], formats[locale]];
  const percents = (history: History<Digits>): string[] =>
    history.map(({ from, value }) => words.qualified(`${value}%`, rateFigureMessages[locale].fromDay(from)));
  const thresholds = groupBy(AREAS, (area) => {
    const { refundBelow, chargeFrom } = MARKET_THRESHOLDS[area][0].value;
    return `${format.yen(refundBelow)} / ${format.yen(chargeFrom)}`;
  });
  return {
    fuelCoefficients: ["1"],
    marketThresholds: [...thresholds].map(([pair, areas]) =>
      words.qualified(pair, format.list(areas.map((area) => termsMessages[locale].areas[area]))),
    ),
    taxRates: percents(TAX_RATES),
    statutoryRates: percents(STATUTORY_RATES),
  };
}

/** Rates that have a built-in value until a dated row replaces it. */
export function DatedRates({ sheets, locale }: { sheets: readonly FigureSheet[]; locale: Locale }): ReactNode {
  const builtIn = builtInValues(locale);
  return sheets.map((sheet) => (
    <FigureSection
      key={sheet.table}
      sheet={sheet}
      locale={locale}
      builtIn={<Note>{rateMessages[locale].builtIn(formats[locale].list(builtIn[sheet.table] ?? []))}</Note>}
    />
  ));
}
