// Parts that several kinds' estimates share.
import { explainCharge } from "@/lib/formats/explain/explain-line";
import type { Explanation } from "@/lib/formats/explain/explanation";
import { anchorOf } from "@/lib/formats/files/terms-text";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { endRequestMessages } from "@/lib/i18n/messages/end-requests";
import { estimateMessages } from "@/lib/i18n/messages/estimates";
import { termsMessages } from "@/lib/i18n/messages/terms";
import { wayOutMessages } from "@/lib/i18n/messages/ways-out";
import { broughtForwardOf, costOf, type Estimate } from "@/lib/service/requests/estimate";
import type { Article } from "@/lib/terms/bill/lines";
import type { Day } from "@/lib/terms/calendar";
import type { Settlement } from "@/lib/terms/high-voltage/settlement";
import { billMonthOf, type Period } from "@/lib/terms/metering-period";
import { sumWhole } from "@/lib/terms/money";
import { endsInBilledDays, type ContractFacts } from "../contract-facts";
import type { Fact, Figures, Headline, Wording } from "../estimate";
import { loadOutlook } from "../outlook";

/** A line that has no sum to show, with the reason in its place. */
export function plainLine(
  label: string,
  amount: string,
  article: Article,
  reason: string,
  locale: Locale,
): Explanation {
  const cited = termsMessages[locale].article(article);
  return {
    label,
    quantity: "",
    unitPrice: "",
    amount,
    formula: reason,
    article: cited,
    anchor: anchorOf(article),
    notes: [],
    tables: [],
  };
}

export function missingLine(label: string, article: Article, missing: readonly Period[], locale: Locale): Explanation {
  const words = estimateMessages[locale];
  return plainLine(label, words.unknown, article, words.missing(label, missing), locale);
}

/** What the figures take for granted up to that day. */
export function assumptions(
  facts: ContractFacts,
  until: Day,
  settlement: Settlement | undefined,
  locale: Locale,
): string[] {
  const words = estimateMessages[locale];
  const { today } = facts.context;
  return [
    ...(settlement?.periods.some((period) => period.isForecast) ? [words.forecast] : []),
    ...facts.powers
      .filter(({ fromDay }) => today < fromDay && fromDay <= until)
      .map(({ fromDay }) => words.withAgreed(fromDay)),
    ...facts.open
      .filter(({ foresee, effectiveOn }) => foresee && effectiveOn <= until)
      .map(({ number, effectiveOn }) => words.withOpen(number, effectiveOn)),
    ...facts.revisions
      .filter(({ fromDay }) => today < fromDay && fromDay <= until)
      .map(({ fromDay }) => words.withPrices(fromDay)),
  ];
}

export const lastDayHeadline = ({ supply }: ContractFacts, lastDay: Day, locale: Locale): Headline => ({
  label: estimateMessages[locale].lastDay,
  value: formats[locale].day(lastDay),
  note: estimateMessages[locale].finalBill(billMonthOf(supply.dates, lastDay)),
});

export const broughtForwardHeadline = (yen: number, locale: Locale): Headline | false =>
  yen > 0 && {
    label: wayOutMessages[locale].broughtForward,
    value: formats[locale].yen(yen),
    note: wayOutMessages[locale].owedAnyway,
  };

/** The total, how much of it was owed anyway, and with a deposit what is left once that has come back. */
export function totalsOf(figures: Pick<Estimate, "totalYen" | "charges">, depositYen: number, locale: Locale): Fact[] {
  const [words, ways, f] = [estimateMessages[locale], wayOutMessages[locale], formats[locale]];
  const { totalYen } = figures;
  const fact = (label: string, yen: number | null): Fact => ({
    label,
    value: yen === null ? words.unknown : f.yen(yen),
  });
  const forwardYen = broughtForwardOf(figures);
  const totals = [
    fact(words.total, totalYen),
    ...(forwardYen > 0
      ? [fact(ways.ofWhich(ways.cost), costOf(figures)), fact(ways.ofWhich(ways.broughtForward), forwardYen)]
      : []),
  ];
  if (depositYen === 0) return totals;
  const deposit = fact(words.deposit, -depositYen);
  if (totalYen === null) return [...totals, deposit];
  const netYen = totalYen - depositYen;
  return [...totals, deposit, { label: netYen < 0 ? words.netToYou : words.netToPay, value: f.yen(Math.abs(netYen)) }];
}

/** An end with no fee and no settlement. The installment balance still falls due (H15), and the deposit goes back. */
export async function freeEnd(
  facts: ContractFacts,
  { lastDay, balanceOn = lastDay }: { lastDay: Day; balanceOn?: Day },
  explain: (locale: Locale) => Pick<Wording, "headlines" | "reasons" | "warnings" | "notes">,
): Promise<Figures> {
  const { installmentsAt, monthsToSpread, depositYen } = await loadOutlook(facts);
  const charges = installmentsAt(balanceOn);
  const totalYen = sumWhole(charges.map((charge) => charge.amountYen));
  return {
    effectiveOn: lastDay,
    totalYen,
    charges,
    explain(locale) {
      const [words, told] = [estimateMessages[locale], explain(locale)];
      return {
        ...told,
        headlines: [
          lastDayHeadline(facts, lastDay, locale),
          { label: words.feeAndSettlement, value: formats[locale].yen(0), tone: "success" },
          broughtForwardHeadline(totalYen, locale),
          ...(told.headlines ?? []),
        ],
        warnings: [
          endsInBilledDays(facts, lastDay) && endRequestMessages[locale].billedAlready,
          ...(told.warnings ?? []),
          ...monthsToSpread(lastDay).map(words.toBeSpread),
        ],
        lines: charges.map((charge) => explainCharge(charge, { terms: "high-voltage", day: lastDay }, locale)),
        totals: totalYen || depositYen ? totalsOf({ totalYen, charges }, depositYen, locale) : [],
        notes: [...(told.notes ?? []), depositYen > 0 && words.depositNote, words.afterTheEnd],
      };
    },
  };
}
