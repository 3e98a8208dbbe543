import { staffPage } from "@/components/layout/pages";
import { customerTrail } from "@/components/staff/trail";
import { ActionForm, ButtonLink, PageHeader, Section } from "@/components/ui";
import { backOfficeMessages } from "@/lib/i18n/messages/back-office";
import { commonMessages } from "@/lib/i18n/messages/common";
import { createCustomerAction } from "../actions";
import { CustomerFields } from "../party-fields";

export default staffPage(({ locale }) => {
  const [words, common] = [backOfficeMessages[locale], commonMessages[locale]];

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
