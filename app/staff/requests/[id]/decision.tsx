import type { ReactNode } from "react";
import { EstimateForm } from "@/components/requests/estimate-form";
import { EstimateView } from "@/components/requests/estimate-view";
import { RequestFields, splitProblems } from "@/components/requests/request-fields";
import { ActionForm, Alert, Note, RadioField, Section, TextAreaField } from "@/components/ui";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { estimateMessages } from "@/lib/i18n/messages/estimates";
import { requestProblemMessages } from "@/lib/i18n/messages/request-problems";
import { requestMessages } from "@/lib/i18n/messages/requests";
import { DECISIONS } from "@/lib/service/requests/decide-request";
import { fingerprintOf } from "@/lib/service/requests/estimate";
import type { Deciding, RequestView } from "@/lib/service/requests/view-request";
import type { FormAction } from "@/lib/web/form-state";

interface DecisionProps {
  view: RequestView;
  deciding: Deciding;
  /** Absent for staff who may not decide. */
  action?: FormAction;
  locale: Locale;
}

function DecisionForm({ view: { request, events }, deciding, action, locale }: DecisionProps): ReactNode {
  const words = requestMessages[locale];
  if (!action) return <Note>{words.approversOnly}</Note>;
  const { estimate, values, isOwnEntry } = deciding;
  const obstacles = [
    ...(isOwnEntry ? [requestProblemMessages[locale].ownEntry] : []),
    ...deciding.problems.map(({ text }) => text[locale]),
  ];
  const options = DECISIONS.filter(
    (value) => value !== "asked" || (request.state !== "asked" && request.channel !== "retailer"),
  ).map((value) => ({ value, label: words.decisions[value], disabled: value === "approved" && obstacles.length > 0 }));
  return (
    <>
      {obstacles.length > 0 && (
        <Alert tone="danger" title={words.cannotApprove}>
          {obstacles.join(" ")}
        </Alert>
      )}
      <ActionForm
        action={action}
        submit={words.decide}
        confirm={words.decideSure}
        hidden={{
          ...values,
          requestId: request.id,
          seen: estimate && fingerprintOf(estimate),
          seenEvents: events.length,
        }}
      >
        <RadioField name="decision" label={words.decision} hideLabel options={options} inline />
        <TextAreaField name="message" rows={3} label={words.reasonOrQuestion} hint={words.reasonHint} optional />
      </ActionForm>
    </>
  );
}

/** What staff agree to, today's figure with that, and the decision on it. */
export function Decision(props: DecisionProps): ReactNode {
  const { view, deciding, locale } = props;
  const [words, f] = [requestMessages[locale], formats[locale]];
  const { estimate, fields, values } = deciding;
  const sent = view.request.estimate;
  const sentTotal = sent.totalYen === null ? estimateMessages[locale].unknown : f.yen(sent.totalYen);
  const result = (
    <>
      {estimate && (
        <Section title={words.today}>
          {fingerprintOf(estimate) === fingerprintOf(sent) ? (
            <Alert tone="success">{words.sameAsSent}</Alert>
          ) : (
            <Alert>{words.differs(sent.effectiveOn, sentTotal)}</Alert>
          )}
          <EstimateView estimate={estimate} locale={locale} />
        </Section>
      )}
      <Section title={words.decision}>
        <DecisionForm {...props} />
      </Section>
    </>
  );
  if (fields.length === 0) return result;
  return (
    <EstimateForm
      title={words.agreement}
      description={words.agreementLead}
      submit={words.recalculate}
      fields={<RequestFields fields={fields} />}
      values={values}
      problems={splitProblems(deciding.problems, fields, locale).atFields}
    >
      {result}
    </EstimateForm>
  );
}
