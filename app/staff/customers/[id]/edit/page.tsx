import { mergeCustomerAction, removeCustomerAction } from "@/app/staff/customers/actions";
import { staffPage } from "@/components/layout/pages";
import { UndoForm } from "@/components/ledger/undo-form";
import { customerTrail } from "@/components/staff/trail";
import { ActionForm, ButtonLink, PageHeader, Section } from "@/components/ui";
import { TextField } from "@/components/ui/fields";
import { backOfficeMessages } from "@/lib/i18n/messages/back-office";
import { commonMessages } from "@/lib/i18n/messages/common";
import { undoMessages } from "@/lib/i18n/messages/undo";
import { isStaff } from "@/lib/platform/use-case/guards";
import { findCustomer } from "@/lib/supply/customers/save-customer";
import { updateCustomerAction } from "../../actions";
import { CustomerFields } from "../../party-fields";

export default staffPage(async ({ context, locale, params }) => {
  const [words, common] = [backOfficeMessages[locale], commonMessages[locale]];
  const customer = await findCustomer(context, params.id);
  const [undo, hidden] = [undoMessages[locale], { customerId: customer.id }];
  return (
    <>
      <PageHeader title={words.editCustomer} breadcrumb={customerTrail(locale, customer)} />
      <Section>
        <ActionForm
          action={updateCustomerAction}
          submit={common.save}
          hidden={hidden}
          secondary={
            <ButtonLink variant="quiet" href={`/staff/customers/${customer.id}`}>
              {common.cancel}
            </ButtonLink>
          }
        >
          <CustomerFields customer={customer} locale={locale} />
        </ActionForm>
      </Section>
      {isStaff(context, "approver") && !customer.removedOn && (
        <>
          <UndoForm
            action={mergeCustomerAction}
            title={undo.merge}
            lead={undo.mergeLead}
            hidden={hidden}
            locale={locale}
          >
            <TextField name="customerNumber" label={undo.keptNumber} width="short" />
          </UndoForm>
          <UndoForm
            action={removeCustomerAction}
            title={undo.remove}
            lead={undo.removeLead}
            hidden={hidden}
            locale={locale}
          />
        </>
      )}
    </>
  );
});
