import { startViewingAction } from "@/app/actions";
import { staffPage } from "@/components/layout/pages";
import { CustomerMoneyLinks } from "@/components/ledger/contract-money";
import { factItems } from "@/components/staff/fact-items";
import { customerTrail } from "@/components/staff/trail";
import { ActionButton, Alert, ButtonLink, DescriptionList, PageHeader, Section } from "@/components/ui";
import { backOfficeMessages } from "@/lib/i18n/messages/back-office";
import { commonMessages } from "@/lib/i18n/messages/common";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { paymentMessages } from "@/lib/i18n/messages/payments";
import { undoMessages } from "@/lib/i18n/messages/undo";
import { isStaff } from "@/lib/platform/use-case/guards";
import { recordFacts } from "@/lib/supply/contracts/describe-records";
import { viewCustomerRecord } from "@/lib/supply/customers/view-customers";
import { CustomerSites } from "./customer-sites";

export default staffPage(async ({ context, locale, params, query }) => {
  const [words, links] = [backOfficeMessages[locale], layoutMessages[locale].staffLinks];
  const record = await viewCustomerRecord(context, params.id, query);
  const { customer, userCount } = record;
  const here = `/staff/customers/${customer.id}`;
  return (
    <>
      <PageHeader
        title={customer.name}
        description={customer.removedOn && undoMessages[locale].removed(customer.removedOn)}
        breadcrumb={customerTrail(locale)}
        actions={
          <>
            <ButtonLink variant="secondary" href={`/staff/bills?customerId=${customer.id}`}>
              {links.bills}
            </ButtonLink>
            <ButtonLink variant="secondary" href={`/staff/payments/accounts/${customer.id}`}>
              {paymentMessages[locale].account}
            </ButtonLink>
            <ButtonLink variant="secondary" href={`${here}/users`}>
              {words.manageUsers}
            </ButtonLink>
            {isStaff(context, "administrator") && (
              <ButtonLink variant="secondary" href={`/staff/audit?customerId=${customer.id}`}>
                {links.audit}
              </ButtonLink>
            )}
            <ActionButton action={startViewingAction} hidden={{ customerId: customer.id }}>
              {words.viewAs}
            </ActionButton>
          </>
        }
      />
      {userCount === 0 && (
        <Alert
          action={
            <ButtonLink small href={`${here}/users`}>
              {words.invite}
            </ButtonLink>
          }
        >
          {words.nobodyInvited}
        </Alert>
      )}
      <Section
        title={words.customerDetails}
        actions={
          <ButtonLink small variant="secondary" href={`${here}/edit`}>
            {commonMessages[locale].edit}
          </ButtonLink>
        }
      >
        <DescriptionList columns={2} items={factItems(recordFacts[locale].customer(customer))} />
      </Section>
      <CustomerMoneyLinks customer={customer} locale={locale} />
      <CustomerSites record={record} isSearched={Boolean(query.q)} locale={locale} />
    </>
  );
});
