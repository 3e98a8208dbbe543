import type { ReactNode } from "react";
import { BillAmount, BillLink, BillState, PdfLink } from "@/components/bills/bill-cells";
import {
  Alert,
  ButtonLink,
  DataTable,
  FilterForm,
  Link,
  Note,
  Pagination,
  Section,
  Stat,
  Stats,
  TextField,
} from "@/components/ui";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { billLineMessages } from "@/lib/i18n/messages/bill-lines";
import { billListMessages } from "@/lib/i18n/messages/bill-lists";
import { billMessages } from "@/lib/i18n/messages/bills";
import { commonMessages } from "@/lib/i18n/messages/common";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import type { Home } from "@/lib/service/bills/view-home";
import type { Day } from "@/lib/terms/calendar";

interface HomeProps {
  home: Home;
  locale: Locale;
}

export function WhatIsDue({ home: { owed, overdue, next }, locale }: HomeProps): ReactNode {
  const [words, billWords, f] = [billListMessages[locale], billMessages[locale], formats[locale]];
  return (
    <>
      {overdue.count > 0 && (
        <Alert
          tone="danger"
          title={words.overdueTitle(overdue.count, overdue.yen)}
          action={
            <ButtonLink small variant="secondary" href="/bills?status=overdue">
              {words.seeOverdue}
            </ButtonLink>
          }
        >
          <ul>
            {overdue.oldest.map((bill) => (
              <li key={bill.id} className="flex flex-wrap gap-x-3">
                <BillLink bill={bill} locale={locale} />
                <span>{bill.siteName}</span>
                <span className="font-medium">{f.yen(bill.owedYen)}</span>
                <span>{words.dueOn(bill.dueOn)}</span>
              </li>
            ))}
          </ul>
        </Alert>
      )}
      <Stats>
        <Stat
          label={words.nextPayment}
          value={f.yen(next?.yen ?? 0)}
          note={next ? words.dueOn(next.dueOn) : words.nothingComing}
        />
        <Stat
          label={billWords.owed}
          value={f.yen(owed.yen)}
          note={owed.count ? words.count(owed.count) : words.nothingOwed}
        />
        <Stat
          label={words.ofWhichOverdue}
          value={f.yen(overdue.yen)}
          note={overdue.count ? words.count(overdue.count) : words.noneOverdue}
          tone={overdue.count ? "danger" : "neutral"}
        />
      </Stats>
    </>
  );
}

export function ComingPayments({ home: { coming }, locale }: HomeProps): ReactNode {
  const [words, record, f] = [billListMessages[locale], recordMessages[locale], formats[locale]];
  if (coming.length === 0) return null;
  return (
    <Section
      title={words.coming}
      actions={
        <ButtonLink small variant="secondary" href="/bills?status=open">
          {words.seeOpen}
        </ButtonLink>
      }
    >
      <DataTable
        caption={words.coming}
        rows={coming}
        columns={[
          { header: billMessages[locale].dueOn, cell: (row) => f.day(row.dueOn) },
          { header: record.paymentMethod, cell: (row) => record.paymentMethods[row.method] },
          { header: words.bill, numeric: true, hideOnPhone: true, cell: (row) => words.count(row.count) },
          { header: commonMessages[locale].amount, numeric: true, cell: (row) => <strong>{f.yen(row.yen)}</strong> },
        ]}
      />
    </Section>
  );
}

export function LatestBills({ home: { sites, hasManySites }, locale, today }: HomeProps & { today: Day }): ReactNode {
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
