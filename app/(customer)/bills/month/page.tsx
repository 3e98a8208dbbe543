import { saveJournalNamesAction } from "@/app/journal-actions";
import { BillDownloads } from "@/components/exports/bill-downloads";
import { MonthPicker } from "@/components/exports/month-picker";
import { MonthStats, MonthTable, TaxTable } from "@/components/exports/month-totals";
import { customerPage } from "@/components/layout/pages";
import { JournalNamesForm } from "@/components/ledger/month-end-forms";
import { Alert, EmptyState, PageHeader, Section } from "@/components/ui";
import { ButtonRow, DownloadLink } from "@/components/ui/button";
import { billMessages } from "@/lib/i18n/messages/bills";
import { closingMessages } from "@/lib/i18n/messages/closing";
import { exportMessages } from "@/lib/i18n/messages/exports";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { loadJournalNames } from "@/lib/money/closing/journals";
import { managesColleagues } from "@/lib/platform/accounts/user-rights";
import { viewMonth } from "@/lib/service/exports/view-month";
import { withQuery } from "@/lib/web/query";

const MOST_NAMED = 10;

export default customerPage(async ({ context, actor, locale, format, query }) => {
  const [words, closing] = [exportMessages[locale], closingMessages[locale]];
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
          <Section title={closing.files.journal} description={closing.ownJournalLead}>
            <ButtonRow>
              <DownloadLink small href={withQuery("/bills/journal", { month })}>
                {closing.ownJournal}
              </DownloadLink>
            </ButtonRow>
            {managesColleagues(actor) && (
              <JournalNamesForm
                names={await loadJournalNames(context.db, "customer", actor.customerId)}
                action={saveJournalNamesAction}
                locale={locale}
              />
            )}
          </Section>
        </>
      )}
    </>
  );
});
