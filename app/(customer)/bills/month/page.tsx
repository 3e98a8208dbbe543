import { BillDownloads } from "@/components/exports/bill-downloads";
import { MonthPicker } from "@/components/exports/month-picker";
import { MonthStats, MonthTable, TaxTable } from "@/components/exports/month-totals";
import { customerPage } from "@/components/layout/pages";
import { Alert, EmptyState, PageHeader, Section } from "@/components/ui";
import { billMessages } from "@/lib/i18n/messages/bills";
import { exportMessages } from "@/lib/i18n/messages/exports";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { viewMonth } from "@/lib/service/exports/view-month";

const MOST_NAMED = 10;

export default customerPage(async ({ context, locale, format, query }) => {
  const words = exportMessages[locale];
  const view = await viewMonth(context, query);
  const { month, awaited } = view;
  return (
    <>
      <PageHeader
        title={words.monthTitle}
        description={words.monthLead}
        breadcrumb={[{ label: layoutMessages[locale].customerLinks.bills, href: "/bills" }]}
      />
      <MonthPicker month={month} path="/bills/month" locale={locale} />
      {view.bills.length === 0 ? (
        <EmptyState title={words.noBills} />
      ) : (
        <>
          {awaited.length > 0 && (
            <Alert title={words.awaited(awaited.length)}>
              {format.list([...awaited.slice(0, MOST_NAMED), ...(awaited.length > MOST_NAMED ? ["…"] : [])])}
            </Alert>
          )}
          <MonthStats totals={view} locale={locale} />
          <Section title={words.billsOf(month)}>
            <BillDownloads route="/bills/export" search={{ month }} count={view.pdfCount} locale={locale} />
            <MonthTable view={view} locale={locale} />
          </Section>
          <Section title={billMessages[locale].taxSummary}>
            <TaxTable totals={view} locale={locale} />
          </Section>
        </>
      )}
    </>
  );
});
