import { leaveOutOverDebitsAction } from "@/app/staff/debits/actions";
import { staffPage } from "@/components/layout/pages";
import { trailTo } from "@/components/staff/trail";
import {
  ActionButton,
  Badge,
  ButtonLink,
  DataTable,
  DownloadLink,
  Link,
  Noted,
  PageHeader,
  Pagination,
  Stat,
  Stats,
  type Tone,
} from "@/components/ui";
import { Alert } from "@/components/ui/alert";
import { bankMessages } from "@/lib/i18n/messages/bank";
import { commonMessages } from "@/lib/i18n/messages/common";
import { overDebitMessages } from "@/lib/i18n/messages/over-debits";
import { statementMessages } from "@/lib/i18n/messages/statement";
import { listOverDebits } from "@/lib/money/ledger/bank/over-debits";
import { viewDebitRequest } from "@/lib/money/ledger/bank/view-debits";
import { withdrawDebitRequestAction } from "../actions";
import { DebitBadge } from "../debit-badge";

const TONES: Partial<Record<string, Tone>> = { waiting: "info", withdrawn: "neutral", collected: "success" };

export default staffPage(async ({ context, locale, format, params, query }) => {
  const [words, common] = [bankMessages[locale], commonMessages[locale]];
  const { request, items } = await viewDebitRequest(context, params.id, query);
  const [over, tooMuch] = [await listOverDebits(context, request.id), overDebitMessages[locale]];
  return (
    <>
      <PageHeader
        title={words.requestTitle(request.debitOn)}
        description={words.madeOn(request.madeOn)}
        breadcrumb={trailTo("debits", locale)}
        badge={<DebitBadge request={request} locale={locale} />}
        actions={
          request.waiting > 0 && (
            <>
              <ButtonLink variant="secondary" href="/staff/imports?kind=debit-results">
                {words.importResults}
              </ButtonLink>
              <DownloadLink variant="primary" href={`/staff/debits/${request.id}/file`}>
                {words.downloadRequest}
              </DownloadLink>
            </>
          )
        }
      />
      {over.length > 0 && (
        <Alert
          tone="danger"
          title={tooMuch.title}
          action={
            request.debitOn > context.today && (
              <ActionButton action={leaveOutOverDebitsAction} hidden={{ requestId: request.id }} confirm={tooMuch.sure}>
                {tooMuch.leaveOut}
              </ActionButton>
            )
          }
        >
          {over.map((each) => (
            <p key={each.id}>{tooMuch.line(each)}</p>
          ))}
          <p>{request.debitOn > context.today ? tooMuch.whatNext : tooMuch.tooLate}</p>
        </Alert>
      )}
      <Stats>
        <Stat label={words.count} value={format.number(request.count)} />
        <Stat label={words.requestedYen} value={format.yen(request.totalYen)} />
        <Stat label={words.collectedYen} value={format.yen(request.collectedYen)} />
      </Stats>
      <DataTable
        caption={words.debits}
        rows={items.rows}
        rowKey={(item) => item.id}
        columns={[
          {
            header: common.site,
            cell: (item) => <Noted text={item.siteName} note={item.customerName} />,
          },
          {
            header: statementMessages[locale].bill,
            cell: (item) => <Link href={`/staff/bills/${item.billId}`}>{item.billNumber}</Link>,
          },
          {
            header: words.outcome,
            cell: ({ outcome }) => <Badge tone={TONES[outcome] ?? "danger"}>{words.outcomes[outcome]}</Badge>,
          },
          { header: common.amount, numeric: true, cell: (item) => format.yen(item.amountYen) },
        ]}
      />
      <Pagination page={items.page} pageSize={items.pageSize} total={items.total} />
      {request.waiting === request.count && (
        <ActionButton
          action={withdrawDebitRequestAction}
          hidden={{ requestId: request.id }}
          confirm={words.withdrawSure}
        >
          {words.withdraw}
        </ActionButton>
      )}
    </>
  );
});
