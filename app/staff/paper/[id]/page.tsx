import { staffPage } from "@/components/layout/pages";
import { MailingTable } from "@/components/paper/mailing-table";
import {
  ActionButton,
  Alert,
  AutoRefresh,
  ButtonRow,
  DownloadLink,
  PageHeader,
  Progress,
  Section,
  Stat,
  Stats,
} from "@/components/ui";
import { paperMessages } from "@/lib/i18n/messages/paper";
import { paperBatchMessages } from "@/lib/i18n/messages/paper-batches";
import { listMailingsOfBatch } from "@/lib/service/paper/list-mailings";
import { PDF_KEPT_DAYS } from "@/lib/service/paper/prune-batches";
import { findBatch } from "@/lib/service/paper/view-batches";
import { markPostedAction, retryPaperBatchAction } from "../actions";
import { BatchBadge } from "../batch-badge";

export default staffPage(async ({ context, locale, format, params, query }) => {
  const words = paperBatchMessages[locale];
  const batch = await findBatch(context, params.id);
  const mailings = await listMailingsOfBatch(context, batch.id, query.mailings);
  const { state } = batch;
  const hidden = { batchId: batch.id };
  return (
    <>
      <PageHeader
        title={words.name(batch.number)}
        breadcrumb={[{ label: paperMessages[locale].title, href: "/staff/paper" }]}
        badge={<BatchBadge state={state} locale={locale} />}
      />
      <Stats>
        <Stat label={words.envelopes} value={format.number(batch.bills)} />
        <Stat label={words.madeOn} value={format.day(batch.madeOn)} />
        {batch.postedOn && <Stat label={words.postedOn} value={format.day(batch.postedOn)} />}
      </Stats>
      {state === "making" && (
        <Section>
          <Progress label={words.states.making} done={batch.drawn} total={batch.bills} />
          <AutoRefresh />
        </Section>
      )}
      {state === "failed" && (
        <Alert
          tone="danger"
          action={
            <ActionButton action={retryPaperBatchAction} hidden={hidden}>
              {words.retry}
            </ActionButton>
          }
        >
          {words.failedHelp}
        </Alert>
      )}
      {batch.isPruned && <Alert>{words.pruned(PDF_KEPT_DAYS)}</Alert>}
      {batch.drawn === batch.bills && !batch.isPruned && (
        <Section title={words.howToPrint}>
          <ol className="list-decimal space-y-1 pl-5 text-sm">
            {words.steps.map((step) => (
              <li key={step}>{step}</li>
            ))}
          </ol>
          <ButtonRow>
            <DownloadLink variant={state === "ready" ? "primary" : "secondary"} href={`/staff/paper/${batch.id}/pdf`}>
              {words.download}
            </DownloadLink>
            {state === "ready" && (
              <ActionButton action={markPostedAction} hidden={hidden} confirm={words.confirmPosted(batch.bills)}>
                {words.markPosted}
              </ActionButton>
            )}
          </ButtonRow>
        </Section>
      )}
      <Section title={words.contents}>
        <MailingTable caption={words.contents} mailings={mailings} locale={locale} path="/staff/bills" />
      </Section>
    </>
  );
});
