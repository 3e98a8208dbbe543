import { dismissCorrectionsAction } from "@/app/staff/corrections/actions";
import { staffPage } from "@/components/layout/pages";
import { ContractLine } from "@/components/ledger/cells";
import { trailTo } from "@/components/staff/trail";
import { ActionForm, EmptyState, PageHeader, Section, TextField } from "@/components/ui";
import { Disclosure } from "@/components/ui/disclosure";
import { commonMessages } from "@/lib/i18n/messages/common";
import { correctionMessages } from "@/lib/i18n/messages/corrections";
import { previewCorrection } from "@/lib/money/ledger/corrections/correct-contract";
import { isStaff } from "@/lib/platform/use-case/guards";
import { sumWhole } from "@/lib/terms/money";
import { correctContractAction } from "../actions";
import { RepricingSection } from "./repricing";

export default staffPage(async ({ context, locale, params }) => {
  const words = correctionMessages[locale];
  const { supply, repricings, agreed, seen } = await previewCorrection(context, params.id);
  const differences = repricings.flatMap(({ original, draft }) =>
    draft.state === "ready" ? draft.priced.amountDue - original.priced.amountDue : [],
  );
  const isApprover = isStaff(context, "approver");
  return (
    <>
      <PageHeader
        title={words.titleFor(supply.site.name)}
        description={<ContractLine supply={supply} />}
        breadcrumb={trailTo("corrections", locale)}
      />
      {repricings.length === 0 && <EmptyState title={words.nothingFound} />}
      {repricings.map((repricing) => (
        <RepricingSection key={repricing.original.id} repricing={repricing} agreed={agreed} locale={locale} />
      ))}
      {differences.length > 0 && (
        <Section
          title={words.summary(differences.length, sumWhole(differences))}
          description={isApprover ? words.dueRule : words.needsApprover}
        >
          {isApprover && (
            <ActionForm
              action={correctContractAction}
              submit={words.issueThese}
              hidden={{ contractId: supply.contract.id, seen }}
              confirm={words.issueSure(differences.length)}
            >
              <TextField name="reason" label={words.reason} hint={words.reasonHint} />
            </ActionForm>
          )}
        </Section>
      )}
      {repricings.length > 0 && isApprover && (
        <Disclosure summary={words.dismiss}>
          <ActionForm
            action={dismissCorrectionsAction}
            submit={words.dismiss}
            variant="secondary"
            hidden={{ contractId: supply.contract.id, seen }}
          >
            <TextField name="reason" label={commonMessages[locale].reason} hint={words.dismissLead} />
          </ActionForm>
        </Disclosure>
      )}
    </>
  );
});
