import type { ReactNode } from "react";
import { staffPage } from "@/components/layout/pages";
import {
  ActionButton,
  ActionForm,
  Badge,
  DateField,
  DescriptionList,
  Disclosure,
  EmptyState,
  Note,
  optionsOf,
  PageHeader,
  Pagination,
  RadioField,
  Section,
  TextAreaField,
  TextField,
} from "@/components/ui";
import { ButtonLink } from "@/components/ui/button";
import type { Announcement } from "@/db/schema/notices";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { announcementMessages } from "@/lib/i18n/messages/announcements";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { termsDocumentMessages } from "@/lib/i18n/messages/terms-documents";
import { listAnnouncements } from "@/lib/platform/notices/list-announcements";
import { canWithdraw } from "@/lib/platform/notices/withdraw-announcement";
import { isStaff } from "@/lib/platform/use-case/guards";
import { publishAnnouncementAction, withdrawAnnouncementAction } from "./actions";

const TONES = { ahead: "info", confirmed: "success", withdrawn: "neutral" } as const;

function stateOf({ withdrawnOn, isConfirmed }: Announcement): keyof typeof TONES {
  if (withdrawnOn) return "withdrawn";
  return isConfirmed ? "confirmed" : "ahead";
}

function Published({
  change,
  locale,
  mayWithdraw,
}: {
  change: Announcement;
  locale: Locale;
  mayWithdraw: boolean;
}): ReactNode {
  const words = announcementMessages[locale];
  const state = stateOf(change);
  return (
    <Disclosure
      open={state === "ahead"}
      summary={change.title[locale]}
      aside={<Badge tone={TONES[state]}>{words.states[state]}</Badge>}
    >
      <DescriptionList
        items={[
          { label: words.effectiveOn, value: formats[locale].day(change.effectiveOn), strong: true },
          { label: words.publishedOn, value: formats[locale].day(change.publishedOn) },
          { label: words.audience, value: words.audiences[change.audience] },
          { label: words.changes, value: <span className="whitespace-pre-line">{change.changes[locale]}</span> },
        ]}
      />
      {mayWithdraw && (
        <ActionButton
          small
          action={withdrawAnnouncementAction}
          hidden={{ announcementId: change.id }}
          confirm={words.withdrawQuestion}
        >
          {words.withdraw}
        </ActionButton>
      )}
    </Disclosure>
  );
}

export default staffPage(async ({ context, locale, query }) => {
  const words = announcementMessages[locale];
  const found = await listAnnouncements(context, query);
  const isApprover = isStaff(context, "approver");
  return (
    <>
      <PageHeader
        title={layoutMessages[locale].staffLinks.announcements}
        description={words.lead}
        actions={
          <ButtonLink variant="secondary" href="/terms">
            {termsDocumentMessages[locale].manage}
          </ButtonLink>
        }
      />
      <Section title={words.published}>
        {found.total === 0 && <EmptyState title={words.none} />}
        {found.rows.map((change) => (
          <Published
            key={change.id}
            change={change}
            locale={locale}
            mayWithdraw={isApprover && canWithdraw(change, context.today)}
          />
        ))}
        {found.total > found.pageSize && <Pagination page={found.page} pageSize={found.pageSize} total={found.total} />}
      </Section>
      <Section title={words.publishHeading}>
        {isApprover ? (
          <ActionForm action={publishAnnouncementAction} submit={words.publish} confirm={words.publishQuestion}>
            <RadioField
              name="audience"
              label={words.audience}
              inline
              defaultValue="all"
              options={optionsOf(words.audiences)}
            />
            <DateField name="effectiveOn" label={words.effectiveOn} />
            <TextField name="title" label={words.title} width="long" />
            <TextAreaField name="changes" label={words.changes} hint={words.changesHint} />
            <TextField
              name="titleInEnglish"
              label={words.titleInEnglish}
              hint={words.englishHint}
              width="long"
              optional
            />
            <TextAreaField name="changesInEnglish" label={words.changesInEnglish} optional />
          </ActionForm>
        ) : (
          <Note>{words.approversOnly}</Note>
        )}
      </Section>
    </>
  );
});
