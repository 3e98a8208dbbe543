import { SiteFields } from "@/app/staff/customers/party-fields";
import { staffPage } from "@/components/layout/pages";
import { customerTrail } from "@/components/staff/trail";
import { ActionForm, ButtonLink, PageHeader, Section } from "@/components/ui";
import { backOfficeMessages } from "@/lib/i18n/messages/back-office";
import { commonMessages } from "@/lib/i18n/messages/common";
import { findCustomer } from "@/lib/supply/customers/save-customer";
import { createSiteAction } from "../../../actions";

export default staffPage(async ({ context, locale, params }) => {
  const [words, common] = [backOfficeMessages[locale], commonMessages[locale]];
  const customer = await findCustomer(context, params.id);
  return (
    <>
      <PageHeader title={words.newSite} breadcrumb={customerTrail(locale, customer)} />
      <Section>
        <ActionForm
          action={createSiteAction}
          submit={words.register}
          hidden={{ customerId: customer.id }}
          secondary={
            <ButtonLink variant="quiet" href={`/staff/customers/${customer.id}`}>
              {common.cancel}
            </ButtonLink>
          }
        >
          <SiteFields locale={locale} />
        </ActionForm>
      </Section>
    </>
  );
});
