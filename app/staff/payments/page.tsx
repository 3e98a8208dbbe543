import { staffPage } from "@/components/layout/pages";
import { accountPath } from "@/components/ledger/paths";
import { AccountPicker } from "@/components/ledger/pickers";
import { ButtonLink, CheckboxField, PageHeader, Tabs } from "@/components/ui";
import { DescriptionList } from "@/components/ui/description-list";
import { Link } from "@/components/ui/link";
import { Section } from "@/components/ui/section";
import { formats } from "@/lib/i18n/format";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { moneyToDoMessages } from "@/lib/i18n/messages/money-to-dos";
import { paymentMessages } from "@/lib/i18n/messages/payments";
import { countWaitingTransfers, searchTransfers } from "@/lib/money/ledger/bank/view-transfers";
import { listRefundsDue } from "@/lib/money/ledger/refunds-due";
import { searchAccounts } from "@/lib/money/ledger/view-accounts";
import { searchPayments } from "@/lib/money/ledger/view-payments";
import { PaymentList, TransferList } from "./payment-lists";

const VIEWS = ["waiting", "payments", "accounts", "dismissed"] as const;

export default staffPage(async ({ context, locale, query }) => {
  const words = paymentMessages[locale];
  const title = layoutMessages[locale].staffLinks.payments;
  const waiting = await countWaitingTransfers(context);
  const refunds = await listRefundsDue(context);
  const view = VIEWS.find((each) => each === query.view) ?? (waiting > 0 ? "waiting" : "payments");
  return (
    <>
      <PageHeader
        title={title}
        description={words.lead}
        actions={
          <>
            <ButtonLink variant="secondary" href="/staff/payments/record">
              {words.record}
            </ButtonLink>
            <ButtonLink href="/staff/imports?kind=transfers">{words.importTransfers}</ButtonLink>
          </>
        }
      />
      {refunds.length > 0 && (
        <Section title={moneyToDoMessages[locale].refunds}>
          <DescriptionList
            figures
            items={refunds.map(({ customerId, name, yen }) => ({
              label: name,
              value: <Link href={accountPath(customerId)}>{formats[locale].yen(yen)}</Link>,
            }))}
          />
        </Section>
      )}
      <Tabs
        label={title}
        tabs={VIEWS.map((each) => ({
          label: words.tabs[each],
          href: `/staff/payments?view=${each}`,
          current: each === view,
          count: each === "waiting" ? waiting : undefined,
        }))}
      />
      {view === "payments" && <PaymentList found={await searchPayments(context, query)} locale={locale} />}
      {view === "accounts" && (
        <AccountPicker
          found={await searchAccounts(context, query)}
          hrefOf={accountPath}
          hidden={{ view }}
          locale={locale}
        >
          <CheckboxField name="credit" label={words.onlyWithCredit} />
        </AccountPicker>
      )}
      {(view === "waiting" || view === "dismissed") && (
        <TransferList found={await searchTransfers(context, view, query)} view={view} locale={locale} />
      )}
    </>
  );
});
