import type { ReactNode } from "react";
import { DemandChart } from "@/components/requests/demand-chart";
import {
  Alert,
  ButtonLink,
  DataTable,
  DescriptionList,
  Disclosure,
  EmptyState,
  Link,
  Note,
  Noted,
  Section,
  Stat,
  Stats,
} from "@/components/ui";
import { USAGE_PATHS } from "@/components/usage/paths";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { commonMessages } from "@/lib/i18n/messages/common";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { savingsMessages } from "@/lib/i18n/messages/savings";
import { schemeMessages } from "@/lib/i18n/messages/schemes";
import { usageMessages } from "@/lib/i18n/messages/usage";
import { FULL_HISTORY, type Advice } from "@/lib/service/usage/view-savings";
import { SHIFT } from "@/lib/terms/insight/spot-hours";
import { withQuery } from "@/lib/web/query";
import { kwOrNothing } from "../describe";

interface AdviceProps {
  advice: Advice;
  locale: Locale;
}

function Demand({ advice: { months }, locale, newKw }: AdviceProps & { newKw?: number }): ReactNode {
  const words = usageMessages[locale];
  return (
    <>
      <DemandChart demand={months} newKw={newKw} />
      <Disclosure summary={words.figures}>
        <DataTable
          caption={words.demandChart}
          phone="grid"
          rows={months}
          columns={[
            { header: recordMessages[locale].billMonth, cell: (row) => formats[locale].billMonth(row.billMonth) },
            {
              header: words.maxDemand,
              numeric: true,
              cell: (row) => kwOrNothing(row.maxDemandKw ?? undefined, locale),
            },
            {
              header: words.contractKw,
              numeric: true,
              cell: (row) => kwOrNothing(row.contractKw ?? undefined, locale),
            },
          ]}
        />
      </Disclosure>
    </>
  );
}

function NegotiatedPower({ advice, locale }: AdviceProps): ReactNode {
  const [words, f] = [savingsMessages[locale], formats[locale]];
  const { negotiated, supply, isSupplied } = advice;
  if (!negotiated) return null;
  const { current, cheapest, stoppedAtKw, recentUntil, isChanging } = negotiated;
  const options = (["current", "withoutExcess", "cheapest"] as const).map((name) => ({ name, ...negotiated[name] }));
  const rows = options
    .filter((option, index) => options.findIndex(({ kw }) => kw === option.kw) === index)
    .map((row) => ({
      ...row,
      names: options.filter(({ kw }) => kw === row.kw).map(({ name }) => words.options[name]),
    }));
  const isBetter = cheapest.savingYen > 0;
  const ask = (kw: number): ReactNode =>
    kw !== current.kw && (
      <ButtonLink small variant="secondary" href={`/contracts/${supply.contract.id}/power?newKw=${kw}`}>
        {words.request(kw)}
      </ButtonLink>
    );
  return (
    <Section title={words.powerTitle}>
      <p className="font-medium">
        {isBetter ? words.cheapestIs(cheapest.kw, current.kw, cheapest.savingYen) : words.alreadyCheapest(current.kw)}
      </p>
      <DataTable
        caption={words.powerTitle}
        rows={rows}
        columns={[
          { header: words.option, cell: (row) => f.list(row.names) },
          { header: usageMessages[locale].contractKw, numeric: true, cell: (row) => f.kw(row.kw) },
          { header: words.total, numeric: true, cell: (row) => f.yen(row.totalYen) },
          {
            header: words.excess,
            numeric: true,
            cell: (row) => (
              <Noted text={f.yen(row.excessYen)} note={row.monthsOver > 0 && words.monthsOver(row.monthsOver)} />
            ),
          },
          {
            header: words.saving,
            numeric: true,
            cell: ({ savingYen }) => (savingYen === 0 ? "—" : (savingYen < 0 ? "+" : "") + f.yen(-savingYen)),
          },
          isSupplied &&
            !isChanging && { header: commonMessages[locale].actions, actions: true, cell: (row) => ask(row.kw) },
        ]}
      />
      {cheapest.monthsOver > 0 && <Alert tone="warning">{words.excessRisk}</Alert>}
      {recentUntil && <Alert tone="warning">{words.recentPower(recentUntil)}</Alert>}
      {stoppedAtKw !== undefined && <Alert>{words.floor(stoppedAtKw)}</Alert>}
      {isChanging && <Alert>{words.changing}</Alert>}
      {isSupplied && !isChanging && rows.length > 1 && <Note>{words.notice(negotiated.earliestDay)}</Note>}
      <Demand advice={advice} locale={locale} newKw={isBetter ? cheapest.kw : undefined} />
    </Section>
  );
}

