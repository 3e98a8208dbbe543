import { customerPage } from "@/components/layout/pages";
import { BalanceStats, OpenBills } from "@/components/ledger/balances";
import { ConfirmationForm } from "@/components/ledger/month-end-forms";
import { Statement } from "@/components/ledger/statement";
import { viewBalances } from "@/lib/money/ledger/view-balances";
import { viewStatement } from "@/lib/money/ledger/view-statement";
import { withQuery } from "@/lib/web";
import { PaymentsHeader } from "./payments-header";

export default customerPage(async ({ context, actor, locale, query }) => {
  const [statement, balances] = await Promise.all([
    viewStatement(context, actor.customerId, query),
    viewBalances(context, actor.customerId),
  ]);
  return (
    <>
      <PaymentsHeader path="/payments" locale={locale} />
      <BalanceStats balances={balances} locale={locale} />
      <OpenBills balances={balances} allHref="/bills?status=open" locale={locale} />
      <Statement
        statement={statement}
        sites={balances.sites}
        csvHref={withQuery("/payments/csv", query)}
        locale={locale}
      />
      {!actor.siteIds && <ConfirmationForm href="/payments/confirmation" today={context.today} locale={locale} />}
    </>
  );
});
