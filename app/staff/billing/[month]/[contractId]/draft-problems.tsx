import type { ReactNode } from "react";
import { agreeValueAction, removeAgreedValuesAction } from "@/app/staff/billing/actions";
import { ActionForm, Disclosure, Link, Note, NumberField, Section, TextField } from "@/components/ui";
import { ActionButton } from "@/components/ui/action-form";
import { DescriptionList } from "@/components/ui/description-list";
import type { DraftProblem } from "@/db/schema/bill-runs";
import type { AgreedValueRow } from "@/db/schema/metering";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { billRunMessages } from "@/lib/i18n/messages/bill-runs";
import { commonMessages } from "@/lib/i18n/messages/common";
import { agreeableFor } from "@/lib/money/billing/agree-value";
import { explainProblem } from "@/lib/money/billing/explain-problem";
import type { Month } from "@/lib/terms/calendar";
import { RemedyLink } from "../remedy-link";

interface DraftProblemsProps {
  contractId: string;
  billMonth: Month;
  problems: readonly DraftProblem[];
  locale: Locale;
}

/** What holds a bill, each with the way to supply it. */
export function DraftProblems({ contractId, billMonth, problems, locale }: DraftProblemsProps): ReactNode {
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
                <ActionForm
                  action={agreeValueAction}
                  submit={words.agree}
                  hidden={{ contractId, billMonth, ...subject }}
                >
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

/** The values agreed for one bill that has yet to be issued or corrected. */
export function AgreedValues({ agreed, locale }: { agreed: readonly AgreedValueRow[]; locale: Locale }): ReactNode {
  const [words, [first]] = [billRunMessages[locale], agreed];
  if (!first) return null;
  const hidden = { contractId: first.contractId, billMonth: first.billMonth };
  return (
    <Section
      title={words.agreedValues}
      actions={
        <ActionButton small action={removeAgreedValuesAction} hidden={hidden}>
          {words.removeAgreed}
        </ActionButton>
      }
    >
      <DescriptionList
        items={agreed.map((row) => ({
          label: words.agreedLabel(row),
          value: words.valueWithReason(
            `${formats[locale].number(row.value)} ${words.agreedUnits[row.input]}`,
            row.reason,
          ),
        }))}
      />
    </Section>
  );
}
