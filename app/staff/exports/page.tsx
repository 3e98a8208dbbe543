import { BillDownloads } from "@/components/exports/bill-downloads";
import { MonthPicker } from "@/components/exports/month-picker";
import { MonthStats, TaxTable } from "@/components/exports/month-totals";
import { staffPage } from "@/components/layout/pages";
import { MonthEndTabs } from "@/components/staff/month-end-tabs";
import { ButtonLink, DataTable, DownloadLink, EmptyState, PageHeader, Section } from "@/components/ui";
import { commonMessages } from "@/lib/i18n/messages/common";
import { exportMessages } from "@/lib/i18n/messages/exports";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { sumLedger } from "@/lib/service/exports/export-ledger";
import { sumMonth } from "@/lib/service/exports/view-month";
import { sumWhole } from "@/lib/terms/money";

export default staffPage(async ({ context, locale, format, query }) => {
  const words = exportMessages[locale];
  const totals = await sumMonth(context, query);
  const { month } = totals;
  const accounts = await sumLedger(context, month);
  const sides = [
    ["debitYen", words.debit],
    ["creditYen", words.credit],
  ] as const;
  return (
    <>
      <PageHeader title={layoutMessages[locale].staffLinks.exports} description={words.staffLead} />
      <MonthEndTabs current="exports" locale={locale} />
      <MonthPicker month={month} path="/staff/exports" locale={locale} />
      <Section
        title={words.billsOf(month)}
        actions={
          <ButtonLink small variant="secondary" href={`/staff/bills?month=${month}`}>
            {words.toSearch}
          </ButtonLink>
        }
      >
        {totals.total.count === 0 ? (
          <EmptyState title={words.noBills} />
        ) : (
          <>
            <BillDownloads route="/staff/exports/bills" search={{ month }} count={totals.pdfCount} locale={locale} />
            <MonthStats totals={totals} locale={locale} />
            <TaxTable totals={totals} locale={locale} />
          </>
        )}
      </Section>
      <Section title={words.entriesOf(month)} description={words.entriesLead}>
        {accounts.length > 0 && (
          <DownloadLink small href={`/staff/exports/ledger?month=${month}`}>
            {words.buttons.ledger}
          </DownloadLink>
        )}
        <DataTable
          caption={words.entriesOf(month)}
          rows={accounts}
          empty={words.noEntries}
          columns={[
            { header: words.account, cell: (row) => words.accounts[row.account], footer: commonMessages[locale].total },
            ...sides.map(([side, header]) => ({
              header,
              numeric: true,
              cell: (row: (typeof accounts)[number]) => format.yen(row[side]),
              footer: format.yen(sumWhole(accounts.map((row) => row[side]))),
            })),
          ]}
        />
      </Section>
    </>
  );
});
