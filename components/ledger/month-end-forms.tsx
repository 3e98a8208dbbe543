import type { ReactNode } from "react";
import { ActionForm } from "@/components/ui/action-form";
import { Button } from "@/components/ui/button";
import { Disclosure } from "@/components/ui/disclosure";
import { SelectField, TextField } from "@/components/ui/fields";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { closingMessages } from "@/lib/i18n/messages/closing";
import { commonMessages } from "@/lib/i18n/messages/common";
import type { JournalName } from "@/lib/money/closing/journals";
import { addMonths, type Day, eachMonth, type Month, monthOf } from "@/lib/terms/calendar";
import type { FormAction } from "@/lib/web/form-state";

/** The months that are over, newest first. */
const pastMonths = (today: Day, locale: Locale): { value: Month; label: string }[] =>
  eachMonth(addMonths(monthOf(today), -60), addMonths(monthOf(today), -1))
    .reverse()
    .map((value) => ({ value, label: formats[locale].month(value) }));

export function ConfirmationForm({ href, today, locale }: { href: string; today: Day; locale: Locale }): ReactNode {
  const words = closingMessages[locale];
  return (
    <Disclosure summary={words.confirmation}>
      <form action={href} className="flex flex-wrap items-end gap-3">
        <SelectField name="month" label={words.confirmationMonth} options={pastMonths(today, locale)} />
        <Button type="submit" variant="secondary">
          {words.download}
        </Button>
      </form>
    </Disclosure>
  );
}

export function JournalNamesForm({
  names,
  action,
  locale,
}: {
  names: Partial<Record<JournalName, string>>;
  action: FormAction;
  locale: Locale;
}): ReactNode {
  const words = closingMessages[locale];
  return (
    <Disclosure summary={words.journalNames}>
      <p className="text-sm">{words.namesLead}</p>
      <ActionForm action={action} submit={commonMessages[locale].save} variant="secondary">
        <div className="grid gap-3 sm:grid-cols-2 lg:grid-cols-3">
          {(Object.keys(names) as JournalName[]).map((name) => (
            <TextField key={name} name={name} label={words.names[name]} defaultValue={names[name]} />
          ))}
        </div>
      </ActionForm>
    </Disclosure>
  );
}
