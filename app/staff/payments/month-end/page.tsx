import { saveJournalNamesAction } from "@/app/journal-actions";
import { staffPage } from "@/components/layout/pages";
import { yenOrDash } from "@/components/ledger/cells";
import { JournalNamesForm } from "@/components/ledger/month-end-forms";
import { accountPath } from "@/components/ledger/paths";
import { UndoForm } from "@/components/ledger/undo-form";
import { MonthEndTabs } from "@/components/staff/month-end-tabs";
import { ActionForm } from "@/components/ui/action-form";
import { Alert } from "@/components/ui/alert";
import { Badge } from "@/components/ui/badge";
import { ButtonRow, DownloadLink } from "@/components/ui/button";
import { DataTable } from "@/components/ui/data-table";
import { DescriptionList } from "@/components/ui/description-list";
import { MonthField } from "@/components/ui/fields";
import { FilterForm } from "@/components/ui/filter-form";
import { Noted } from "@/components/ui/noted";
import { PageHeader } from "@/components/ui/page-header";
import { Pagination } from "@/components/ui/pagination";
import { Columns, Section } from "@/components/ui/section";
import { Stat, Stats } from "@/components/ui/stat";
import { MOVEMENT_COLUMNS, type Receivable } from "@/db/schema/closing";
import { closingMessages } from "@/lib/i18n/messages/closing";
import { commonMessages } from "@/lib/i18n/messages/common";
import { findLooseEnds } from "@/lib/money/closing/close-month";
import { MONTH_FILES } from "@/lib/money/closing/export-month";
import { loadJournalNames } from "@/lib/money/closing/journals";
import { AGE_COLUMNS } from "@/lib/money/closing/receivables";
import { loadSalesTrend } from "@/lib/money/closing/sales";
import { viewMonthEnd } from "@/lib/money/closing/view-month-end";
import { field } from "@/lib/platform/use-case/fields";
import { isStaff } from "@/lib/platform/use-case/guards";
import { PAGE_SIZE, pageNumber } from "@/lib/platform/use-case/paging";
import { addMonths, monthOf } from "@/lib/terms/calendar";
import { sumWhole } from "@/lib/terms/money";
import { withQuery } from "@/lib/web/query";
import { closeMonthAction, reopenMonthAction } from "./actions";
import { SalesSections, SalesTrend } from "./sales-sections";

export default staffPage(async ({ context, locale, format, query }) => {
  const [words, common] = [closingMessages[locale], commonMessages[locale]];
  const thisMonth = monthOf(context.today);
  const month = field.month.safeParse(query.month).data ?? addMonths(thisMonth, -1);
  const [{ closed, lastClosed = "", receivables, sales }, trend] = await Promise.all([
    viewMonthEnd(context, month),
    loadSalesTrend(context.db, month),
  ]);
  const isToClose = month > lastClosed && month < thisMonth;
  const looseEnds = isToClose ? await findLooseEnds(context, month) : [];
  const total = (name: keyof typeof words.columns): string => format.yen(sumWhole(receivables.map((row) => row[name])));
  const page = Math.min(pageNumber.parse(query.page), Math.max(1, Math.ceil(receivables.length / PAGE_SIZE)));
  const isApprover = isStaff(context, "approver");
  return (
    <>
      <PageHeader
        title={words.title(month)}
        description={closed ? words.closedOn(closed.closedOn, closed.closedByName) : words.lead}
        badge={
          <Badge tone={month <= lastClosed ? "success" : "neutral"}>
            {month <= lastClosed ? words.isClosed : words.isOpen}
          </Badge>
        }
      />
      <MonthEndTabs current="closing" locale={locale} />
      <FilterForm>
        <MonthField name="month" label={words.month} defaultValue={month} />
      </FilterForm>
      <Stats>
        {MOVEMENT_COLUMNS.map((name) => (
          <Stat key={name} label={words.columns[name]} value={total(name)} />
        ))}
      </Stats>
      {isToClose && (
        <Section title={words.close} description={words.closeLead}>
          {looseEnds.length > 0 && (
            <Alert tone="warning" title={words.looseEnds}>
              {looseEnds.map((text) => (
                <p key={text.en}>{text[locale]}</p>
              ))}
            </Alert>
          )}
          {isApprover && <ActionForm action={closeMonthAction} submit={words.close} hidden={{ month }} />}
        </Section>
      )}
      <Section title={words.downloads}>
        <ButtonRow>
          {MONTH_FILES.map((file) => (
            <DownloadLink key={file} href={withQuery("/staff/payments/month-end/csv", { month, file })}>
              {words.files[file]}
            </DownloadLink>
          ))}
        </ButtonRow>
      </Section>
      <Section title={words.receivables}>
        <DataTable<Receivable>
          caption={words.receivables}
          rows={receivables.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE)}
          rowKey={(row) => row.customerId}
          empty={words.nothing}
          columns={[
            {
              header: common.customer,
              cell: (row) => <Noted text={row.name} note={row.number} href={accountPath(row.customerId)} />,
            },
            ...MOVEMENT_COLUMNS.map((name) => ({
              header: words.columns[name],
              numeric: true,
              cell: (row: Receivable) => yenOrDash(row[name], locale),
            })),
          ]}
        />
        <Pagination page={page} pageSize={PAGE_SIZE} total={receivables.length} />
      </Section>
      <Columns>
        <Section title={words.ages}>
          <DescriptionList
            figures
            items={[...AGE_COLUMNS, "closing" as const].map((name) => ({
              label: words.columns[name],
              value: total(name),
              strong: name === "closing",
            }))}
          />
        </Section>
        <SalesTrend trend={trend} locale={locale} />
      </Columns>
      <SalesSections sales={sales} locale={locale} />
      {isApprover && (
        <JournalNamesForm
          names={await loadJournalNames(context.db, "retailer")}
          action={saveJournalNamesAction}
          locale={locale}
        />
      )}
      {month === lastClosed && isStaff(context, "administrator") && (
        <UndoForm
          action={reopenMonthAction}
          title={words.reopen}
          lead={words.reopenLead}
          hidden={{ month }}
          locale={locale}
        />
      )}
    </>
  );
});
