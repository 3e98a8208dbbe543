import { startViewingAction } from "@/app/actions";
import { CustomerMoneyLinks } from "@/components/ledger/contract-money";
import { CustomerSites } from "@/components/office/customer-sites";
import { factItems } from "@/components/office/fact-items";
import { customerTrail } from "@/components/office/trail";
import { ActionButton, Alert, ButtonLink, DescriptionList, PageHeader, Section } from "@/components/ui";
import { recordFacts } from "@/lib/contracts/describe-records";
import { readCustomerRecord } from "@/lib/customers/read-customers";
import { isStaff } from "@/lib/use-case/guards";
import { staffPage } from "@/lib/web";
import { officeMessages } from "@/messages/back-office";
import { commonMessages } from "@/messages/common";
import { layoutMessages } from "@/messages/layout";
import { paymentMessages } from "@/messages/payments";

export default staffPage(async ({ context, locale, params, query }) => {
  const [words, links] = [officeMessages[locale], layoutMessages[locale].staffLinks];
  const record = await readCustomerRecord(context, params.id, query);
  const { customer, userCount } = record;
  const here = `/staff/customers/${customer.id}`;
  return (
    <>
      <PageHeader
        title={customer.name}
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
