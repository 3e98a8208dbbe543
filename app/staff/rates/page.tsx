import type { ReactNode } from "react";
import { staffPage, type PageRequest } from "@/components/layout/pages";
import { CorrectionsAlert } from "@/components/rates/corrections-alert";
import { PageHeader, Tabs } from "@/components/ui";
import { ButtonLink } from "@/components/ui/button";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { rateMessages } from "@/lib/i18n/messages/rates";
import { listReportedRelief } from "@/lib/supply/rates/reported-relief";
import { schemeMessages } from "@/lib/i18n/messages/schemes";
import { listTableNames } from "@/lib/supply/rates/unit-tables";
import { listSpotMonths, viewCapacityBasis, viewFigures } from "@/lib/supply/rates/view-figures";
import { viewAreaUnitPrices, viewFuelUnits } from "@/lib/supply/rates/view-unit-prices";
import { withQuery } from "@/lib/web";
import { AreaUnitPrices } from "./area-unit-prices";
import { CapacityWorking } from "./capacity-working";
import { DATED_TABLES, DatedRates } from "./dated-rates";
import { FigureSection } from "./figure-section";
import { FuelUnits } from "./fuel-units";
import { ReportedReliefTable } from "./reported-relief";
import { SpotMonths } from "./spot-months";

const TABS = [
  "units",
  "fuelPrices",
  "spot",
  "capacityUnits",
  "adjustmentUnits",
  "tableUnits",
  "surchargeUnits",
  "reliefUnits",
  "emissionFactors",
  "dated",
] as const;
type Tab = (typeof TABS)[number];

async function renderTab(tab: Tab, { context, locale, query }: PageRequest): Promise<ReactNode> {
  if (tab === "units") return <AreaUnitPrices {...await viewAreaUnitPrices(context, query)} locale={locale} />;
  if (tab === "spot") return <SpotMonths months={await listSpotMonths(context)} locale={locale} />;
  if (tab === "dated") {
    return (
      <DatedRates
        sheets={await Promise.all(DATED_TABLES.map((table) => viewFigures(context, table, query)))}
        locale={locale}
      />
    );
  }
  const sheet = await viewFigures(context, tab, query);
  const fuelUnits = tab === "fuelPrices" && (await viewFuelUnits(context, query.key ?? query.saved));
  const basis = tab === "capacityUnits" && (await viewCapacityBasis(context, query));
  return (
    <FigureSection key={tab} sheet={sheet} locale={locale}>
      {tab === "reliefUnits" && <ReportedReliefTable rows={await listReportedRelief(context)} locale={locale} />}
      {tab === "tableUnits" && (
        <>
          <datalist id="table-names">
            {(await listTableNames(context)).map((name) => (
              <option key={name} value={name} />
            ))}
          </datalist>
          <ButtonLink variant="secondary" href="/staff/imports?kind=table-units">
            {schemeMessages[locale].importTables}
          </ButtonLink>
        </>
      )}
      {fuelUnits && <FuelUnits found={fuelUnits} locale={locale} />}
      {basis && <CapacityWorking basis={basis} rows={sheet.rows} isOpen={Boolean(sheet.chosen)} locale={locale} />}
    </FigureSection>
  );
}

export default staffPage(async (request) => {
  const { locale, query } = request;
  const [words, title] = [rateMessages[locale], layoutMessages[locale].staffLinks.rates];
  const isDated = DATED_TABLES.some((table) => table === query.table);
  const tab = isDated ? "dated" : (TABS.find((each) => each === query.table) ?? "units");
  return (
    <>
      <PageHeader title={title} description={words.lead} />
      <CorrectionsAlert query={query} locale={locale} />
      <Tabs
        label={title}
        tabs={TABS.map((each) => ({
          label: words.tabs[each],
          href: withQuery("/staff/rates", { table: each !== "units" && each }),
          current: each === tab,
        }))}
      />
      {await renderTab(tab, request)}
    </>
  );
});
