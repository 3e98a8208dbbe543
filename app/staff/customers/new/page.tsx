import { CustomerFields } from "@/components/office/party-fields";
import { customerTrail } from "@/components/office/trail";
import { ActionForm, ButtonLink, PageHeader, Section } from "@/components/ui";
import { staffPage } from "@/lib/web";
import { officeMessages } from "@/messages/back-office";
import { commonMessages } from "@/messages/common";
import { createCustomerAction } from "../actions";

export default staffPage(({ locale }) => {
  const [words, common] = [officeMessages[locale], commonMessages[locale]];

  return (
    <>
      <PageHeader title={words.newCustomer} breadcrumb={customerTrail(locale)} />
      <Section>
        <ActionForm
          action={createCustomerAction}
          submit={words.register}
          secondary={
            <ButtonLink variant="quiet" href="/staff/customers">
              {common.cancel}
            </ButtonLink>
          }
        >
          <CustomerFields locale={locale} />
        </ActionForm>
      </Section>
    </>
  );
});
