import type { ReactNode } from "react";
import { Alert, DataTable, Link, Section, Stat, Stats, type Column } from "@/components/ui";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { commonMessages } from "@/lib/i18n/messages/common";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { statementMessages } from "@/lib/i18n/messages/statement";
import type { Balances, SiteBalance } from "@/lib/money/ledger/view-balances";
import { sumWhole } from "@/lib/terms/money";
import { withQuery } from "@/lib/web";
import { BillCell, DueCell, yenOrDash } from "./cells";
import type { Viewer } from "./paths";

export function BalanceStats({ balances, locale }: { balances: Balances; locale: Locale }): ReactNode {
  const [words, f] = [statementMessages[locale], formats[locale]];
  const { open, owedYen, overdueYen, creditYen, installmentYen, depositYen, interestToBillYen } = balances;
  const interestYen = sumWhole(open.map((bill) => bill.interestSoFarYen));
  return (
    <>
      <Stats>
        <Stat label={words.owed} value={f.yen(owedYen)} note={words.openCount(open.length)} />
        <Stat
          label={words.overdue}
          value={f.yen(overdueYen)}
          tone={overdueYen > 0 ? "danger" : "neutral"}
          note={interestYen > 0 && words.interestSoFarNote(interestYen)}
        />
        {creditYen > 0 && <Stat label={words.credit} value={f.yen(creditYen)} tone="success" note={words.creditNote} />}
        {installmentYen !== 0 && (
          <Stat label={words.installmentBalance} value={f.yen(installmentYen)} note={words.installmentNote} />
        )}
        {depositYen > 0 && <Stat label={words.depositHeld} value={f.yen(depositYen)} />}
      </Stats>
      {interestToBillYen > 0 && <Alert>{words.interestToBill(interestToBillYen)}</Alert>}
    </>
  );
}

const BILLS_SHOWN = 12;

export function OpenBills({
  balances: { open },
  allHref,
  ...viewer
}: Viewer & { balances: Balances; allHref: string }): ReactNode {
  const { locale } = viewer;
  const [words, records, f] = [statementMessages[locale], recordMessages[locale], formats[locale]];
  return (
    <Section
      title={words.openBills}
      actions={open.length > BILLS_SHOWN && <Link href={allHref}>{words.moreOpenBills(open.length)}</Link>}
    >
      <DataTable
        caption={words.openBills}
        rows={open.toSorted((a, b) => a.dueOn.localeCompare(b.dueOn)).slice(0, BILLS_SHOWN)}
        rowKey={(bill) => bill.id}
        empty={words.nothingOpen}
        columns={[
          { header: words.bill, cell: (bill) => <BillCell bill={bill} {...viewer} /> },
          { header: commonMessages[locale].site, cell: (bill) => bill.siteName },
          {
            header: words.dueOn,
            nowrap: true,
            cell: (bill) => <DueCell dueOn={bill.dueOn} isOverdue={bill.isOverdue} locale={locale} />,
          },
          { header: records.paymentMethod, cell: (bill) => records.paymentMethods[bill.method] },
          { header: words.amountDue, numeric: true, hideOnPhone: true, cell: (bill) => f.yen(bill.amountDueYen) },
          { header: words.owed, numeric: true, cell: (bill) => <strong>{f.yen(bill.owedYen)}</strong> },
          open.some((bill) => bill.interestSoFarYen > 0) && {
            header: words.interestSoFar,
            numeric: true,
            cell: (bill) => yenOrDash(bill.interestSoFarYen, locale),
          },
        ]}
      />
    </Section>
  );
}

export function SiteBalances({ balances, locale }: { balances: Balances; locale: Locale }): ReactNode {
  const [words, common] = [statementMessages[locale], commonMessages[locale]];
  const figure = (header: string, name: Exclude<keyof SiteBalance, "id" | "name">): Column<SiteBalance> => ({
    header,
    numeric: true,
    cell: (site) => yenOrDash(site[name], locale),
    footer: formats[locale].yen(balances[name]),
  });
  return (
    <DataTable
      caption={words.bySite}
      rows={balances.sites}
      rowKey={(site) => site.id}
      empty={words.noEntries}
      columns={[
        {
          header: common.site,
          cell: (site) => <Link href={`${withQuery("/payments", { siteId: site.id })}#statement`}>{site.name}</Link>,
          footer: common.total,
        },
        figure(words.owed, "owedYen"),
        figure(words.overdue, "overdueYen"),
        balances.installmentYen !== 0 && figure(words.installmentBalance, "installmentYen"),
        balances.depositYen > 0 && figure(words.depositHeld, "depositYen"),
      ]}
    />
  );
}
