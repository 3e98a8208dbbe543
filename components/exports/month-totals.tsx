import type { ReactNode } from "react";
import { DataTable, Note, Noted, Stat, Stats, type Column } from "@/components/ui";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { billLineMessages } from "@/lib/i18n/messages/bill-lines";
import { billMessages } from "@/lib/i18n/messages/bills";
import { commonMessages } from "@/lib/i18n/messages/common";
import { exportMessages } from "@/lib/i18n/messages/exports";
import type { Amounts, MonthBill, MonthBills, MonthTotals } from "@/lib/service/exports/view-month";

export function MonthStats({ totals: { total }, locale }: { totals: MonthTotals; locale: Locale }): ReactNode {
  const [words, line, f] = [exportMessages[locale], billLineMessages[locale], formats[locale]];
  return (
    <Stats>
      <Stat label={line.amountDue} value={f.yen(total.amountDueYen)} />
      <Stat label={words.tax} value={f.yen(total.taxYen)} />
      <Stat label={words.billCount} value={words.count(total.count)} />
    </Stats>
  );
}

/** The last two columns are left out where they would only repeat the total. */
function amountColumns(rows: readonly Amounts[], total: Amounts | undefined, locale: Locale): Column<Amounts>[] {
  const [words, line] = [exportMessages[locale], billLineMessages[locale]];
  const column = (header: string, yenOf: (amounts: Amounts) => number): Column<Amounts> => ({
    header,
    numeric: true,
    cell: (amounts) => formats[locale].yen(yenOf(amounts)),
    footer: total && formats[locale].yen(yenOf(total)),
  });
  const beyondTotal = [
    column(words.other, (each) => each.amountDueYen - each.totalYen),
    column(line.amountDue, (each) => each.amountDueYen),
  ];
  return [
    column(billMessages[locale].withoutTax, (each) => each.totalYen - each.taxYen),
    column(words.tax, (each) => each.taxYen),
    column(line.total, (each) => each.totalYen),
    ...(rows.some((each) => each.amountDueYen !== each.totalYen) ? beyondTotal : []),
  ];
}

export function TaxTable({ totals: { byRate, total }, locale }: { totals: MonthTotals; locale: Locale }): ReactNode {
  const words = exportMessages[locale];
  const summed = byRate.length > 1 ? total : undefined;
  return (
    <>
      <DataTable<MonthTotals["byRate"][number]>
        caption={billMessages[locale].taxSummary}
        rows={byRate}
        columns={[
          { header: words.taxRate, cell: (row) => `${row.taxRate}%`, footer: summed && commonMessages[locale].total },
          ...amountColumns(byRate, summed, locale),
        ]}
      />
      <Note>{words.taxNote}</Note>
    </>
  );
}

export function MonthTable({ view, locale }: { view: MonthBills; locale: Locale }): ReactNode {
  const [words, common, f] = [billMessages[locale], commonMessages[locale], formats[locale]];
  const kindOf = (bill: MonthBill): string[] => [
    ...(bill.kind === "monthly" ? [] : [words.kinds[bill.kind]]),
    ...(bill.correctsBillId ? [words.corrected] : []),
  ];
  return (
    <DataTable<MonthBill>
      caption={exportMessages[locale].billsOf(view.month)}
      rows={view.bills}
      rowKey={(bill) => bill.id}
      columns={[
        {
          header: common.site,
          footer: common.total,
          cell: (bill) => (
            <Noted text={bill.siteName} href={`/bills/${bill.id}`} note={f.list([bill.number, ...kindOf(bill)])} />
          ),
        },
        { header: words.kwh, numeric: true, hideOnPhone: true, cell: ({ kwh }) => (kwh === null ? "—" : f.kwh(kwh)) },
        ...amountColumns(view.bills, view.total, locale),
      ]}
    />
  );
}
