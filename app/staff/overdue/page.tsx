import type { ReactNode } from "react";
import { staffPage } from "@/components/layout/pages";
import { BillCell, yenOrDash } from "@/components/ledger/cells";
import { accountPath } from "@/components/ledger/paths";
import { DataTable, FilterForm, Noted, PageHeader, Pagination, Stat, Stats, Tabs, TextField } from "@/components/ui";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { commonMessages } from "@/lib/i18n/messages/common";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { paymentMessages } from "@/lib/i18n/messages/payments";
import { statementMessages } from "@/lib/i18n/messages/statement";
import {
  AGES,
  searchOverdueBills,
  searchOverdueCustomers,
  type Age,
  type OverdueBill,
  type OverdueCustomer,
} from "@/lib/money/ledger/view-overdue";
import { loadSteps } from "@/lib/money/reminders/find-due";
import { listToApprove } from "@/lib/money/reminders/manage-collection";
import { isStaff } from "@/lib/platform/use-case/guards";
import type { Page } from "@/lib/platform/use-case/paging";
import { withQuery } from "@/lib/web";
import { StepsForm, ToApprove } from "./reminder-sections";

const AGE_NAMES = Object.keys(AGES) as Age[];

function ByCustomer({ found, locale }: { found: Page<OverdueCustomer>; locale: Locale }): ReactNode {
  const [words, common] = [paymentMessages[locale], commonMessages[locale]];
  return (
    <>
      <DataTable<OverdueCustomer>
        caption={words.byCustomer}
        rows={found.rows}
        rowKey={(row) => row.id}
        empty={words.nothingOverdue}
        columns={[
          {
            header: common.customer,
            cell: (row) => (
              <Noted
                text={row.name}
                href={accountPath(row.id)}
                note={`${statementMessages[locale].openCount(row.count)} ${row.phone}`}
              />
            ),
          },
          ...AGE_NAMES.map((age) => ({
            header: words.ages[age],
            numeric: true,
            cell: (row: OverdueCustomer) => yenOrDash(row[age], locale),
          })),
          { header: common.total, numeric: true, cell: (row) => <strong>{formats[locale].yen(row.totalYen)}</strong> },
        ]}
      />
      <Pagination page={found.page} pageSize={found.pageSize} total={found.total} />
    </>
  );
}

function ByBill({ found, locale }: { found: Page<OverdueBill>; locale: Locale }): ReactNode {
  const [words, statement, records, f] = [
    paymentMessages[locale],
    statementMessages[locale],
    recordMessages[locale],
    formats[locale],
  ];
  return (
    <>
      <DataTable
        caption={words.byBill}
        rows={found.rows}
        rowKey={(bill) => bill.id}
        empty={words.nothingOverdue}
        columns={[
          {
            header: commonMessages[locale].site,
            cell: (bill) => <Noted text={bill.siteName} note={bill.customerName} href={accountPath(bill.customerId)} />,
          },
          { header: statement.bill, nowrap: true, cell: (bill) => <BillCell bill={bill} locale={locale} isStaff /> },
          {
            header: statement.dueOn,
            nowrap: true,
            cell: (bill) => <Noted text={f.day(bill.dueOn)} note={words.daysLate(bill.daysLate)} />,
          },
          { header: records.paymentMethod, cell: (bill) => records.paymentMethods[bill.method] },
          { header: statement.owed, numeric: true, cell: (bill) => <strong>{f.yen(bill.overdueYen)}</strong> },
          { header: statement.interestSoFar, numeric: true, cell: (bill) => yenOrDash(bill.interestSoFarYen, locale) },
        ]}
      />
      <Pagination page={found.page} pageSize={found.pageSize} total={found.total} />
    </>
  );
}

export default staffPage(async ({ context, locale, format, query }) => {
  const [words, common] = [paymentMessages[locale], commonMessages[locale]];
  const title = layoutMessages[locale].staffLinks.overdue;
  const list =
    query.view === "bills"
      ? ({ view: "bills", found: await searchOverdueBills(context, query) } as const)
      : ({ view: "customers", found: await searchOverdueCustomers(context, query) } as const);
  const {
    view,
    found: { totals },
  } = list;
  return (
    <>
      <PageHeader title={title} description={words.overdueLead} />
      <Stats>
        <Stat
          label={common.total}
          value={format.yen(totals.totalYen)}
          tone={totals.totalYen > 0 ? "danger" : "neutral"}
        />
        {AGE_NAMES.map((age) => (
          <Stat key={age} label={words.ages[age]} value={format.yen(totals[age])} />
        ))}
      </Stats>
      <ToApprove due={await listToApprove(context)} isApprover={isStaff(context, "approver")} locale={locale} />
      <Tabs
        label={title}
        tabs={[
          {
            label: words.byCustomer,
            href: withQuery("/staff/overdue", { q: query.q }),
            current: view === "customers",
            count: totals.customers,
          },
          {
            label: words.byBill,
            href: withQuery("/staff/overdue", { q: query.q, view: "bills" }),
            current: view === "bills",
            count: totals.count,
          },
        ]}
      />
      <FilterForm hidden={{ view }}>
        <TextField name="q" label={common.customer} />
      </FilterForm>
      {list.view === "bills" ? (
        <ByBill found={list.found} locale={locale} />
      ) : (
        <ByCustomer found={list.found} locale={locale} />
      )}
      {isStaff(context, "administrator") && <StepsForm steps={await loadSteps(context.db)} locale={locale} />}
    </>
  );
});
