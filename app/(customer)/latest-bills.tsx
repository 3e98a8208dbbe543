import type { ReactNode } from "react";
import { BillAmount, BillLink, BillState, PdfLink } from "@/components/bills/bill-cells";
import { ButtonLink, DataTable, FilterForm, Link, Note, Pagination, Section, TextField } from "@/components/ui";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { billLineMessages } from "@/lib/i18n/messages/bill-lines";
import { billListMessages } from "@/lib/i18n/messages/bill-lists";
import { billMessages } from "@/lib/i18n/messages/bills";
import { commonMessages } from "@/lib/i18n/messages/common";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import type { Home } from "@/lib/service/bills/view-home";
import type { Day } from "@/lib/terms/calendar";

interface LatestBillsProps {
  home: Home;
  today: Day;
  locale: Locale;
}

export function LatestBills({ home: { sites, hasManySites }, locale, today }: LatestBillsProps): ReactNode {
  const [words, billWords, common, f] = [
    billListMessages[locale],
    billMessages[locale],
    commonMessages[locale],
    formats[locale],
  ];
  return (
    <Section
      title={words.latest}
      actions={
        <ButtonLink small variant="secondary" href="/bills">
          {words.showAll}
        </ButtonLink>
      }
    >
      {hasManySites && (
        <FilterForm>
          <TextField name="q" label={common.site} />
        </FilterForm>
      )}
      <DataTable
        caption={words.latest}
        rows={sites.rows}
        rowKey={(row) => row.contractId}
        empty={hasManySites ? common.noMatches : words.noSites}
        columns={[
          {
            header: common.site,
            cell: ({ siteId, siteName, lastSupplyDay, bill }) => (
              <>
                {bill ? <Link href={`/bills?siteId=${siteId}`}>{siteName}</Link> : siteName}
                {lastSupplyDay && lastSupplyDay < today && <Note>{words.endedOn(lastSupplyDay)}</Note>}
              </>
            ),
          },
          {
            header: words.bill,
            cell: ({ bill }) => (bill ? <BillLink bill={bill} locale={locale} /> : <Note>{words.noBillYet}</Note>),
          },
          { header: billWords.kwh, numeric: true, hideOnPhone: true, cell: ({ bill }) => bill && f.kwh(bill.kwh ?? 0) },
          {
            header: billLineMessages[locale].amountDue,
            numeric: true,
            cell: ({ bill }) => bill && <BillAmount bill={bill} locale={locale} />,
          },
          { header: billWords.dueOn, nowrap: true, cell: ({ bill }) => bill && f.day(bill.dueOn) },
          {
            header: recordMessages[locale].paymentMethod,
            cell: ({ bill }) => bill && recordMessages[locale].paymentMethods[bill.method],
          },
          { header: common.status, cell: ({ bill }) => bill && <BillState bill={bill} locale={locale} /> },
          {
            header: common.download,
            actions: true,
            hideOnPhone: true,
            cell: ({ bill }) => bill && <PdfLink bill={bill} locale={locale} />,
          },
        ]}
      />
      {hasManySites && <Pagination page={sites.page} pageSize={sites.pageSize} total={sites.total} />}
    </Section>
  );
}
