import type { ReactNode } from "react";
import { staffPage, type PageRequest } from "@/components/layout/pages";
import { CorrectionsAlert } from "@/components/rates/corrections-alert";
import { ButtonLink, DataTable, FilterForm, Note, NumberField, PageHeader, Section, Tabs } from "@/components/ui";
import { calendarMessages } from "@/lib/i18n/messages/calendars";
import { commonMessages } from "@/lib/i18n/messages/common";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { rateFigureMessages } from "@/lib/i18n/messages/rate-figures";
import { rateMessages } from "@/lib/i18n/messages/rates";
import { termsMessages } from "@/lib/i18n/messages/terms";
import { listGridHolidays, listMoves, viewHolidayYear } from "@/lib/supply/calendars/view-calendars";
import { viewFigures } from "@/lib/supply/rates/view-figures";
import { FigureSection } from "../rates/figure-section";
import { MeteringMoves } from "./metering-moves";

async function renderMoves({ context, locale, query }: PageRequest): Promise<ReactNode> {
  return <MeteringMoves found={await listMoves(context, query)} locale={locale} />;
}

async function renderGridHolidays({ context, locale, query }: PageRequest): Promise<ReactNode> {
  const [words, names] = [calendarMessages[locale], rateFigureMessages[locale]];
  const inForce = (
    <DataTable
      caption={words.daysNow}
      rows={await listGridHolidays(context)}
      columns={[
        { header: names.fields.area, nowrap: true, cell: (row) => termsMessages[locale].areas[row.area] },
        { header: words.daysNow, cell: (row) => names.monthDays(row.days) },
      ]}
    />
  );
  return <FigureSection sheet={await viewFigures(context, "gridHolidays", query)} builtIn={inForce} locale={locale} />;
}

async function renderNational({ context, locale, format, query }: PageRequest): Promise<ReactNode> {
  const words = calendarMessages[locale];
  const { year, isImported, holidays } = await viewHolidayYear(context, query);
  return (
    <Section
      title={words.tabs.national}
      description={words.nationalLead}
      actions={<ButtonLink href="/staff/imports?kind=holidays">{words.importNational}</ButtonLink>}
    >
      <FilterForm submit={rateMessages[locale].show} hidden={{ table: "national" }}>
        <NumberField name="year" label={words.year} width="short" defaultValue={year} />
      </FilterForm>
      <Note>{isImported ? words.fromFile(year) : words.builtIn(year)}</Note>
      <DataTable
        caption={words.tabs.national}
        rows={holidays}
        empty={words.noHolidays}
        phone="grid"
        columns={[
          { header: commonMessages[locale].date, nowrap: true, cell: (row) => format.day(row.day) },
          { header: words.holidayName, cell: (row) => row.name[locale] },
        ]}
      />
    </Section>
  );
}

const TABS = [
  { name: "moves", render: renderMoves },
  { name: "gridHolidays", render: renderGridHolidays },
  { name: "national", render: renderNational },
] as const;

export default staffPage(async (request) => {
  const { locale, query } = request;
  const [words, title] = [calendarMessages[locale], layoutMessages[locale].staffLinks.calendars];
  const tab = TABS.find(({ name }) => name === query.table) ?? TABS[0];
  return (
    <>
      <PageHeader title={title} description={words.lead} />
      <CorrectionsAlert query={query} locale={locale} />
      <Tabs
        label={title}
        tabs={TABS.map(({ name }) => ({
          label: words.tabs[name],
          href: `/staff/calendars?table=${name}`,
          current: name === tab.name,
        }))}
      />
      {await tab.render(request)}
    </>
  );
});
