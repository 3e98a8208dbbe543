import { eraseReadingsAction } from "@/app/staff/contracts/actions";
import { staffPage } from "@/components/layout/pages";
import { UndoForm } from "@/components/ledger/undo-form";
import { customerTrail } from "@/components/staff/trail";
import { ActionButton, ActionForm, ButtonLink, PageHeader, Section } from "@/components/ui";
import { DateField, FieldRow, SelectField, TextField } from "@/components/ui/fields";
import { Link } from "@/components/ui/link";
import { Note } from "@/components/ui/section";
import { METERS } from "@/db/schema/metering";
import { backOfficeMessages } from "@/lib/i18n/messages/back-office";
import { commonMessages } from "@/lib/i18n/messages/common";
import { meterImportMessages } from "@/lib/i18n/messages/meter-imports";
import { termsMessages } from "@/lib/i18n/messages/terms";
import { undoMessages } from "@/lib/i18n/messages/undo";
import { isStaff } from "@/lib/platform/use-case/guards";
import { isOnMenus } from "@/lib/supply/contracts/load-supplies";
import { viewContractRecord } from "@/lib/supply/contracts/view-contract-record";
import { removeContractAction, updateContractAction } from "../../actions";
import { NumberAndDateFields } from "../../date-fields";
import { updateLowVoltageContractAction } from "../../low-voltage/actions";
import { SupplyFields } from "../../supply-fields";
import { WillCorrect } from "../contract-form";

export default staffPage(async ({ context, locale, params }) => {
  const [words, common] = [backOfficeMessages[locale], commonMessages[locale]];
  const record = await viewContractRecord(context, params.id);
  const isLowVoltage = isOnMenus(record);
  const { contract, site, customer, powers, isBilled } = record;
  const back = `/staff/contracts/${contract.id}`;
  const hidden = { contractId: contract.id };
  const [undo, isApprover] = [undoMessages[locale], isStaff(context, "approver")];
  const meters = METERS.map((value) => ({ value, label: termsMessages[locale].supplies[value] }));
  return (
    <>
      <PageHeader
        title={words.editContract}
        breadcrumb={[...customerTrail(locale, customer), { label: site.name, href: back }]}
        actions={
          !isBilled && (
            <ActionButton
              variant="danger"
              action={removeContractAction}
              hidden={hidden}
              confirm={words.sureToRemove(words.contractTitle(contract.number))}
            >
              {words.removeContract}
            </ActionButton>
          )
        }
      />
      <Section>
        <ActionForm
          action={isLowVoltage ? updateLowVoltageContractAction : updateContractAction}
          submit={common.save}
          hidden={hidden}
          secondary={
            <ButtonLink variant="quiet" href={back}>
              {common.cancel}
            </ButtonLink>
          }
        >
          {isLowVoltage ? (
            <NumberAndDateFields contract={contract} locale={locale} />
          ) : (
            <SupplyFields
              contract={contract}
              contractKw={powers.find((row) => row.fromDay === contract.supplyStart)?.kw}
              isBilled={isBilled && !isApprover}
              locale={locale}
            />
          )}
          <WillCorrect record={record} locale={locale} />
          {isBilled && isApprover && !isLowVoltage && (
            <TextField name="reason" label={common.reason} hint={undo.reasonHint} optional />
          )}
        </ActionForm>
      </Section>
      {isApprover && (
        <>
          <Note>
            <Link href={`/staff/customers/${customer.id}/sites/${site.id}`}>{undo.toSite}</Link>
          </Note>
          <UndoForm
            action={eraseReadingsAction}
            title={undo.erase}
            lead={undo.eraseLead}
            hidden={hidden}
            locale={locale}
          >
            <FieldRow>
              <DateField name="firstDay" label={undo.firstDay} />
              <DateField name="lastDay" label={undo.lastDay} />
              <SelectField name="meter" label={meterImportMessages[locale].meter} options={meters} />
            </FieldRow>
          </UndoForm>
        </>
      )}
    </>
  );
});
