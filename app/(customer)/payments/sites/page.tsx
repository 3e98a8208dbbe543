import { BalanceStats, SiteBalances } from "@/components/ledger/balances";
import { PaymentsHeader } from "@/components/ledger/payments-header";
import { viewBalances } from "@/lib/ledger/view-balances";
import { customerPage } from "@/lib/web";

export default customerPage(async ({ context, actor, locale }) => {
  const balances = await viewBalances(context, actor.customerId);
  return (
    <>
      <PaymentsHeader path="/payments/sites" locale={locale} />
      <BalanceStats balances={balances} locale={locale} />
      <SiteBalances balances={balances} locale={locale} />
    </>
  );
});
