import { answerRequestAction, withdrawRequestAction } from "@/app/(customer)/requests/actions";
import { markLetterPostedAction } from "@/app/staff/requests/actions";
import { staffPage } from "@/components/layout/pages";
import { DemandHistory } from "@/components/requests/demand-history";
import { EstimateView } from "@/components/requests/estimate-view";
import { Documents, RequestSummary } from "@/components/requests/request-summary";
import { StateBadge } from "@/components/requests/request-table";
import { ActionButton, ActionForm, Disclosure, PageHeader, TextAreaField } from "@/components/ui";
import { Alert } from "@/components/ui/alert";
import { endRequestMessages } from "@/lib/i18n/messages/end-requests";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { requestMessages } from "@/lib/i18n/messages/requests";
import { isStaff } from "@/lib/platform/use-case/guards";
import { costOf } from "@/lib/service/requests/estimate";
import { listLettersToPost } from "@/lib/service/requests/letters";
import { reviewRequest } from "@/lib/service/requests/view-request";
import { decideRequestAction, revokeApprovalAction } from "../actions";
import { Decision } from "./decision";

export default staffPage(async ({ context, locale, format, params, query }) => {
  const words = requestMessages[locale];
  const { demand, deciding, mayRevoke, ...view } = await reviewRequest(context, {
    requestId: params.id,
    query,
    locale,
  });
  const { request } = view;
  const parts = { view, root: "/staff", locale };
  const hidden = { requestId: request.id };
  const [letter] = await listLettersToPost(context, request.id);
  const sentYen = costOf(request.estimate);
  const ends = endRequestMessages[locale];
  return (
    <>
      <PageHeader
        title={words.subject(view.title[locale], view.supply.site.name)}
        description={deciding && words.fact(words.decideBy, format.day(request.decideBy))}
        breadcrumb={[{ label: layoutMessages[locale].staffLinks.requests, href: "/staff/requests" }]}
        badge={<StateBadge request={request} locale={locale} />}
        actions={<Documents {...parts} />}
      />
      {letter && (
        <Alert
          tone="warning"
          title={ends.letterToPost}
          action={
            <ActionButton small action={markLetterPostedAction} hidden={hidden}>
              {ends.markPosted}
            </ActionButton>
          }
        >
          {ends.letterLead(letter.arrivesOn)}
        </Alert>
      )}
      <RequestSummary {...parts} />
      <DemandHistory demand={demand} details={request.details} locale={locale} />
      <Disclosure summary={words.asSent} aside={sentYen ? format.yen(sentYen) : undefined}>
        <EstimateView estimate={request.estimate} locale={locale} />
      </Disclosure>
      {mayRevoke && isStaff(context, "approver") && (
        <Disclosure summary={words.revoke}>
          <ActionForm
            action={revokeApprovalAction}
            submit={words.revoke}
            hidden={hidden}
            variant="danger"
            confirm={words.revokeSure}
          >
            <TextAreaField name="message" label={words.revokeReason} hint={words.revokeLead} rows={3} />
          </ActionForm>
        </Disclosure>
      )}
      {deciding && (
        <>
          <Decision
            view={view}
            deciding={deciding}
            action={isStaff(context, "approver") ? decideRequestAction : undefined}
            locale={locale}
          />
          <Disclosure summary={request.channel === "retailer" ? words.withdraw : words.onBehalf}>
            {request.state === "asked" && (
              <ActionForm action={answerRequestAction} submit={words.recordAnswer} hidden={hidden} variant="secondary">
                <TextAreaField name="answer" label={words.customerAnswer} />
              </ActionForm>
            )}
            <ActionButton action={withdrawRequestAction} hidden={hidden} variant="danger" confirm={words.withdrawSure}>
              {words.withdraw}
            </ActionButton>
          </Disclosure>
        </>
      )}
    </>
  );
});
