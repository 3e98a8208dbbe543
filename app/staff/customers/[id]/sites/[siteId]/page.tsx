import { moveSiteAction } from "@/app/staff/customers/actions";
import { saveBillingAddressAction } from "@/app/(customer)/contracts/actions";
import { SiteFields } from "@/app/staff/customers/party-fields";
import { BillingAddress } from "@/components/contracts/billing-address";
import { staffPage } from "@/components/layout/pages";
import { UndoForm } from "@/components/ledger/undo-form";
import { customerTrail } from "@/components/staff/trail";
import { ActionButton, ActionForm, ButtonLink, PageHeader, Section } from "@/components/ui";
import { TextField } from "@/components/ui/fields";
import { backOfficeMessages } from "@/lib/i18n/messages/back-office";
import { commonMessages } from "@/lib/i18n/messages/common";
import { undoMessages } from "@/lib/i18n/messages/undo";
import { isStaff } from "@/lib/platform/use-case/guards";
import { viewSiteRecord } from "@/lib/supply/customers/view-customers";
import { removeSiteAction, updateSiteAction } from "../../../actions";

export default staffPage<{ id: string; siteId: string }>(async ({ context, locale, params }) => {
  const [words, common] = [backOfficeMessages[locale], commonMessages[locale]];
  const { customer, site, hasContracts } = await viewSiteRecord(context, params.siteId, params.id);
  const [undo, mayMend] = [undoMessages[locale], hasContracts && isStaff(context, "approver")];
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
          {mayMend && <TextField name="reason" label={common.reason} hint={undo.reasonHint} optional />}
        </ActionForm>
      </Section>
      {mayMend && (
        <UndoForm
          action={moveSiteAction}
          title={undo.moveSite}
          lead={undo.moveLead}
          hidden={{ siteId: site.id }}
          locale={locale}
        >
          <TextField name="customerNumber" label={undo.rightNumber} width="short" />
        </UndoForm>
      )}
      <BillingAddress site={site} customer={customer} action={saveBillingAddressAction} locale={locale} />
    </>
  );
});
