import type { ReactNode } from "react";
import { ActionForm, Disclosure, Link, Note, NumberField, Section, TextField } from "@/components/ui";
import type { DraftProblem } from "@/db/schema/bill-runs";
import type { Locale } from "@/lib/i18n/locale";
import { billRunMessages } from "@/lib/i18n/messages/bill-runs";
import { commonMessages } from "@/lib/i18n/messages/common";
import { agreeableFor } from "@/lib/money/billing/agree-value";
import { explainProblem } from "@/lib/money/billing/explain-problem";
import type { Month } from "@/lib/terms/calendar";
import type { FormAction } from "@/lib/web/form-state";
import { RemedyLink } from "../remedy-link";

interface DraftProblemsProps {
  contractId: string;
  billMonth: Month;
  problems: readonly DraftProblem[];
  agreeAction: FormAction;
  locale: Locale;
}

/** What holds a bill, each with the way to supply it. */
export function DraftProblems({ contractId, billMonth, problems, agreeAction, locale }: DraftProblemsProps): ReactNode {
  const words = billRunMessages[locale];
  return (
    <Section title={words.missing}>
      <ul className="space-y-6">
        {problems.map((problem) => (
          <li key={explainProblem(problem, locale)} className="space-y-2">
            <p>
              <strong>{explainProblem(problem, locale)}</strong>{" "}
              {"missing" in problem ? (
                <RemedyLink missing={problem.missing} locale={locale} />
              ) : (
                <Link href={`/staff/contracts/${contractId}`}>{words.openContract}</Link>
              )}
            </p>
            {("missing" in problem ? agreeableFor(problem.missing) : []).map((subject) => (
              <Disclosure key={subject.key} summary={`${words.agreeInstead}: ${words.agreedLabel(subject)}`}>
                <ActionForm action={agreeAction} submit={words.agree} hidden={{ contractId, billMonth, ...subject }}>
                  <Note>{words.agreeHint}</Note>
                  <NumberField
                    name="value"
                    label={words.agreedLabel(subject)}
                    unit={words.agreedUnits[subject.input]}
                  />
                  <TextField name="reason" label={commonMessages[locale].reason} width="long" />
                </ActionForm>
              </Disclosure>
            ))}
          </li>
        ))}
      </ul>
    </Section>
  );
}
