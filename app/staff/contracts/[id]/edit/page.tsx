import { NumberAndDateFields } from "@/components/low-voltage/date-fields";
import { WillCorrect } from "@/components/office/contract-form";
import { SupplyFields } from "@/components/office/supply-fields";
import { customerTrail } from "@/components/office/trail";
import { ActionButton, ActionForm, ButtonLink, PageHeader, Section } from "@/components/ui";
import { isOnMenus } from "@/lib/contracts/load-supplies";
import { readContractRecord } from "@/lib/contracts/read-contract-record";
import { staffPage } from "@/lib/web";
import { officeMessages } from "@/messages/back-office";
import { commonMessages } from "@/messages/common";
import { removeContractAction, updateContractAction } from "../../actions";
import { updateLowVoltageContractAction } from "../../low-voltage/actions";

export default staffPage(async ({ context, locale, params }) => {
  const [words, common] = [officeMessages[locale], commonMessages[locale]];
  const record = await readContractRecord(context, params.id);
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
