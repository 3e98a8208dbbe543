import type { ReactNode } from "react";
import { decideDraftAction } from "@/app/staff/billing/actions";
import { ActionButton, ActionForm } from "@/components/ui/action-form";
import { Alert } from "@/components/ui/alert";
import { Disclosure } from "@/components/ui/disclosure";
import { TextField } from "@/components/ui/fields";
import { Section } from "@/components/ui/section";
import type { Locale } from "@/lib/i18n/locale";
import { commonMessages } from "@/lib/i18n/messages/common";
import { doubtMessages } from "@/lib/i18n/messages/doubts";
import { fingerprintOfDoubts } from "@/lib/money/billing/load-doubts";
import type { DraftDetails } from "@/lib/money/billing/view-draft";
import type { Month } from "@/lib/terms/calendar";
import type { Doubt } from "@/lib/terms/insight/doubts";

export const DoubtList = ({ doubts, locale }: { doubts: readonly Doubt[]; locale: Locale }): ReactNode => (
  <ul className="space-y-1">
    {doubts.map((doubt) => (
      <li key={doubt.kind}>{doubtMessages[locale].explain(doubt)}</li>
    ))}
  </ul>
);

interface DecisionProps {
  details: DraftDetails;
  billMonth: Month;
  locale: Locale;
}

/** A draft's doubts and the way to accept them, or to hold any draft back. */
export function DraftDecision({ details: { supply, doubts, decision }, billMonth, locale }: DecisionProps): ReactNode {
  const words = doubtMessages[locale];
  const seen = fingerprintOfDoubts(doubts);
  const hidden = { contractId: supply.contract.id, billMonth, seen };
  const reason = <TextField name="reason" label={commonMessages[locale].reason} />;
  if (decision && (decision.accepted ?? seen) === seen) {
    const clear = (
      <ActionButton small action={decideDraftAction} hidden={{ ...hidden, decision: "clear" }}>
        {words.clear}
      </ActionButton>
    );
    return (
      <Alert
        tone={decision.accepted ? "info" : "warning"}
        title={(decision.accepted ? words.accepted : words.heldBack)(decision.reason)}
        action={clear}
      >
        <DoubtList doubts={doubts} locale={locale} />
      </Alert>
    );
  }
  return (
    <>
      {doubts.length > 0 && (
        <Section title={words.why} description={words.lead}>
          <Alert tone="warning">
            <DoubtList doubts={doubts} locale={locale} />
          </Alert>
          <ActionForm
            action={decideDraftAction}
            submit={words.accept}
            variant="secondary"
            hidden={{ ...hidden, decision: "accept" }}
          >
            {reason}
          </ActionForm>
        </Section>
      )}
      <Disclosure summary={words.hold}>
        <ActionForm
          action={decideDraftAction}
          submit={words.hold}
          variant="secondary"
          hidden={{ ...hidden, decision: "hold" }}
        >
          {reason}
        </ActionForm>
      </Disclosure>
    </>
  );
}
