import { staffPage } from "@/components/layout/pages";
import { PaymentDetails } from "@/components/ledger/payment-details";
import { trailTo } from "@/components/staff/trail";
import { ActionForm, CheckboxField, Disclosure, PageHeader, TextField } from "@/components/ui";
import { commonMessages } from "@/lib/i18n/messages/common";
import { paymentMessages } from "@/lib/i18n/messages/payments";
import { canBeCancelled } from "@/lib/money/ledger/cancel-payment";
import { viewPayment } from "@/lib/money/ledger/view-payments";
import { loadCustomer } from "@/lib/money/ledger/find-records";
import { isStaff } from "@/lib/platform/use-case/guards";
import { cancelPaymentAction } from "../actions";

export default staffPage(async ({ context, locale, params }) => {
  const [words, common] = [paymentMessages[locale], commonMessages[locale]];
  const payment = await viewPayment(context, params.id);
  return (
    <>
      <PageHeader
        title={words.paymentTitle(words.paymentNumber(payment.serial))}
        breadcrumb={trailTo("payments", locale)}
      />
      <PaymentDetails payment={payment} locale={locale} isStaff />
      {canBeCancelled(payment) && isStaff(context, "approver") && (
        <Disclosure summary={words.cancel}>
          <p className="text-sm">
            {words.cancelLead} {payment.isFromBankFile && words.backToList}
          </p>
          <ActionForm
            action={cancelPaymentAction}
            submit={words.cancel}
            hidden={{ paymentId: payment.id }}
            confirm={words.cancelSure((await loadCustomer(context.db, payment.customerId)).name, payment.amountYen)}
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
