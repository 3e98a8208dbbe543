import type { ReactNode } from "react";
import { PaymentsHeader } from "@/app/(customer)/payments/payments-header";
import { customerPage } from "@/components/layout/pages";
import { Badge } from "@/components/ui/badge";
import { DownloadLink } from "@/components/ui/button";
import { DataTable } from "@/components/ui/data-table";
import { DescriptionList } from "@/components/ui/description-list";
import { Disclosure } from "@/components/ui/disclosure";
import { EmptyState } from "@/components/ui/empty-state";
import { Noted } from "@/components/ui/noted";
import { Note, Section } from "@/components/ui/section";
import { Stat, Stats } from "@/components/ui/stat";
import { bankFacts } from "@/lib/formats/explain/describe-bill";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { billListMessages } from "@/lib/i18n/messages/bill-lists";
import { commonMessages } from "@/lib/i18n/messages/common";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { payingMessages } from "@/lib/i18n/messages/paying";
import { statementMessages } from "@/lib/i18n/messages/statement";
import { type DueDate, type DueGroup, type PaymentsDue, viewPaymentsDue } from "@/lib/service/bills/view-payments-due";
import { withQuery } from "@/lib/web/query";

function Bills({
  group,
  caption,
  isTransfer,
  locale,
}: {
  group: DueGroup;
  caption: string;
  isTransfer?: boolean;
  locale: Locale;
}): ReactNode {
  const [words, record, f] = [payingMessages[locale], recordMessages[locale], formats[locale]];
  return (
    <DataTable
      caption={caption}
      rows={group.items}
      rowKey={(item) => item.id}
      columns={[
        {
          header: commonMessages[locale].site,
          cell: (item) => (
            <Noted
              text={item.siteName}
              href={`/bills/${item.id}`}
              note={`${f.billMonth(item.billMonth)} / ${item.number}`}
            />
          ),
        },
        {
          header: record.paymentMethod,
          cell: ({ method }) => (isTransfer && method === "debit" ? words.notDebited : record.paymentMethods[method]),
        },
        { header: words.toPay, numeric: true, cell: (item) => f.yen(item.yen) },
      ]}
    />
  );
}

function DueOn({ date, due, locale }: { date: DueDate; due: PaymentsDue; locale: Locale }): ReactNode {
  const [words, f] = [payingMessages[locale], formats[locale]];
  const { dueOn, isPast, transfer, slip, automatic } = date;
  const byHand = (["transfer", "slip"] as const).filter((way) => date[way].yen > 0);
  const bank = bankFacts(due.retailer, locale, due.customer.payerCode);
  const named = (way: keyof typeof words.ways): string => `${words.dueOn(dueOn)}: ${words.ways[way]}`;
  return (
    <Section
      id={dueOn}
      title={
        <>
          {words.dueOn(dueOn)}{" "}
          {isPast && byHand.length > 0 && <Badge tone="danger">{statementMessages[locale].isOverdue}</Badge>}
        </>
      }
      actions={
        byHand.length > 0 && (
          <DownloadLink href={withQuery("/payments/due/pdf", { dueOn })}>{words.summaryPdf}</DownloadLink>
        )
      }
    >
      {byHand.length > 0 && (
        <Stats>
          {byHand.map((way) => (
            <Stat
              key={way}
              label={words.ways[way]}
              value={f.yen(date[way].yen)}
              note={billListMessages[locale].count(date[way].items.length)}
              tone={isPast ? "danger" : "neutral"}
            />
          ))}
        </Stats>
      )}
      {transfer.yen > 0 && (
        <>
          <DescriptionList columns={2} items={bank} />
          <Note>
            {bank.length === 0 ? words.noAccount : words.bankFees} {due.customer.payerCode && words.payerCodeHint}
          </Note>
          <Bills isTransfer group={transfer} caption={named("transfer")} locale={locale} />
        </>
      )}
      {slip.yen > 0 && (
        <>
          <Note>{words.slipLead}</Note>
          <Bills group={slip} caption={named("slip")} locale={locale} />
        </>
      )}
      {automatic.yen > 0 && (
        <Disclosure summary={words.ways.automatic} aside={f.yen(automatic.yen)} open={byHand.length === 0}>
          <p className="text-sm">{words.automaticLead}</p>
          <Bills group={automatic} caption={named("automatic")} locale={locale} />
        </Disclosure>
      )}
    </Section>
  );
}

export default customerPage(async ({ context, locale }) => {
  const words = payingMessages[locale];
  const due = await viewPaymentsDue(context);
  const needsHand = ({ transfer, slip }: DueDate): boolean => transfer.yen + slip.yen > 0;
  const dates = due.dates.toSorted((a, b) => Number(needsHand(b)) - Number(needsHand(a)));
  return (
    <>
      <PaymentsHeader path="/payments/due" locale={locale} />
      {dates.length === 0 && <EmptyState title={words.nothingDue} />}
      {dates.map((date) => (
        <DueOn key={date.dueOn} date={date} due={due} locale={locale} />
      ))}
      {dates.length > 1 && <DownloadLink href="/payments/due/pdf">{words.allDatesPdf}</DownloadLink>}
    </>
  );
});
