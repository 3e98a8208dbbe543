import { SiteFields } from "@/components/office/party-fields";
import { customerTrail } from "@/components/office/trail";
import { ActionForm, ButtonLink, PageHeader, Section } from "@/components/ui";
import { findCustomer } from "@/lib/customers/save-customer";
import { staffPage } from "@/lib/web";
import { officeMessages } from "@/messages/back-office";
import { commonMessages } from "@/messages/common";
import { createSiteAction } from "../../../actions";

export default staffPage(async ({ context, locale, params }) => {
  const [words, common] = [officeMessages[locale], commonMessages[locale]];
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