function ActualDemand({ advice, locale }: AdviceProps): ReactNode {
  const [words, usage, f] = [savingsMessages[locale], usageMessages[locale], formats[locale]];
  if (!advice.actualDemand) return null;
  const { contractKw, source, peak, countsUntil, nextKw, lessKw, lessYen } = advice.actualDemand;
  const noted = (value: string, note: ReactNode): ReactNode => <Noted text={value} note={note} />;
  function setBy(): ReactNode {
    if (source.by === "agreedReduction") return words.byReduction(source.since);
    if (source.by !== "demand") return words.byMinimum;
    if (!peak) return f.billMonth(source.month);
    const href = withQuery(USAGE_PATHS.halfHours, { siteId: advice.supply.site.id, day: peak.day });
    return noted(usage.at(peak.day, peak.halfHour), <Link href={href}>{words.seeDay}</Link>);
  }
  return (
    <Section title={words.demandTitle} description={words.demandLead}>
      <DescriptionList
        items={[
          { label: usage.contractKw, value: f.kw(contractKw) },
          { label: words.setBy, value: setBy() },
          countsUntil && {
            label: words.countsUntil,
            value: noted(words.until(countsUntil), nextKw !== undefined && words.thenFalls(nextKw)),
          },
          lessKw > 0 && {
            label: words.lessPower(lessKw),
            value: noted(words.less(lessYen), words.overBills(advice.months.length)),
            strong: true,
          },
        ]}
      />
      {countsUntil && <Note>{words.lessPowerHow}</Note>}
      <Demand advice={advice} locale={locale} />
    </Section>
  );
}

function PowerFactor({ advice: { powerFactor, months }, locale }: AdviceProps): ReactNode {
  const words = savingsMessages[locale];
  if (!powerFactor) return null;
  const { lowest, highest, onePointYen, perfectYen } = powerFactor;
  return (
    <Section title={words.factorTitle} description={words.factorLead}>
      {lowest === 100 ? (
        <p>{words.alreadyPerfect}</p>
      ) : (
        <Stats>
          <Stat label={words.factorNow} value={words.factorRange(lowest, highest)} />
          <Stat label={words.onePoint} value={words.less(onePointYen)} note={words.overBills(months.length)} />
          <Stat label={words.perfect} value={words.less(perfectYen)} note={words.overBills(months.length)} />
        </Stats>
      )}
    </Section>
  );
}

function Shifting({ advice: { shift }, locale }: AdviceProps): ReactNode {
  const [words, savings] = [schemeMessages[locale], savingsMessages[locale]];
  if (!shift) return null;
  return (
    <Section title={words.shiftTitle} description={words.shiftLead(SHIFT)}>
      {shift.savingYen > 0 ? (
        <Stats>
          <Stat
            label={words.shiftSaving}
            value={savings.less(shift.savingYen)}
            note={savings.overBills(shift.months)}
          />
          <Stat label={words.shifted} value={formats[locale].kwh(shift.movedKwh)} />
        </Stats>
      ) : (
        <p>{words.noShiftSaving}</p>
      )}
    </Section>
  );
}

export function SiteSavings({ advice, locale }: { advice?: Advice; locale: Locale }): ReactNode {
  const words = savingsMessages[locale];
  if (advice?.supply.contract.terms === "low-voltage") {
    const compare = advice.isSupplied && (
      <ButtonLink href={`/contracts/${advice.supply.contract.id}/menu`}>{words.compareMenus}</ButtonLink>
    );
    return (
      <EmptyState title={words.lowVoltage} action={compare}>
        {words.lowVoltageHelp}
      </EmptyState>
    );
  }
  const [first, last] = [advice?.months[0], advice?.months.at(-1)];
  if (!advice || !first || !last) return <EmptyState title={words.noHistory}>{words.noHistoryHelp}</EmptyState>;
  const count = advice.months.length;
  return (
    <>
      <p className="text-sm text-muted">{words.basis(first.billMonth, last.billMonth, count)}</p>
      {count < FULL_HISTORY && (
        <Alert tone="warning" title={words.shortHistory(count)}>
          {words.shortHistoryHelp}
        </Alert>
      )}
      <Shifting advice={advice} locale={locale} />
      <NegotiatedPower advice={advice} locale={locale} />
      <ActualDemand advice={advice} locale={locale} />
      <PowerFactor advice={advice} locale={locale} />
    </>
  );
}
