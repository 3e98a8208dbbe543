import { customerPage } from "@/components/layout/pages";
import { EstimateView, Sentences } from "@/components/requests/estimate-view";
import { Documents, RequestSummary } from "@/components/requests/request-summary";
import { StateBadge } from "@/components/requests/request-table";
import {
  ActionButton,
  ActionForm,
  Alert,
  Confirmation,
  Disclosure,
  Note,
  PageHeader,
  Section,
  TextAreaField,
} from "@/components/ui";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { requestMessages } from "@/lib/i18n/messages/requests";
import { isOpen } from "@/lib/service/requests/find-request";
import { viewRequest } from "@/lib/service/requests/view-request";
import { answerRequestAction, withdrawRequestAction } from "../actions";

export default customerPage(async ({ context, actor, locale, params, query }) => {
  const words = requestMessages[locale];
  const view = await viewRequest(context, params.id, locale);
  const { request, events } = view;
  const { state } = request;
  const parts = { view, root: "", locale };
  const hidden = { requestId: request.id };
  const mayAct = actor.role === "administrator";
  const isJustSent = query.sent !== undefined && events.length === 1 && state === "submitted";
  const lastMessage = <span className="whitespace-pre-line">{events.at(-1)?.message}</span>;
  const asSent = <EstimateView estimate={request.estimate} locale={locale} />;
  return (
    <>
      <PageHeader
        title={words.subject(view.title[locale], view.supply.site.name)}
        breadcrumb={[{ label: layoutMessages[locale].customerLinks.requests, href: "/requests" }]}
        badge={<StateBadge request={request} locale={locale} />}
        actions={<Documents {...parts} />}
      />
      {isJustSent && (
        <Confirmation title={words.sent} reference={request.number}>
          <Sentences sentences={words.next(request.decideBy)} />
        </Confirmation>
      )}
      {state === "submitted" && !isJustSent && <Alert>{words.next(request.decideBy)[0]}</Alert>}
      {(state === "rejected" || state === "revoked") && (
        <Alert tone="danger" title={words.noticeBodies[state]}>
          {lastMessage}
        </Alert>
      )}
      {state === "asked" && (
        <Section title={words.questionWaits}>
          <Alert tone="warning">{lastMessage}</Alert>
          {mayAct ? (
            <ActionForm action={answerRequestAction} submit={words.sendAnswer} hidden={hidden}>
              <TextAreaField name="answer" label={words.answer} />
            </ActionForm>
          ) : (
            <Note>{words.viewersCannotAnswer}</Note>
          )}
        </Section>
      )}
      <RequestSummary {...parts} />
      {isOpen(request) ? (
        <Section title={words.asSent}>{asSent}</Section>
      ) : (
        request.channel !== "retailer" && <Disclosure summary={words.asSent}>{asSent}</Disclosure>
      )}
      {isOpen(request) && mayAct && (
        <ActionButton action={withdrawRequestAction} hidden={hidden} variant="danger" confirm={words.withdrawSure}>
          {words.withdraw}
        </ActionButton>
      )}
    </>
  );
});
