import { customerPage } from "@/components/layout/pages";
import { BalanceStats, SiteBalances } from "@/components/ledger/balances";
import { viewBalances } from "@/lib/money/ledger/view-balances";
import { PaymentsHeader } from "../payments-header";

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
