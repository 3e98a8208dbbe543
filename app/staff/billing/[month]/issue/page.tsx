import { staffPage } from "@/components/layout/pages";
import { ActionForm, Alert, ButtonLink, EmptyState, PageHeader, ReviewList, Section } from "@/components/ui";
import { billRunMessages } from "@/lib/i18n/messages/bill-runs";
import { commonMessages } from "@/lib/i18n/messages/common";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { countInView } from "@/lib/money/billing/search-drafts";
import { viewMonthTotals } from "@/lib/money/billing/view-runs";
import { parseMonth } from "@/lib/platform/use-case/parse-input";
import { issueDraftsAction } from "../../actions";

export default staffPage<{ month: string }>(async ({ context, locale, format, params }) => {
  const [words, common] = [billRunMessages[locale], commonMessages[locale]];
  const billMonth = parseMonth(params.month);
  const monthHref = `/staff/billing/${billMonth}`;
  const totals = await viewMonthTotals(context, billMonth);
  const { count, kwh, amountDueYen } = totals.undoubted;
  const leftOut = (["doubted", "held", "early"] as const)
    .filter((view) => countInView(totals, view) > 0)
    .map((view) => `${words.views[view]}: ${words.bills(countInView(totals, view))}`);
  return (
    <>
      <PageHeader
        title={words.issueTitle}
        breadcrumb={[
          { label: layoutMessages[locale].staffLinks.billing, href: "/staff/billing" },
          { label: words.monthTitle(billMonth), href: monthHref },
        ]}
      />
      {count === 0 ? (
        <EmptyState title={words.allIssued} action={<ButtonLink href={monthHref}>{common.back}</ButtonLink>} />
      ) : (
        <Section title={words.monthTitle(billMonth)}>
          <ReviewList
            items={[
              { label: words.issueDate, value: format.day(context.today) },
              { label: words.count, value: words.bills(count) },
              { label: words.kwh, value: format.kwh(kwh) },
              { label: words.amountDue, value: format.yen(amountDueYen), strong: true },
              { label: words.leftOut, value: format.list(leftOut) || common.none },
            ]}
          />
          <Alert tone="warning">{words.issueWarning}</Alert>
          <ActionForm
            action={issueDraftsAction}
            submit={words.issue(count)}
            hidden={{ billMonth, count: String(count), amountDueYen: String(amountDueYen) }}
            secondary={
              <ButtonLink variant="quiet" href={monthHref}>
                {common.back}
              </ButtonLink>
            }
          />
        </Section>
      )}
    </>
  );
});
