import type { ReactNode } from "react";
import type { PageRequest } from "@/components/layout/pages";
import {
  Alert,
  DateField,
  Disclosure,
  DownloadLink,
  EmptyState,
  MonthField,
  Note,
  Section,
  Stat,
  Stats,
} from "@/components/ui";
import { scoped, USAGE_PATHS } from "@/components/usage/paths";
import { PeriodNav } from "@/components/usage/period-nav";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { usageMessages } from "@/lib/i18n/messages/usage";
import { VIEWS, type Level, type UsageView } from "@/lib/service/usage/view-usage";
import { addDays, addMonths, earlier, HALF_HOURS_PER_DAY, monthOf, type Day } from "@/lib/terms/calendar";
import { GAP } from "@/lib/terms/half-hours";
import { sumWhole } from "@/lib/terms/money";
import { BarsChart } from "./bars-chart";
import { demandChart, energyChart, kwhFigure, signedPercent } from "./describe";
import { HeatMap } from "./heat-map";
import { SiteList } from "./site-list";
import { UsageHeader } from "./usage-header";
import { HeatTable, isComparable, siteColumns, UsageTable, type ViewProps } from "./usage-tables";

/** The query that names a view's period, or the one so many steps away. */
function periodQuery({ level, period, scope }: UsageView, steps = 0): Record<string, string> {
  if (level === "halfHours") return { day: addDays(period.lastDay, steps) };
  const month = addMonths(monthOf(period.lastDay), steps * (level === "months" ? 12 : 1));
  return { month: steps > 0 ? earlier(month, monthOf(scope.extent.lastDay)) : month };
}

function Navigation({ view, locale }: ViewProps): ReactNode {
  const words = usageMessages[locale];
  const { level, scope, period } = view;
  const titles = {
    months: words.monthRange(monthOf(period.firstDay), monthOf(period.lastDay)),
    days: formats[locale].month(monthOf(period.firstDay)),
    halfHours: words.dayWithWeekday(period.firstDay),
  };
  const hrefAt = (steps: number, isThere: boolean): string | undefined =>
    isThere ? scoped(USAGE_PATHS[level], scope, periodQuery(view, steps)) : undefined;
  return (
    <PeriodNav
      title={titles[level]}
      label={words.paging}
      previous={{ label: words.previous[level], href: hrefAt(-1, period.firstDay > scope.extent.firstDay) }}
      next={{ label: words.next[level], href: hrefAt(1, period.lastDay < scope.extent.lastDay) }}
    />
  );
}

function Headline({ view, today, locale }: ViewProps & { today: Day }): ReactNode {
  const [words, f] = [usageMessages[locale], formats[locale]];
  const { wh, peak, contractKw } = view.total;
  const compared = view.level === "months" ? view.rows.filter((row) => isComparable(row, today)) : [];
  return (
    <Stats>
      <Stat
        label={words.kwh}
        value={`${kwhFigure(wh ?? 0, view.level === "halfHours" ? "days" : "months", locale)} kWh`}
      />
      {compared.length > 0 && (
        <Stat
          label={words.againstYearBefore}
          value={signedPercent(
            sumWhole(compared.map((row) => row.wh ?? 0)),
            sumWhole(compared.map((row) => row.before?.wh ?? 0)),
          )}
          note={words.comparedMonths(compared.length)}
        />
      )}
      {peak && <Stat label={words.maxDemand} value={f.kw(peak.demandKw)} note={words.at(peak.day, peak.halfHour)} />}
      {peak && contractKw !== undefined && view.scope.site && (
        <Stat
          label={view.level === "months" ? words.contractKwThen : words.contractKw}
          value={f.kw(contractKw)}
          note={words.shareOfContract(Math.floor((peak.demandKw * 100) / contractKw))}
          tone={peak.demandKw > contractKw ? "warning" : "neutral"}
        />
      )}
    </Stats>
  );
}

