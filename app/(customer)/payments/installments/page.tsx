import { customerPage } from "@/components/layout/pages";
import { ComingOrders, PlanList } from "@/components/ledger/plans";
import { Pagination, Section } from "@/components/ui";
import { installmentMessages } from "@/lib/i18n/messages/installments";
import { listComingOrders, searchPlans } from "@/lib/money/ledger/installments/view-plans";
import { PaymentsHeader } from "../payments-header";

export default customerPage(async ({ context, locale, query }) => {
  const words = installmentMessages[locale];
  const plans = await searchPlans(context, query);
  return (
    <>
      <PaymentsHeader path="/payments/installments" locale={locale} />
      <ComingOrders orders={await listComingOrders(context)} locale={locale} />
      <Section title={words.plans} description={words.customerLead}>
        <PlanList plans={plans.rows} locale={locale} />
        <Pagination page={plans.page} pageSize={plans.pageSize} total={plans.total} />
      </Section>
    </>
  );
});
