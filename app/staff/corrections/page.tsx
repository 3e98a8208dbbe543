import { staffPage } from "@/components/layout/pages";
import {
  ActionForm,
  FieldRow,
  FilterForm,
  MonthField,
  PageHeader,
  Pagination,
  Section,
  Tabs,
  TextField,
} from "@/components/ui";
import { commonMessages } from "@/lib/i18n/messages/common";
import { correctionMessages } from "@/lib/i18n/messages/corrections";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import {
  searchCorrectionDrafts,
  searchIssuedCorrections,
  totalCorrectionDrafts,
  viewLatestRun,
} from "@/lib/money/ledger/corrections/view-corrections";
import { isStaff } from "@/lib/platform/use-case/guards";
import { addMonths, monthOf } from "@/lib/terms/calendar";
import { correctAllFoundAction, findCorrectionsAction } from "./actions";
import { CorrectionRunStatus, DraftList, IssuedCorrectionList } from "./correction-lists";

const USUAL_MONTHS_BACK = 12;

export default staffPage(async ({ context, locale, query }) => {
  const words = correctionMessages[locale];
  const title = layoutMessages[locale].staffLinks.corrections;
  const view = query.view === "issued" ? "issued" : "found";
  const run = await viewLatestRun(context);
  const { count, differenceYen } = await totalCorrectionDrafts(context);
  const findings = view === "found" ? await searchCorrectionDrafts(context, query) : undefined;
  const issued = view === "issued" ? await searchIssuedCorrections(context, query) : undefined;
  const shown = findings ?? issued;
  const isIdle = !run?.waiting;
  return (
    <>
      <PageHeader title={title} description={words.lead} />
      <Section title={words.find} description={words.findLead}>
        {isIdle && (
          <ActionForm action={findCorrectionsAction} submit={words.find} variant={count > 0 ? "secondary" : "primary"}>
            <FieldRow>
              <MonthField
                name="fromBillMonth"
                label={words.fromBillMonth}
                defaultValue={addMonths(monthOf(context.today), -USUAL_MONTHS_BACK)}
              />
              <TextField name="keyword" label={words.keyword} optional />
            </FieldRow>
          </ActionForm>
        )}
        {run && <CorrectionRunStatus run={run} locale={locale} />}
      </Section>
      <Tabs
        label={title}
        tabs={[
          { label: words.tabs.found, href: "/staff/corrections", current: view === "found", count },
          { label: words.tabs.issued, href: "/staff/corrections?view=issued", current: view === "issued" },
        ]}
      />
      {shown && (shown.total > shown.pageSize || query.q) && (
        <FilterForm hidden={{ view }}>
          <TextField name="q" label={commonMessages[locale].keyword} />
        </FilterForm>
      )}
      {findings && <DraftList rows={findings.rows} locale={locale} />}
      {issued && <IssuedCorrectionList rows={issued.rows} locale={locale} />}
      {shown && <Pagination page={shown.page} pageSize={shown.pageSize} total={shown.total} />}
      {findings && count > 0 && isIdle && (
        <Section
          title={`${words.issueAll}: ${words.summary(count, differenceYen)}`}
          description={isStaff(context, "approver") ? words.dueRule : words.needsApprover}
        >
          {isStaff(context, "approver") && (
            <ActionForm
              action={correctAllFoundAction}
              submit={words.issueAll}
              hidden={{ count, differenceYen }}
              confirm={words.issueSure(count)}
            >
              <TextField name="reason" label={words.reason} hint={words.reasonHint} />
            </ActionForm>
          )}
        </Section>
      )}
    </>
  );
});
