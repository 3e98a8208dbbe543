import { staffPage } from "@/components/layout/pages";
import {
  ActionButton,
  Alert,
  DataTable,
  FilterForm,
  Link,
  Note,
  optionsOf,
  PageHeader,
  Pagination,
  SelectField,
  TextField,
} from "@/components/ui";
import { commonMessages } from "@/lib/i18n/messages/common";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { mailMessages } from "@/lib/i18n/messages/mail";
import { searchOutbox } from "@/lib/platform/notices/view-outbox";
import { retryMailAction } from "./actions";
import { MailStateBadge } from "./mail-state-badge";

export default staffPage(async ({ context, locale, format, query }) => {
  const words = mailMessages[locale];
  const common = commonMessages[locale];
  const title = layoutMessages[locale].staffLinks.outbox;
  const outbox = await searchOutbox(context, query);
  return (
    <>
      <PageHeader
        title={title}
        description={words.lead}
        actions={
          outbox.hasMailServer &&
          outbox.unsent > 0 && <ActionButton action={retryMailAction}>{words.retry}</ActionButton>
        }
      />
      {!outbox.hasMailServer && (
        <Alert tone="warning" title={words.noServer}>
          {words.noServerHelp}
        </Alert>
      )}
      <FilterForm>
        <TextField name="q" label={words.search} />
        <SelectField name="kind" label={words.kind} blank options={optionsOf(words.kinds)} />
        <SelectField name="state" label={common.status} blank options={optionsOf(words.states)} />
      </FilterForm>
      <DataTable
        caption={title}
        rows={outbox.rows}
        rowKey={(mail) => mail.id}
        empty={words.none}
        columns={[
          {
            header: words.subjectLabel,
            cell: (mail) => <Link href={`/staff/outbox/${mail.id}`}>{mail.subject}</Link>,
          },
          { header: words.recipient, nowrap: true, cell: (mail) => mail.recipient },
          { header: words.createdAt, nowrap: true, cell: (mail) => format.dateTime(mail.createdAt) },
          {
            header: common.status,
            cell: (mail) => (
              <>
                <MailStateBadge state={mail.state} locale={locale} />
                {mail.lastError && <Note>{mail.lastError}</Note>}
              </>
            ),
          },
        ]}
      />
      <Pagination page={outbox.page} pageSize={outbox.pageSize} total={outbox.total} />
    </>
  );
}, "administrator");
