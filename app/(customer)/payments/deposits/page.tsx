import { customerPage } from "@/components/layout/pages";
import { DepositHistory, returnDay } from "@/components/ledger/deposit-history";
import { Alert, DescriptionList, EmptyState, Pagination, Section } from "@/components/ui";
import { depositMessages } from "@/lib/i18n/messages/deposits";
import { awaitedYenOf, searchDeposits } from "@/lib/money/ledger/deposits/view-deposits";
import { PaymentsHeader } from "../payments-header";

export default customerPage(async ({ context, locale, format, query }) => {
  const words = depositMessages[locale];
  const found = await searchDeposits(context, query);
  return (
    <>
      <PaymentsHeader path="/payments/deposits" locale={locale} />
      {found.total === 0 && <EmptyState title={words.none} />}
      {found.rows.map((deposit) => (
        <Section
          key={deposit.supply.contract.id}
          title={words.titleFor(deposit.supply.site.name)}
          description={words.lead}
        >
          {deposit.requests.filter(awaitedYenOf).map((request) => (
            <Alert key={request.id} tone="warning" title={words.awaiting(awaitedYenOf(request), request.dueOn)}>
              {request.reason}
            </Alert>
          ))}
          <DescriptionList
            items={[
              { label: words.held, value: format.yen(deposit.heldYen), strong: true },
              { label: words.returnBy, value: returnDay(deposit, locale) },
            ]}
          />
          <DepositHistory deposit={deposit} locale={locale} />
        </Section>
      ))}
      <Pagination page={found.page} pageSize={found.pageSize} total={found.total} />
    </>
  );
});
