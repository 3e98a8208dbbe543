import { staffPage } from "@/components/layout/pages";
import { ActionButton, Alert, DescriptionList, Note, PageHeader, Section } from "@/components/ui";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { mailMessages } from "@/lib/i18n/messages/mail";
import { viewMail } from "@/lib/platform/notices/view-outbox";
import { dropMailAction } from "../actions";
import { MailStateBadge } from "../mail-state-badge";

export default staffPage(async ({ context, locale, format, params }) => {
  const words = mailMessages[locale];
  const mail = await viewMail(context, params);
  const isUnsent = mail.body !== null;
  return (
    <>
      <PageHeader
        title={mail.subject}
        breadcrumb={[{ label: layoutMessages[locale].staffLinks.outbox, href: "/staff/outbox" }]}
        badge={<MailStateBadge state={mail.state} locale={locale} />}
        actions={
          isUnsent && (
            <ActionButton action={dropMailAction} hidden={{ mailId: mail.id }} confirm={words.dropQuestion}>
              {words.drop}
            </ActionButton>
          )
        }
      />
      {isUnsent && mail.noticeId === null && <Alert tone="warning">{words.privateLink}</Alert>}
      <Section>
        <DescriptionList
          items={[
            { label: words.recipient, value: mail.recipient },
            { label: words.createdAt, value: format.dateTime(mail.createdAt) },
            mail.sentAt !== null && { label: words.sentAt, value: format.dateTime(mail.sentAt) },
            isUnsent && { label: words.expiresAt, value: format.dateTime(mail.expiresAt) },
            mail.attempts > 0 && { label: words.attempts, value: format.number(mail.attempts) },
            mail.lastError !== null && { label: words.lastError, value: mail.lastError },
          ]}
        />
      </Section>
      <Section title={words.body}>
        {isUnsent ? (
          <p className="text-sm leading-relaxed wrap-anywhere whitespace-pre-line">{mail.body}</p>
        ) : (
          <Note>{words.erased}</Note>
        )}
      </Section>
    </>
  );
}, "administrator");
