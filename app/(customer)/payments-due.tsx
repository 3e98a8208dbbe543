import type { ReactNode } from "react";
import { BillLink } from "@/components/bills/bill-cells";
import { Alert, ButtonLink, DataTable, Section, Stat, Stats } from "@/components/ui";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { billListMessages } from "@/lib/i18n/messages/bill-lists";
import { billMessages } from "@/lib/i18n/messages/bills";
import { commonMessages } from "@/lib/i18n/messages/common";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import type { Home } from "@/lib/service/bills/view-home";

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
