import { SiteFields } from "@/components/office/party-fields";
import { customerTrail } from "@/components/office/trail";
import { ActionButton, ActionForm, ButtonLink, PageHeader, Section } from "@/components/ui";
import { readSiteRecord } from "@/lib/customers/read-customers";
import { staffPage } from "@/lib/web";
import { officeMessages } from "@/messages/back-office";
import { commonMessages } from "@/messages/common";
import { removeSiteAction, updateSiteAction } from "../../../actions";

export default staffPage<{ id: string; siteId: string }>(async ({ context, locale, params }) => {
  const [words, common] = [officeMessages[locale], commonMessages[locale]];
  const { customer, site, hasContracts } = await readSiteRecord(context, params.siteId, params.id);
  return (
    <>
      <PageHeader
        title={words.editSite}
        breadcrumb={customerTrail(locale, customer)}
        actions={
          !hasContracts && (
            <ActionButton
              variant="danger"
              action={removeSiteAction}
              hidden={{ siteId: site.id }}
              confirm={words.sureToRemove(site.name)}
            >
              {words.removeSite}
            </ActionButton>
          )
        }
      />
      <Section>
        <ActionForm
          action={updateSiteAction}
          submit={common.save}
          hidden={{ siteId: site.id }}
          secondary={
            <ButtonLink variant="quiet" href={`/staff/customers/${customer.id}`}>
              {common.cancel}
            </ButtonLink>
          }
        >
          <SiteFields site={site} locale={locale} />
        </ActionForm>
      </Section>
    </>
  );
});
