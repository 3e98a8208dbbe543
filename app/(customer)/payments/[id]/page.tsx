import { PaymentDetails } from "@/components/ledger/payment-details";
import { PageHeader } from "@/components/ui";
import { viewPayment } from "@/lib/ledger/view-payments";
import { customerPage } from "@/lib/web";
import { layoutMessages } from "@/messages/layout";
import { paymentMessages } from "@/messages/payments";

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
