import { staffPage } from "@/components/layout/pages";
import { customerTrail } from "@/components/staff/trail";
import { ActionButton, ActionForm, ButtonLink, PageHeader, Section } from "@/components/ui";
import { backOfficeMessages } from "@/lib/i18n/messages/back-office";
import { commonMessages } from "@/lib/i18n/messages/common";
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
              isBilled={isBilled}
              locale={locale}
            />
          )}
          <WillCorrect record={record} locale={locale} />
        </ActionForm>
      </Section>
    </>
  );
});
