import { accountPath, BillCell, trailTo } from "@/components/ledger/cells";
import {
  ActionForm,
  Alert,
  CheckboxField,
  DataTable,
  DescriptionList,
  Disclosure,
  Link,
  PageHeader,
  Section,
  TextField,
} from "@/components/ui";
import { canBeCancelled } from "@/lib/ledger/cancel-payment";
import { viewPayment } from "@/lib/ledger/view-payments";
import { staffPage } from "@/lib/web";
import { commonMessages } from "@/messages/common";
import { paymentMessages } from "@/messages/payments";
import { statementMessages } from "@/messages/statement";
import { cancelPaymentAction } from "../actions";

export default staffPage(async ({ context, locale, format, params }) => {
  const [words, common] = [paymentMessages[locale], commonMessages[locale]];
  const payment = await viewPayment(context, params.id);
  return (
    <>
      <PageHeader
        title={words.paymentTitle(words.paymentNumber(payment.serial))}
        breadcrumb={trailTo("payments", locale)}
      />
      {payment.cancelledOn && (
        <Alert tone="warning" title={words.cancelledOn(payment.cancelledOn)}>
          {payment.cancelReason}
        </Alert>
      )}
      <Section>
        <DescriptionList
          items={[
            {
              label: common.customer,
              value: <Link href={accountPath(payment.customerId)}>{payment.customerName}</Link>,
            },
            { label: words.paidOn, value: format.day(payment.paidOn) },
            { label: words.method, value: words.kinds[payment.kind] },
            { label: words.amount, value: format.yen(payment.amountYen), strong: true },
            payment.feeYen > 0 && { label: words.fee, value: format.yen(payment.feeYen) },
            payment.refundedYen > 0 && { label: words.refunded, value: format.yen(payment.refundedYen) },
            payment.leftYen > 0 && { label: words.left, value: format.yen(payment.leftYen) },
            payment.note !== "" && { label: words.note, value: payment.note },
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
              cell: (bill) => <BillCell bill={bill} locale={locale} isStaff />,
            },
            { header: common.site, cell: (bill) => bill.siteName },
            { header: common.amount, numeric: true, cell: (bill) => format.yen(bill.yen) },
          ]}
        />
      </Section>
      {canBeCancelled(payment) && (
        <Disclosure summary={words.cancel}>
          <p className="text-sm">
            {words.cancelLead} {payment.isFromBankFile && words.backToList}
          </p>
          <ActionForm
            action={cancelPaymentAction}
            submit={words.cancel}
            hidden={{ paymentId: payment.id }}
            confirm={words.cancelSure}
            variant="danger"
          >
            <TextField name="reason" label={common.reason} />
            {(payment.kind === "debit" || payment.kind === "card") && (
              <CheckboxField name="hasFailed" label={words.hasFailed} hint={words.hasFailedHint} defaultChecked />
            )}
          </ActionForm>
        </Disclosure>
      )}
    </>
  );
});
