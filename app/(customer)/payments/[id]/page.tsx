import { customerPage } from "@/components/layout/pages";
import { PaymentDetails } from "@/components/ledger/payment-details";
import { PageHeader } from "@/components/ui";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { paymentMessages } from "@/lib/i18n/messages/payments";
import { viewPayment } from "@/lib/money/ledger/view-payments";

export default customerPage(async ({ context, locale, params }) => {
  const words = paymentMessages[locale];
  const payment = await viewPayment(context, params.id);
  return (
    <>
      <PageHeader
        title={words.paymentTitle(words.paymentNumber(payment.serial))}
        breadcrumb={[{ label: layoutMessages[locale].customerLinks.payments, href: "/payments" }]}
      />
      <PaymentDetails payment={payment} locale={locale} />
    </>
  );
});
