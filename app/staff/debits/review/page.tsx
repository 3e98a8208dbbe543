import { staffPage } from "@/components/layout/pages";
import { BillCell } from "@/components/ledger/cells";
import { trailTo } from "@/components/staff/trail";
import {
  ActionButton,
  ActionForm,
  ButtonLink,
  DataTable,
  Note,
  PageHeader,
  ReviewList,
  Section,
} from "@/components/ui";
import { bankMessages } from "@/lib/i18n/messages/bank";
import { commonMessages } from "@/lib/i18n/messages/common";
import { statementMessages } from "@/lib/i18n/messages/statement";
import { previewDebits } from "@/lib/money/ledger/bank/request-debits";
import { PAGE_SIZE } from "@/lib/platform/use-case/paging";
import { requestDebitsAction, stopCollectingAction } from "../actions";

export default staffPage(async ({ context, locale, format, query }) => {
  const [words, common, statement] = [bankMessages[locale], commonMessages[locale], statementMessages[locale]];
  const { debitOn, dueThrough, items, totalYen, blocked } = await previewDebits(context, query);
  return (
    <>
      <PageHeader title={words.reviewDebits} breadcrumb={trailTo("debits", locale)} />
      <Section>
        <ReviewList
          items={[
            { label: words.debitOn, value: format.day(debitOn), changeHref: "/staff/debits" },
            { label: words.dueThrough, value: format.day(dueThrough), changeHref: "/staff/debits" },
            { label: words.count, value: format.number(items.length) },
            { label: words.requestedYen, value: format.yen(totalYen), strong: true },
          ]}
        />
        {items.length > 0 && (
          <ActionForm
            action={requestDebitsAction}
            submit={words.makeRequest}
            hidden={{ debitOn, dueThrough, count: items.length, totalYen }}
          />
        )}
      </Section>
      {blocked.length > 0 && (
        <Section title={words.blocked} description={words.blockedLead}>
          <DataTable
            caption={words.blocked}
            rows={blocked.slice(0, PAGE_SIZE)}
            rowKey={(bill) => bill.id}
            columns={[
              { header: statement.bill, cell: (bill) => <BillCell bill={bill} locale={locale} isStaff /> },
              { header: common.site, cell: (bill) => bill.siteName },
              { header: common.amount, numeric: true, cell: (bill) => format.yen(bill.owedYen) },
              {
                header: common.actions,
                actions: true,
                cell: (bill) => (
                  <>
                    <ButtonLink small variant="secondary" href={`/staff/contracts/${bill.contractId}`}>
                      {words.toContract}
                    </ButtonLink>
                    <ActionButton
                      small
                      action={stopCollectingAction}
                      hidden={{ billId: bill.id }}
                      confirm={words.stopSure}
                    >
                      {words.stop}
                    </ActionButton>
                  </>
                ),
              },
            ]}
          />
          {blocked.length > PAGE_SIZE && <Note>{words.andMore(blocked.length - PAGE_SIZE)}</Note>}
        </Section>
      )}
      <DataTable
        caption={words.debits}
        rows={items.slice(0, PAGE_SIZE)}
        rowKey={({ bill }) => bill.id}
        empty={words.nothingToDebit}
        columns={[
          { header: statement.bill, cell: ({ bill }) => <BillCell bill={bill} locale={locale} isStaff /> },
          { header: common.site, cell: ({ bill }) => bill.siteName },
          { header: words.holder, cell: ({ debit }) => debit.holderKana },
          { header: statement.dueOn, nowrap: true, cell: ({ bill }) => format.day(bill.dueOn) },
          { header: common.amount, numeric: true, cell: ({ debit }) => format.yen(debit.amountYen) },
        ]}
      />
      {items.length > PAGE_SIZE && <Note>{words.andMore(items.length - PAGE_SIZE)}</Note>}
    </>
  );
});
