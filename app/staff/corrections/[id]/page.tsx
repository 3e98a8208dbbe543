import { ContractLine, trailTo } from "@/components/ledger/cells";
import { RevisionSection } from "@/components/ledger/revision";
import { ActionForm, EmptyState, PageHeader, Section, TextField } from "@/components/ui";
import { previewCorrection } from "@/lib/ledger/corrections/correct-contract";
import { sumWhole } from "@/lib/terms/money";
import { isStaff } from "@/lib/use-case/guards";
import { staffPage } from "@/lib/web";
import { correctionMessages } from "@/messages/corrections";
import { correctContractAction } from "../actions";

export default staffPage(async ({ context, locale, params }) => {
  const words = correctionMessages[locale];
  const { supply, revisions, seen } = await previewCorrection(context, params.id);
  const differences = revisions.flatMap(({ original, draft }) =>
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
      {revisions.length === 0 && <EmptyState title={words.nothingFound} />}
      {revisions.map((revision) => (
        <RevisionSection key={revision.original.id} revision={revision} locale={locale} />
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
    </>
  );
});
