import { staffPage } from "@/components/layout/pages";
import {
  ActionButton,
  Alert,
  ButtonLink,
  EmptyState,
  FilterForm,
  Link,
  PageHeader,
  Pagination,
  Stat,
  Stats,
  Tabs,
  TextField,
} from "@/components/ui";
import { billRunMessages } from "@/lib/i18n/messages/bill-runs";
import { commonMessages } from "@/lib/i18n/messages/common";
import { doubtMessages } from "@/lib/i18n/messages/doubts";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import {
  countInView,
  DRAFT_VIEWS,
  listMissingRates,
  searchDrafts,
  type DraftView,
} from "@/lib/money/billing/search-drafts";
import { viewLatestRun, viewMonthTotals } from "@/lib/money/billing/view-runs";
import { parseMonth } from "@/lib/platform/use-case/parse-input";
import { draftBillsAction } from "../actions";
import { DraftTable } from "./draft-table";
import { MissingRates } from "./missing-rates";
import { RunStatus } from "./run-status";

const VIEWS = Object.keys(DRAFT_VIEWS) as DraftView[];

export default staffPage<{ month: string }>(async ({ context, locale, format, params, query }) => {
  const words = billRunMessages[locale];
  const billMonth = parseMonth(params.month);
  const here = `/staff/billing/${billMonth}`;
  // The run first: once it reads as finished, the totals that follow are final.
  const run = await viewLatestRun(context, billMonth);
  const totals = await viewMonthTotals(context, billMonth);
  const isIdle = !run?.waiting;
  const fullest = VIEWS.find((each) => countInView(totals, each) > 0);
  const view = VIEWS.find((each) => each === query.view) ?? fullest;
  const drafts = view && isIdle ? await searchDrafts(context, { billMonth, view }, query) : undefined;
  const missingRates = isIdle ? await listMissingRates(context, billMonth) : [];
  const [held, changed] = [countInView(totals, "held"), totals.drafts.changed ?? 0];

  return (
    <>
      <PageHeader
        title={words.monthTitle(billMonth)}
        description={run && words.lastRun(run.createdAt, run.startedByName)}
        breadcrumb={[{ label: layoutMessages[locale].staffLinks.billing, href: "/staff/billing" }]}
        actions={
          isIdle && (
            <>
              <ActionButton action={draftBillsAction} hidden={{ billMonth }} variant={run ? "secondary" : "primary"}>
                {run ? words.draftAgain : words.draft}
              </ActionButton>
              {totals.undoubted.count > 0 && (
                <ButtonLink variant="primary" href={`${here}/issue`}>
                  {words.toIssue(totals.undoubted.count)}
                </ButtonLink>
              )}
            </>
          )
        }
      />
      {run && <RunStatus run={run} locale={locale} />}
      {isIdle && totals.doubted.count > 0 && (
        <Alert tone="warning">{doubtMessages[locale].alert(totals.doubted.count)}</Alert>
      )}
      {isIdle && changed > 0 && <Alert tone="warning">{words.changedAlert(changed)}</Alert>}
      <Stats>
        <Stat
          label={words.views.ready}
          value={format.yen(totals.undoubted.amountDueYen)}
          note={words.bills(totals.undoubted.count)}
        />
        <Stat
          label={words.views.held}
          value={words.bills(held)}
          tone={held > 0 ? "warning" : "neutral"}
          note={held > 0 && words.heldNote}
        />
        <Stat
          label={words.issued}
          value={format.yen(totals.issued.amountDueYen)}
          note={<Link href={`/staff/bills?month=${billMonth}`}>{words.seeIssued(totals.issued.count)}</Link>}
        />
      </Stats>
      <MissingRates rates={missingRates} locale={locale} />
      {drafts && view && (
        <>
          <Tabs
            label={words.drafts}
            tabs={VIEWS.filter((each) => each !== "doubted" || totals.doubted.count > 0).map((each) => ({
              label: words.views[each],
              href: `${here}?view=${each}`,
              current: each === view,
              count: countInView(totals, each),
            }))}
          />
          {(query.q || drafts.total > drafts.pageSize) && (
            <FilterForm hidden={{ view }}>
              <TextField name="q" label={commonMessages[locale].keyword} hint={words.searchHint} />
            </FilterForm>
          )}
          <DraftTable billMonth={billMonth} view={view} drafts={drafts.rows} locale={locale} />
          <Pagination page={drafts.page} pageSize={drafts.pageSize} total={drafts.total} />
        </>
      )}
      {isIdle && !view && (
        <EmptyState title={run ? words.allIssued : words.notDrafted}>
          {run ? words.allIssuedHint : words.notDraftedHint}
        </EmptyState>
      )}
    </>
  );
});
