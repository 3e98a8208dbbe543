import { CustomerFields } from "@/components/office/party-fields";
import { customerTrail } from "@/components/office/trail";
import { ActionForm, ButtonLink, PageHeader, Section } from "@/components/ui";
import { findCustomer } from "@/lib/customers/save-customer";
import { staffPage } from "@/lib/web";
import { officeMessages } from "@/messages/back-office";
import { commonMessages } from "@/messages/common";
import { updateCustomerAction } from "../../actions";

export default staffPage(async ({ context, locale, params }) => {
  const [words, common] = [officeMessages[locale], commonMessages[locale]];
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
