import type { ReactNode } from "react";
import { DataTable } from "@/components/ui/data-table";
import { DescriptionList } from "@/components/ui/description-list";
import { Link } from "@/components/ui/link";
import { Columns, Section } from "@/components/ui/section";
import type { Sales } from "@/db/schema/closing";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { closingMessages } from "@/lib/i18n/messages/closing";
import { commonMessages } from "@/lib/i18n/messages/common";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { termsMessages } from "@/lib/i18n/messages/terms";
import { itemsIn } from "@/lib/money/closing/view-month-end";
import type { Month } from "@/lib/terms/calendar";
import { sumWhole } from "@/lib/terms/money";

/** Plain bars, each with its figure beside it, so that the chart is its own table. */
export function SalesTrend({
  trend,
  locale,
}: {
  trend: readonly { month: Month; yen: number }[];
  locale: Locale;
}): ReactNode {
  const f = formats[locale];
  const most = Math.max(1, ...trend.map(({ yen }) => yen));
  return (
    <Section title={closingMessages[locale].trend}>
      <ul className="space-y-1 text-sm">
        {trend.map(({ month, yen }) => (
          <li key={month} className="grid grid-cols-[7.5rem_1fr_8rem] items-center gap-2">
            <Link href={`/staff/payments/month-end?month=${month}`}>{f.month(month)}</Link>
            <svg aria-hidden className="h-3.5 w-full text-navy">
              <rect width={`${(100 * Math.max(0, yen)) / most}%`} height="100%" fill="currentColor" />
            </svg>
            <span className="text-right tabular-nums">{f.yen(yen)}</span>
          </li>
        ))}
      </ul>
    </Section>
  );
}

export function SalesSections({ sales, locale }: { sales: readonly Sales[]; locale: Locale }): ReactNode {
  const [words, terms, f] = [closingMessages[locale], termsMessages[locale], formats[locale]];
  const total = (of: (row: Sales) => number | undefined): number => sumWhole(sales.map((row) => of(row) ?? 0));
  const yen = (name: "salesYen" | "taxYen") =>
    ({
      header: words[name],
      numeric: true,
      cell: (row: Sales) => f.yen(row[name]),
      footer: f.yen(total((row) => row[name])),
    }) as const;
  if (sales.length === 0) return null;
  return (
    <Columns>
      <Section title={words.sales}>
        <DataTable
          caption={words.sales}
          rows={sales}
          columns={[
            {
              header: recordMessages[locale].area,
              cell: (row) => `${terms.areas[row.area]} ${terms.voltages[row.voltage]}`,
              footer: commonMessages[locale].total,
            },
            {
              header: "kWh",
              numeric: true,
              cell: (row) => f.number(row.kwh),
              footer: f.number(total((row) => row.kwh)),
            },
            yen("salesYen"),
            yen("taxYen"),
          ]}
        />
      </Section>
      <Section title={words.byItem}>
        <DescriptionList
          figures
          items={[
            ...itemsIn(sales, locale).map((item) => ({
              label: words.items[item],
              value: f.yen(total((row) => row.items[item])),
            })),
            {
              label: commonMessages[locale].total,
              value: f.yen(total((row) => row.salesYen + row.taxYen)),
              strong: true,
            },
          ]}
        />
      </Section>
    </Columns>
  );
}
