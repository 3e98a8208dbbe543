import { staffPage } from "@/components/layout/pages";
import { yenOrDash } from "@/components/ledger/cells";
import {
  ActionForm,
  ButtonLink,
  DataTable,
  DateField,
  FieldRow,
  Link,
  PageHeader,
  Pagination,
  Section,
} from "@/components/ui";
import { bankMessages } from "@/lib/i18n/messages/bank";
import { commonMessages } from "@/lib/i18n/messages/common";
import { statementMessages } from "@/lib/i18n/messages/statement";
import { listDebitRequests, listUnrequested } from "@/lib/money/ledger/bank/view-debits";
import { reviewDebitsAction } from "./actions";
import { DebitBadge } from "./debit-badge";

export default staffPage(async ({ context, locale, format, query }) => {
  const [words, common] = [bankMessages[locale], commonMessages[locale]];
  const unrequested = await listUnrequested(context);
  const requests = await listDebitRequests(context, query);
  return (
    <>
      <PageHeader
        title={words.debits}
        description={words.debitsLead}
        actions={
          <ButtonLink variant="secondary" href="/staff/imports?kind=debit-results">
            {words.importResults}
          </ButtonLink>
        }
      />
      <Section title={words.unrequested}>
        <DataTable
          caption={words.unrequested}
          rows={unrequested}
          empty={words.nothingToDebit}
          columns={[
            { header: statementMessages[locale].dueOn, cell: (row) => format.day(row.dueOn) },
            { header: words.count, numeric: true, cell: (row) => format.number(row.count) },
            { header: common.amount, numeric: true, cell: (row) => format.yen(row.totalYen) },
          ]}
        />
        {unrequested.length > 0 && (
          <ActionForm action={reviewDebitsAction} submit={common.review}>
            <FieldRow>
              <DateField
                name="debitOn"
                label={words.debitOn}
                defaultValue={unrequested.find(({ dueOn }) => dueOn >= context.today)?.dueOn}
              />
              <DateField name="dueThrough" label={words.dueThrough} hint={words.dueThroughHint} optional />
            </FieldRow>
          </ActionForm>
        )}
      </Section>
      <Section title={words.requests}>
        <DataTable
          caption={words.requests}
          rows={requests.rows}
          rowKey={(row) => row.id}
          empty={words.noRequests}
          columns={[
            {
              header: words.debitOn,
              cell: (row) => <Link href={`/staff/debits/${row.id}`}>{format.day(row.debitOn)}</Link>,
            },
            { header: common.status, cell: (row) => <DebitBadge request={row} locale={locale} /> },
            { header: words.count, numeric: true, cell: (row) => format.number(row.count) },
            { header: words.requestedYen, numeric: true, cell: (row) => format.yen(row.totalYen) },
            { header: words.collectedYen, numeric: true, cell: (row) => yenOrDash(row.collectedYen, locale) },
          ]}
        />
        <Pagination page={requests.page} pageSize={requests.pageSize} total={requests.total} />
      </Section>
    </>
  );
});
