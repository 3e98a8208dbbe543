import type { ReactNode } from "react";
import { Alert, DataTable, DescriptionList, Link, Section } from "@/components/ui";
import { formats } from "@/lib/i18n/format";
import { commonMessages } from "@/lib/i18n/messages/common";
import { paymentMessages } from "@/lib/i18n/messages/payments";
import { statementMessages } from "@/lib/i18n/messages/statement";
import type { PaymentView } from "@/lib/money/ledger/view-payments";
import { sumWhole } from "@/lib/terms/money";
import { BillCell } from "./cells";
import { accountPath, type Viewer } from "./paths";

/** A payment and the bills that it cleared. Notes and reasons are for staff alone. */
export function PaymentDetails({ payment, ...viewer }: Viewer & { payment: PaymentView }): ReactNode {
  const { locale, isStaff = false } = viewer;
  const [words, common, f] = [paymentMessages[locale], commonMessages[locale], formats[locale]];
  return (
    <>
      {payment.cancelledOn && (
        <Alert tone="warning" title={words.cancelledOn(payment.cancelledOn)}>
          {isStaff && payment.cancelReason}
        </Alert>
      )}
      <Section>
        <DescriptionList
          items={[
            isStaff && {
              label: common.customer,
              value: <Link href={accountPath(payment.customerId)}>{payment.customerName}</Link>,
            },
            { label: words.paidOn, value: f.day(payment.paidOn) },
            { label: words.method, value: words.kinds[payment.kind] },
            { label: words.amount, value: f.yen(payment.amountYen), strong: true },
            payment.feeYen > 0 && { label: words.fee, value: f.yen(payment.feeYen) },
            payment.refundedYen > 0 && { label: words.refunded, value: f.yen(payment.refundedYen) },
            payment.leftYen > 0 && { label: words.left, value: f.yen(payment.leftYen) },
            isStaff && payment.note !== "" && { label: words.note, value: payment.note },
          ]}
        />
      </Section>
      <Section title={words.cleared}>
        <DataTable
          caption={words.cleared}
          rows={payment.cleared}
          rowKey={(bill) => bill.id}
          empty={words.clearedNothing}
          columns={[
            {
              header: statementMessages[locale].bill,
              cell: (bill) => <BillCell bill={bill} {...viewer} />,
              footer: common.total,
            },
            { header: common.site, cell: (bill) => bill.siteName },
            {
              header: common.amount,
              numeric: true,
              cell: (bill) => f.yen(bill.yen),
              footer: f.yen(sumWhole(payment.cleared.map((bill) => bill.yen))),
            },
          ]}
        />
      </Section>
    </>
  );
}
