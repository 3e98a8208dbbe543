import { staffPage } from "@/components/layout/pages";
import { MailingTable } from "@/components/paper/mailing-table";
import { ActionButton, DataTable, Link, Pagination, Section } from "@/components/ui";
import { Alert } from "@/components/ui/alert";
import { commonMessages } from "@/lib/i18n/messages/common";
import { paperBatchMessages } from "@/lib/i18n/messages/paper-batches";
import { reminderMessages } from "@/lib/i18n/messages/reminders";
import { countWaitingLetters } from "@/lib/money/reminders/manage-collection";
import { listWaitingMailings } from "@/lib/service/paper/list-mailings";
import { listBatches } from "@/lib/service/paper/view-batches";
import { startPaperBatchAction } from "./actions";
import { BatchBadge } from "./batch-badge";
import { PaperHeader } from "./paper-header";

export default staffPage(async ({ context, locale, format, query }) => {
  const words = paperBatchMessages[locale];
  const waiting = await listWaitingMailings(context, query.mailings);
  const letters = await countWaitingLetters(context);
  const batches = await listBatches(context, query.page);
  return (
    <>
      <PaperHeader tab="printing" locale={locale} />
      <Section
        title={words.waiting}
        actions={
          waiting.total + letters > 0 && (
            <ActionButton variant="primary" action={startPaperBatchAction}>
              {words.print(waiting.total + letters)}
            </ActionButton>
          )
        }
      >
        {letters > 0 && <Alert>{reminderMessages[locale].lettersWaiting(letters)}</Alert>}
        <MailingTable
          caption={words.waiting}
          mailings={waiting}
          empty={words.noneWaiting}
          locale={locale}
          path="/staff/bills"
        />
      </Section>
      <Section title={words.batches}>
        <DataTable
          caption={words.batches}
          rows={batches.rows}
          rowKey={(batch) => batch.id}
          empty={words.noBatches}
          columns={[
            {
              header: words.batch,
              cell: (batch) => <Link href={`/staff/paper/${batch.id}`}>{words.name(batch.number)}</Link>,
            },
            { header: words.envelopes, numeric: true, cell: (batch) => format.number(batch.bills) },
            { header: words.madeOn, cell: (batch) => format.day(batch.madeOn) },
            { header: words.postedOn, cell: (batch) => batch.postedOn && format.day(batch.postedOn) },
            {
              header: commonMessages[locale].status,
              cell: (batch) => <BatchBadge state={batch.state} locale={locale} />,
            },
          ]}
        />
        {batches.total > batches.pageSize && (
          <Pagination page={batches.page} pageSize={batches.pageSize} total={batches.total} />
        )}
      </Section>
    </>
  );
});
