import type { ReactNode } from "react";
import { BillLines } from "@/components/bills/bill-lines";
import { Badge, Noted, Section, Stat, Stats, Subheading, type Column } from "@/components/ui";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { billFigureMessages } from "@/lib/i18n/messages/bill-figures";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { soFarMessages } from "@/lib/i18n/messages/so-far";
import { termsMessages } from "@/lib/i18n/messages/terms";
import { usageMessages } from "@/lib/i18n/messages/usage";
import type { Provisional } from "@/lib/service/usage/view-so-far";
import { countDays } from "@/lib/terms/calendar";
import type { Assumption, BillSoFar } from "@/lib/terms/insight/so-far";
import { NOTHING } from "../describe";

function describeAssumption(assumption: Assumption, locale: Locale): string {
  const [words, terms, f] = [soFarMessages[locale], termsMessages[locale], formats[locale]];
  switch (assumption.about) {
    case "halfHours":
      return words.halfHours(terms.supplies[assumption.meter], assumption.count);
    case "powerFactor":
      return (assumption.isLastKnown ? words.lastPowerFactor : words.neutralPowerFactor)(assumption.percent);
    case "pastDemand":
      return words.pastDemand(f.list(assumption.months.map(f.billMonth)));
    case "rate": {
      const nameOf = {
        fuelPrices: words.fuelMonths,
        areaPriceMeans: f.month,
        surchargeUnits: billFigureMessages[locale].fiscalYear,
        capacityUnits: f.billMonth,
        adjustmentUnits: f.billMonth,
        reliefUnits: f.month,
      }[assumption.table];
      return words.rate(terms.rateTables[assumption.table], nameOf(assumption.key), nameOf(assumption.usedKey));
    }
  }
}

const daysCounted = ({ period }: Provisional, { priced }: BillSoFar, locale: Locale): string =>
  soFarMessages[locale].daysOf(countDays(priced.firstDay, priced.lastDay), countDays(period.firstDay, period.lastDay));

export function ProvisionalBill({ open, locale }: { open: Provisional; locale: Locale }): ReactNode {
  const [words, usage, f] = [soFarMessages[locale], usageMessages[locale], formats[locale]];
  const { billMonth, period, result } = open;
  const frame = {
    title: (
      <>
        {f.billMonth(billMonth)} <Badge tone="warning">{words.provisional}</Badge>
      </>
    ),
    description: f.period(period.firstDay, period.lastDay),
  };
  if ("missing" in result) return <Section {...frame}>{words.missing[result.missing]}</Section>;
  const { priced, assumptions } = result;
  return (
    <Section {...frame}>
      <Stats>
        <Stat
          label={words.amount}
          value={f.yen(priced.total)}
          note={f.list([words.upTo(priced.lastDay), daysCounted(open, result, locale)])}
        />
        <Stat label={usage.kwh} value={f.kwh(priced.kwh)} />
        {priced.maxDemandKw !== undefined && (
          <Stat
            label={usage.maxDemand}
            value={f.kw(priced.maxDemandKw)}
            note={`${usage.contractKw} ${f.kw(priced.contractKw ?? 0)}`}
          />
        )}
      </Stats>
      <Subheading>{words.assumed}</Subheading>
      <ul className="list-disc space-y-1 pl-5 text-sm">
        {assumptions.map((each, index) => (
          <li key={index}>{describeAssumption(each, locale)}</li>
        ))}
        {assumptions.length === 0 && <li>{words.nothingAssumed}</li>}
      </ul>
      <Subheading>{words.details}</Subheading>
      <BillLines bill={priced} locale={locale} totalLabel={words.amount} />
    </Section>
  );
}

export function provisionalColumns(locale: Locale): Column<Provisional>[] {
  const [words, f] = [soFarMessages[locale], formats[locale]];
  return [
    { header: recordMessages[locale].billMonth, nowrap: true, cell: (open) => f.billMonth(open.billMonth) },
    {
      header: words.daysCounted,
      cell: (open) =>
        "missing" in open.result ? words.missing[open.result.missing] : daysCounted(open, open.result, locale),
    },
    {
      header: usageMessages[locale].kwh,
      numeric: true,
      cell: ({ result }) => ("missing" in result ? NOTHING : f.kwh(result.priced.kwh)),
    },
    {
      header: words.amount,
      numeric: true,
      cell: ({ result }) =>
        "missing" in result ? (
          NOTHING
        ) : (
          <Noted
            text={f.yen(result.priced.total)}
            note={result.assumptions.length > 0 && words.assumedCount(result.assumptions.length)}
          />
        ),
    },
  ];
}