function HeatSection({ view, locale, csv }: ViewProps & { csv: ReactNode }): ReactNode {
  const words = usageMessages[locale];
  const { halfHours, rows, scope, total } = view;
  if (!halfHours || !total.peak) return null;
  const peakDay = rows.findIndex(({ key }) => key === total.peak?.day);
  return (
    <Section title={words.heatMap} description={words.heatLead} actions={csv}>
      <HeatMap
        days={rows.map(({ key: day }) => ({ day, href: scoped(USAGE_PATHS.halfHours, scope, { day }) }))}
        kw={halfHours.map(({ peak, missing }) => (missing > 0 && !peak ? GAP : (peak?.demandKw ?? null)))}
        peakIndex={peakDay * HALF_HOURS_PER_DAY + total.peak.halfHour}
      />
      <Disclosure summary={words.heatTable}>
        <HeatTable view={view} locale={locale} />
      </Disclosure>
    </Section>
  );
}

function Charts({ view, today, locale }: ViewProps & { today: Day }): ReactNode {
  const words = usageMessages[locale];
  const { level, scope, period, total } = view;
  const demand = demandChart(view, locale);
  const demandLead = level === "halfHours" ? words.leads.halfHours : words.demandLead;
  const readingsCsv = total.peak && (
    <DownloadLink small href={scoped("/usage/readings", scope, { from: period.firstDay, to: period.lastDay })}>
      {words.readingsCsv}
    </DownloadLink>
  );
  const tableCsv = (
    <DownloadLink small href={scoped("/usage/csv", scope, { level, ...periodQuery(view) })}>
      {words.tableCsv}
    </DownloadLink>
  );
  return (
    <>
      <Headline view={view} today={today} locale={locale} />
      {level !== "halfHours" && (
        <Section title={words.charts[level]} description={total.peak && words.leads[level]}>
          <BarsChart {...energyChart(view, locale)} />
        </Section>
      )}
      {total.peak && (
        <Section title={demand.title} description={scope.site ? demandLead : words.togetherLead}>
          <BarsChart {...demand} />
        </Section>
      )}
      <HeatSection view={view} locale={locale} csv={readingsCsv} />
      <Section
        title={words.figures}
        actions={
          <>
            {tableCsv}
            {level !== "days" && readingsCsv}
          </>
        }
      >
        <UsageTable view={view} today={today} locale={locale} />
      </Section>
    </>
  );
}

function Picker({ view, locale }: { view: UsageView; locale: Locale }): ReactNode {
  const label = usageMessages[locale].pickers[view.level];
  const { day, month } = periodQuery(view);
  return day ? (
    <DateField name="day" label={label} defaultValue={day} />
  ) : (
    <MonthField name="month" label={label} defaultValue={month} />
  );
}

/** The page of months, of a month's days, or of a day's half hours. */
export async function usagePage(level: Level, { context, locale, query }: PageRequest): Promise<ReactNode> {
  const view = await VIEWS[level](context, query);
  const words = usageMessages[locale];
  const { scope, total, sites, remarks, period } = view;
  const carried = {
    months: {},
    days: total.peak && { halfHours: { day: total.peak.day } },
    halfHours: { days: { month: monthOf(period.firstDay) } },
  }[level];
  return (
    <>
      <UsageHeader tab={level} {...{ scope, locale, carried }} picker={<Picker view={view} locale={locale} />} />
      <Navigation view={view} locale={locale} />
      {total.wh !== null && total.missing > 0 && <Alert tone="warning">{words.gapsTitle(total.missing)}</Alert>}
      {total.wh === null ? (
        <EmptyState title={words.nothing}>
          {scope.site && remarks.includes("monthlyMeter") ? words.remarks.monthlyMeter : words.nothingHelp}
        </EmptyState>
      ) : (
        <>
          <Charts view={view} today={context.today} locale={locale} />
          {remarks.length > 0 && (
            <div className="space-y-1">
              {remarks.map((remark) => (
                <Note key={remark}>{words.remarks[remark]}</Note>
              ))}
            </div>
          )}
        </>
      )}
      {sites && (
        <SiteList
          page={sites}
          rows={sites.rows}
          path={USAGE_PATHS[level]}
          kept={periodQuery(view)}
          columns={siteColumns({ view, locale })}
          {...{ query, locale }}
        />
      )}
    </>
  );
}
