import type { ReactNode } from "react";
import { UsageHeader } from "@/app/(customer)/usage/usage-header";
import { customerPage } from "@/components/layout/pages";
import { Alert, DownloadLink, EmptyState, Note, optionsOf, SelectField, Stat, Stats } from "@/components/ui";
import type { Locale } from "@/lib/i18n/locale";
import { commonMessages } from "@/lib/i18n/messages/common";
import { rateFigureMessages } from "@/lib/i18n/messages/rate-figures";
import { termsMessages } from "@/lib/i18n/messages/terms";
import { yearMessages } from "@/lib/i18n/messages/year";
import { viewYear, type YearView } from "@/lib/service/usage/view-year";
import { HEAT_RATE } from "@/lib/terms/insight/energy-report";
import { withQuery } from "@/lib/web/query";
import { figureText, YearMonths, YearTotals } from "./year-tables";

function Headline({ view, locale }: { view: YearView; locale: Locale }): ReactNode {
  const words = yearMessages[locale];
  const {
    factors,
    by,
    total: { figures, missingMonths },
  } = view;
  const provisional = factors?.isProvisional && words.provisional;
  return (
    <>
      <Stats>
        <Stat
          label={words.kwh}
          value={figureText(figures?.kwh, 0, locale, "kWh")}
          note={missingMonths > 0 && words.lacks(missingMonths)}
        />
        <Stat
          label={words.heat}
          value={figureText(figures?.gj, 1, locale, "GJ")}
          note={figures?.kl && words.crude(figureText(figures.kl, 1, locale, "kL"))}
        />
        <Stat label={words.basic} value={figureText(figures?.basicTonnes, 1, locale, "t")} note={provisional} />
        <Stat label={words.adjusted} value={figureText(figures?.adjustedTonnes, 1, locale, "t")} note={provisional} />
      </Stats>
      {missingMonths > 0 && (
        <Alert tone="warning" title={words.incomplete(missingMonths)}>
          {words.incompleteHelp[by]}
        </Alert>
      )}
      {!factors && <Alert tone="warning">{words.noFactors}</Alert>}
    </>
  );
}

function Figures({ view, locale }: { view: YearView; locale: Locale }): ReactNode {
  const [words, rates] = [yearMessages[locale], rateFigureMessages[locale]];
  const { scope, fiscalYear, by, months, factors, sites, areas, total, remarks } = view;
  const areaRows = areas.map(({ area, ...row }) => ({ ...row, name: termsMessages[locale].areas[area] }));
  const ofAreas = {
    locale,
    nameHeader: rates.fields.area,
    rows: areas.length > 1 ? [...areaRows, { ...total, name: words.total }] : areaRows,
  };
  const ofSites = {
    locale,
    nameHeader: commonMessages[locale].site,
    rows: sites.map(({ site, ...row }) => ({ ...row, name: site.name })),
  };
  const { fromFiscalYear, gjPerThousandKwh, klPerGj } = HEAT_RATE;
  return (
    <>
      <div className="flex flex-wrap items-center justify-between gap-2">
        <h2 className="text-lg font-bold text-navy">{rates.fiscalYear(fiscalYear)}</h2>
        <DownloadLink small href={withQuery("/usage/year/csv", { siteId: scope.site?.id, fiscalYear, by })}>
          {words.csv}
        </DownloadLink>
      </div>
      <Headline view={view} locale={locale} />
      {sites.length > 1 && <YearTotals title={words.byArea} {...ofAreas} />}
      {sites.length > 1 && <YearTotals title={words.bySite} {...ofSites} />}
      <YearMonths title={words.areasByMonth} months={months} {...ofAreas} />
      {sites.length > 1 && <YearMonths title={words.sitesByMonth} months={months} {...ofSites} />}
      <div className="space-y-1">
        <Note>{words.basisNotes[by]}</Note>
        <Note>
          {fiscalYear < fromFiscalYear ? words.noHeatRate(fromFiscalYear) : words.heatRate(gjPerThousandKwh, klPerGj)}
        </Note>
        {factors && <Note>{words.factors(factors.basicFactor, factors.adjustedFactor, factors.source)}</Note>}
        {remarks.map((remark) => (
          <Note key={remark}>{words.remarks[remark]}</Note>
        ))}
      </div>
    </>
  );
}

export default customerPage(async ({ context, locale, query }) => {
  const view = await viewYear(context, query);
  const [words, rates] = [yearMessages[locale], rateFigureMessages[locale]];
  const years = view.fiscalYears.map((year) => ({ value: String(year), label: rates.fiscalYear(year) }));
  const picker = (
    <>
      <SelectField name="fiscalYear" label={rates.fields.fiscalYear} options={years} defaultValue={view.fiscalYear} />
      <SelectField name="by" label={words.basis} options={optionsOf(words.bases)} defaultValue={view.by} />
    </>
  );
  return (
    <>
      <UsageHeader tab="year" scope={view.scope} locale={locale} picker={picker} />
      {view.sites.length > 0 ? <Figures view={view} locale={locale} /> : <EmptyState title={words.nothing} />}
    </>
  );
});
