import type { ReactNode } from "react";
import { addCollectionNoteAction } from "@/app/staff/overdue/actions";
import { ActionForm } from "@/components/ui/action-form";
import { Alert } from "@/components/ui/alert";
import { ButtonLink } from "@/components/ui/button";
import { DescriptionList } from "@/components/ui/description-list";
import { Disclosure } from "@/components/ui/disclosure";
import { DateField, FieldRow, SelectField, TextField } from "@/components/ui/fields";
import { Noted } from "@/components/ui/noted";
import { optionsOf } from "@/components/ui/options";
import { Section } from "@/components/ui/section";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { reminderMessages } from "@/lib/i18n/messages/reminders";
import type { Collection } from "@/lib/money/reminders/manage-collection";
import { overdueYenIn } from "@/lib/money/reminders/send-reminders";

interface Props {
  collection: Collection;
  customerId: string;
  isOverdue: boolean;
  locale: Locale;
}

/** What has been sent and said about a customer's debts, and the way on from the last step. */
export function CollectionSection({
  collection: { sent, notes, pausedUntil, toEnd },
  customerId,
  isOverdue,
  locale,
}: Props): ReactNode {
  const [words, f] = [reminderMessages[locale], formats[locale]];
  const events = [
    ...notes.map(({ day, kind, until, text, byName }) => ({
      day,
      text: `${words.noted(kind, until)}: ${text}`,
      note: byName,
    })),
    ...sent.map((each) => ({
      day: each.day,
      text: `${words.steps[each.step]} ${f.yen(overdueYenIn(each))}`,
      note: each.isLetter ? words.byPost : "",
    })),
  ].sort((a, b) => b.day.localeCompare(a.day));
  if (!isOverdue && events.length === 0) return null;
  return (
    <Section title={words.history}>
      {pausedUntil && <Alert>{words.paused(pausedUntil)}</Alert>}
      {toEnd.map(({ id, number, terms }) => (
        <Alert
          key={id}
          tone="danger"
          action={
            <ButtonLink
              small
              variant="secondary"
              href={`/staff/requests/new/${id}/${terms === "high-voltage" ? "retailer-end?ground=cause" : "seller-end?ground=arrears"}`}
            >
              {words.end(number)}
            </ButtonLink>
          }
        >
          {words.toEnd}
        </Alert>
      ))}
      {events.length > 0 && (
        <DescriptionList
          items={events.map(({ day, text, note }) => ({ label: f.day(day), value: <Noted text={text} note={note} /> }))}
        />
      )}
      <Disclosure summary={words.addNote}>
        <ActionForm action={addCollectionNoteAction} submit={words.addNote} hidden={{ customerId }} variant="secondary">
          <FieldRow>
            <SelectField name="kind" label={words.kind} options={optionsOf(words.kinds)} />
            <DateField name="until" label={words.until} optional />
          </FieldRow>
          <TextField name="text" label={words.text} />
        </ActionForm>
      </Disclosure>
    </Section>
  );
}
