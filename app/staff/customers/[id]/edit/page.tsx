import { staffPage } from "@/components/layout/pages";
import { customerTrail } from "@/components/staff/trail";
import { ActionForm, ButtonLink, PageHeader, Section } from "@/components/ui";
import { backOfficeMessages } from "@/lib/i18n/messages/back-office";
import { commonMessages } from "@/lib/i18n/messages/common";
import { findCustomer } from "@/lib/supply/customers/save-customer";
import { updateCustomerAction } from "../../actions";
import { CustomerFields } from "../../party-fields";

export default staffPage(async ({ context, locale, params }) => {
  const [words, common] = [backOfficeMessages[locale], commonMessages[locale]];
  const customer = await findCustomer(context, params.id);
  return (
    <>
      <PageHeader title={words.editCustomer} breadcrumb={customerTrail(locale, customer)} />
      <Section>
        <ActionForm
          action={updateCustomerAction}
          submit={common.save}
          hidden={{ customerId: customer.id }}
          secondary={
            <ButtonLink variant="quiet" href={`/staff/customers/${customer.id}`}>
              {common.cancel}
            </ButtonLink>
          }
        >
          <CustomerFields customer={customer} locale={locale} />
        </ActionForm>
      </Section>
    </>
  );
});
