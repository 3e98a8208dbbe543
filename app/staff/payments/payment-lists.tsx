import type { ReactNode } from "react";
import { yenOrDash } from "@/components/ledger/cells";
import { accountPath } from "@/components/ledger/paths";
import {
  Badge,
  ButtonLink,
  DataTable,
  DateField,
  FilterForm,
  Link,
  Noted,
  Pagination,
  TextField,
} from "@/components/ui";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { bankMessages } from "@/lib/i18n/messages/bank";
import { commonMessages } from "@/lib/i18n/messages/common";
import { paymentMessages } from "@/lib/i18n/messages/payments";
import { statementMessages } from "@/lib/i18n/messages/statement";
import type { ListedTransfer } from "@/lib/money/ledger/bank/view-transfers";
import type { ListedPayment } from "@/lib/money/ledger/view-payments";
import type { Page } from "@/lib/platform/use-case/paging";

export function TransferList({
  found,
  view,
  locale,
}: {
  found: Page<ListedTransfer>;
  view: "waiting" | "dismissed";
  locale: Locale;
}): ReactNode {
  const [words, common, f] = [bankMessages[locale], commonMessages[locale], formats[locale]];
  const isWaiting = view === "waiting";
  return (
    <>
      <FilterForm hidden={{ view }}>
        <TextField name="q" label={words.payerName} />
      </FilterForm>
      <DataTable
        caption={paymentMessages[locale].tabs[view]}
        rows={found.rows}
        rowKey={(row) => row.id}
        empty={isWaiting ? words.nothingWaits : words.nothingDismissed}
        columns={[
          { header: words.payerName, cell: (row) => row.payerName },
          { header: paymentMessages[locale].paidOn, nowrap: true, cell: (row) => f.day(row.paidOn) },
          {
            header: common.amount,
            numeric: true,
            cell: (row) => f.yen(row.isCancellation ? -row.amountYen : row.amountYen),
          },
          isWaiting && {
            header: words.doubt,
            cell: (row) => row.doubt && <Badge tone="warning">{words.doubts[row.doubt]}</Badge>,
          },
          isWaiting && { header: words.likelyPayer, cell: (row) => row.customerName ?? "—" },
          {
            header: common.actions,
            actions: true,
            cell: (row) => (
              <ButtonLink small variant="secondary" href={`/staff/payments/transfers/${row.id}`}>
                {isWaiting ? words.resolve : common.details}
              </ButtonLink>
            ),
          },
        ]}
      />
      <Pagination page={found.page} pageSize={found.pageSize} total={found.total} />
    </>
  );
}

export function PaymentList({ found, locale }: { found: Page<ListedPayment>; locale: Locale }): ReactNode {
  const [words, common, f] = [paymentMessages[locale], commonMessages[locale], formats[locale]];
  return (
    <>
      <FilterForm hidden={{ view: "payments" }}>
        <TextField name="q" label={common.keyword} />
        <DateField name="from" label={statementMessages[locale].from} />
        <DateField name="to" label={statementMessages[locale].to} />
      </FilterForm>
      <DataTable
        caption={words.tabs.payments}
        rows={found.rows}
        rowKey={(row) => row.id}
        empty={words.noPayments}
        columns={[
          {
            header: words.number,
            nowrap: true,
            cell: (row) => (
              <>
                <Link href={`/staff/payments/${row.id}`}>{words.paymentNumber(row.serial)}</Link>{" "}
                {row.cancelledOn && <Badge tone="neutral">{words.isCancelled}</Badge>}
              </>
            ),
          },
          { header: words.paidOn, nowrap: true, cell: (row) => f.day(row.paidOn) },
          {
            header: common.customer,
            cell: (row) => <Noted text={row.customerName} href={accountPath(row.customerId)} note={row.note} />,
          },
          { header: words.method, cell: (row) => words.kinds[row.kind] },
          {
            header: words.amount,
            numeric: true,
            cell: (row) => (row.cancelledOn ? <s>{f.yen(row.amountYen)}</s> : f.yen(row.amountYen)),
          },
          { header: words.left, numeric: true, cell: (row) => yenOrDash(row.leftYen, locale) },
        ]}
      />
      <Pagination page={found.page} pageSize={found.pageSize} total={found.total} />
    </>
  );
}
