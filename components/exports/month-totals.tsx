import type { ReactNode } from "react";
import { DataTable, Note, Noted, Stat, Stats, type Column } from "@/components/ui";
import { DescriptionList } from "@/components/ui/description-list";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { billLineMessages } from "@/lib/i18n/messages/bill-lines";
import { billMessages } from "@/lib/i18n/messages/bills";
import { commonMessages } from "@/lib/i18n/messages/common";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { exportMessages } from "@/lib/i18n/messages/exports";
import {
  type Amounts,
  type MonthBill,
  type MonthBills,
  type MonthTotals,
  OUTSIDE_TAX,
} from "@/lib/service/exports/view-month";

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

/** `outside` are the amounts to show beyond the total. With none, the amount due would only repeat it. */
function amountColumns(
  outside: readonly (typeof OUTSIDE_TAX)[number][],
  total: Amounts | undefined,
  locale: Locale,
): Column<Amounts>[] {
  const [words, line] = [exportMessages[locale], billLineMessages[locale]];
  const column = (header: string, yenOf: (amounts: Amounts) => number): Column<Amounts> => ({
    header,
    numeric: true,
    cell: (amounts) => formats[locale].yen(yenOf(amounts)),
    footer: total && formats[locale].yen(yenOf(total)),
  });
  const beyondTotal = [
    ...outside.map((name) => column(words.outside[name], (each) => each[name])),
    column(line.amountDue, (each) => each.amountDueYen),
  ];
  return [
    column(billMessages[locale].withoutTax, (each) => each.totalYen - each.taxYen),
    column(words.tax, (each) => each.taxYen),
    column(line.total, (each) => each.totalYen),
    ...(outside.length > 0 ? beyondTotal : []),
  ];
}

export function TaxTable({ totals: { byRate, total }, locale }: { totals: MonthTotals; locale: Locale }): ReactNode {
  const words = exportMessages[locale];
  const [line, f] = [billLineMessages[locale], formats[locale]];
  const outside = OUTSIDE_TAX.filter((name) => total[name] !== 0);
  const summed = byRate.length > 1 ? total : undefined;
  return (
    <>
      <DataTable<MonthTotals["byRate"][number]>
        caption={billMessages[locale].taxSummary}
        rows={byRate}
        columns={[
          { header: words.taxRate, cell: (row) => `${row.taxRate}%`, footer: summed && commonMessages[locale].total },
          ...amountColumns([], summed, locale),
        ]}
      />
      {outside.length > 0 && (
        <DescriptionList
          figures
          items={[
            { label: line.total, value: f.yen(total.totalYen) },
            ...outside.map((name) => ({
              label: `${words.outside[name]}${words.outsideWhy[name]}`,
              value: f.yen(total[name]),
            })),
            { label: line.amountDue, value: f.yen(total.amountDueYen), strong: true },
          ]}
        />
      )}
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
            <Noted
              text={bill.siteName}
              href={`/bills/${bill.id}`}
              note={f.list([bill.number, ...kindOf(bill), recordMessages[locale].paymentMethods[bill.method]])}
            />
          ),
        },
        { header: words.kwh, numeric: true, hideOnPhone: true, cell: ({ kwh }) => (kwh === null ? "—" : f.kwh(kwh)) },
        ...amountColumns(
          OUTSIDE_TAX.filter((name) => view.bills.some((bill) => bill[name] !== 0)),
          view.total,
          locale,
        ),
      ]}
    />
  );
}
