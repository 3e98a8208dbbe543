import type { ReactNode } from "react";
import { accountPath } from "@/components/ledger/paths";
import { EstimateForm } from "@/components/requests/estimate-form";
import { EstimateView } from "@/components/requests/estimate-view";
import { RequestFields, splitProblems } from "@/components/requests/request-fields";
import { WaysOutTable } from "@/components/requests/ways-out-table";
import { ActionForm, Alert, Note, Section, TextAreaField } from "@/components/ui";
import { Disclosure } from "@/components/ui/disclosure";
import { Link } from "@/components/ui/link";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { estimateMessages } from "@/lib/i18n/messages/estimates";
import { requestProblemMessages } from "@/lib/i18n/messages/request-problems";
import { requestMessages } from "@/lib/i18n/messages/requests";
import { statementMessages } from "@/lib/i18n/messages/statement";
import { wayOutMessages } from "@/lib/i18n/messages/ways-out";
import { costOf, fingerprintOf } from "@/lib/service/requests/estimate";
import type { Deciding, RequestView } from "@/lib/service/requests/view-request";
import { mainWays } from "@/lib/service/requests/ways-out";
import type { FormAction } from "@/lib/web/form-state";

interface DecisionProps {
  view: RequestView;
  deciding: Deciding;
  /** Absent for staff who may not decide. */
  action?: FormAction;
  locale: Locale;
}

function DecisionForm({
  view: { request, events, supply, title },
  deciding,
  action,
  locale,
}: DecisionProps): ReactNode {
  const words = requestMessages[locale];
  if (!action) return <Note>{words.approversOnly}</Note>;
  const { estimate, values, isOwnEntry } = deciding;
  const obstacles = [
    ...(isOwnEntry ? [requestProblemMessages[locale].ownEntry] : []),
    ...deciding.problems.map(({ text }) => text[locale]),
  ];
  const subject = words.subject(title[locale], supply.site.name);
  const hidden = {
    ...values,
    requestId: request.id,
    seen: estimate && fingerprintOf(estimate),
    seenEvents: events.length,
  };
  const effect =
    estimate &&
    words.approveEffect({
      day: estimate.effectiveOn,
      isEnd: request.endsContract,
      costYen: costOf(estimate),
      waivedYen: deciding.waivedYen,
    });

  return (
    <>
      {obstacles.length > 0 || !effect ? (
        <Alert tone="danger" title={words.cannotApprove}>
          {obstacles.join(" ")}
        </Alert>
      ) : (
        <ActionForm
          action={action}
          submit={words.decisions.approved}
          confirm={words.approveSure(subject, effect)}
          hidden={{ ...hidden, decision: "approved" }}
        >
          <p className="font-medium">{effect}</p>
          <TextAreaField
            name="message"
            rows={2}
            label={words.messages.approved}
            hint={words.customerSees}
            optional={!deciding.needsReason}
          />
        </ActionForm>
      )}
      {request.state !== "asked" && request.channel !== "retailer" && (
        <Disclosure summary={words.decisions.asked}>
          <ActionForm
            action={action}
            variant="secondary"
            submit={words.sendQuestion}
            confirm={words.askSure(subject)}
            hidden={{ ...hidden, decision: "asked" }}
          >
            <TextAreaField name="message" rows={3} label={words.messages.asked} hint={words.customerSees} />
          </ActionForm>
        </Disclosure>
      )}
      <Disclosure summary={words.decisions.rejected}>
        <ActionForm
          action={action}
          variant="danger"
          submit={words.decisions.rejected}
          confirm={words.rejectSure(subject)}
          hidden={{ ...hidden, decision: "rejected" }}
        >
          <TextAreaField name="message" rows={3} label={words.messages.rejected} hint={words.customerSees} />
        </ActionForm>
      </Disclosure>
    </>
  );
}

function Arrears({ view, deciding: { balances }, locale }: DecisionProps): ReactNode {
  const link = <Link href={accountPath(view.request.customerId)}>{statementMessages[locale].toStatement}</Link>;
  return (
    <Alert tone={balances.overdueYen > 0 ? "warning" : "info"} action={link}>
      {requestMessages[locale].arrears(balances)}
    </Alert>
  );
}

/** What staff agree to, today's figure with that, and the decision on it. */
export function Decision(props: DecisionProps): ReactNode {
  const { view, deciding, locale } = props;
  const [words, f] = [requestMessages[locale], formats[locale]];
  const { estimate, fields, values } = deciding;
  const sent = view.request.estimate;
  const sentYen = costOf(sent);
  const sentTotal = sentYen === null ? estimateMessages[locale].unknown : f.yen(sentYen);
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
      {deciding.waysOut.length > 0 && (
        <Section title={wayOutMessages[locale].forApprover}>
          <WaysOutTable ways={mainWays(deciding.waysOut)} locale={locale} />
        </Section>
      )}
      <Section title={words.decision}>
        <Arrears {...props} />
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
