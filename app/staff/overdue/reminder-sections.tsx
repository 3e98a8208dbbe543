import type { ReactNode } from "react";
import { accountPath } from "@/components/ledger/paths";
import { ActionButton, ActionForm } from "@/components/ui/action-form";
import { DataTable } from "@/components/ui/data-table";
import { Disclosure } from "@/components/ui/disclosure";
import { CheckboxField, FieldRow, NumberField } from "@/components/ui/fields";
import { Noted } from "@/components/ui/noted";
import { Section } from "@/components/ui/section";
import { REMINDER_STEPS } from "@/db/schema/reminders";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { commonMessages } from "@/lib/i18n/messages/common";
import { reminderMessages } from "@/lib/i18n/messages/reminders";
import { statementMessages } from "@/lib/i18n/messages/statement";
import type { DueReminder, Steps } from "@/lib/money/reminders/find-due";
import { overdueYenIn } from "@/lib/money/reminders/send-reminders";
import { PAGE_SIZE } from "@/lib/platform/use-case/paging";
import { approveReminderAction, saveReminderStepsAction } from "./actions";

export function ToApprove({
  due,
  isApprover,
  locale,
}: {
  due: readonly (DueReminder & { name: string })[];
  isApprover: boolean;
  locale: Locale;
}): ReactNode {
  const [words, common] = [reminderMessages[locale], commonMessages[locale]];
  if (due.length === 0) return null;
  return (
    <Section title={words.toApprove}>
      <DataTable
        caption={words.toApprove}
        rows={due.slice(0, PAGE_SIZE)}
        rowKey={(row) => row.customerId}
        columns={[
          {
            header: common.customer,
            cell: (row) => (
              <Noted
                text={row.name}
                href={accountPath(row.customerId)}
                note={statementMessages[locale].openCount(row.bills.length)}
              />
            ),
          },
          { header: words.step, cell: (row) => words.steps[row.step] },
          { header: common.amount, numeric: true, cell: (row) => formats[locale].yen(overdueYenIn(row)) },
          isApprover && {
            header: common.actions,
            actions: true,
            cell: (row) => (
              <ActionButton
                small
                action={approveReminderAction}
                hidden={{ customerId: row.customerId, step: row.step, amountYen: overdueYenIn(row) }}
                confirm={words.sendSure(row.name, words.steps[row.step], overdueYenIn(row))}
              >
                {words.send}
              </ActionButton>
            ),
          },
        ]}
      />
    </Section>
  );
}

export function StepsForm({ steps, locale }: { steps: Steps; locale: Locale }): ReactNode {
  const words = reminderMessages[locale];
  return (
    <Disclosure summary={words.settings}>
      <p className="text-sm">{words.settingsLead}</p>
      <ActionForm action={saveReminderStepsAction} submit={commonMessages[locale].save} variant="secondary">
        <FieldRow>
          {REMINDER_STEPS.map((step) => (
            <NumberField
              key={step}
              name={step}
              label={words.steps[step]}
              unit={words.daysAfter}
              width="short"
              defaultValue={steps[step]?.days}
              optional={step !== "reminder"}
            />
          ))}
        </FieldRow>
        <CheckboxField
          name="isReminderLetter"
          label={words.isReminderLetter}
          defaultChecked={steps.reminder?.isAlwaysLetter}
        />
      </ActionForm>
    </Disclosure>
  );
}
