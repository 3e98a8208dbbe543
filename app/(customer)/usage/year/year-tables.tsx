import type { ReactNode } from "react";
import { DataTable, Noted, Section } from "@/components/ui";
import { kwhText } from "@/lib/formats/files/meter/amounts";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { yearMessages } from "@/lib/i18n/messages/year";
import { CONVERTED } from "@/lib/service/usage/export-year";
import type { MonthUse } from "@/lib/service/usage/load-year";
import type { YearRow } from "@/lib/service/usage/view-year";
import type { Month } from "@/lib/terms/calendar";
import { exact, roundHalfUp, type Digits } from "@/lib/terms/money";

type NamedRow = YearRow & { name: string };

interface TableProps {
  title: string;
  nameHeader: string;
  rows: NamedRow[];
  locale: Locale;
}

/** The screen rounds, and the CSV has three decimals. */
export function figureText(figure: Digits | undefined, decimals: number, locale: Locale, unit = ""): string {
  if (figure === undefined) return yearMessages[locale].missing;
  return `${formats[locale].number(roundHalfUp(exact(figure), decimals).toFixed(decimals))} ${unit}`.trim();
}

export function YearTotals({ title, nameHeader, rows, locale }: TableProps): ReactNode {
  const words = yearMessages[locale];
  return (
    <Section title={title}>
      <DataTable
        phone="grid"
        caption={title}
        rows={rows}
        columns={[
          { header: nameHeader, cell: ({ name }) => name },
          {
            header: words.columns.kwh,
            numeric: true,
            cell: ({ figures, missingMonths }) => (
              <Noted
                text={figureText(figures?.kwh, 0, locale)}
                note={missingMonths > 0 && words.lacks(missingMonths)}
              />
            ),
          },
          ...CONVERTED.map((name) => ({
            header: words.columns[name],
            numeric: true,
            cell: ({ figures }: NamedRow) => figureText(figures?.[name], 1, locale),
          })),
        ]}
      />
    </Section>
  );
}

export function YearMonths({ title, nameHeader, rows, locale, months }: TableProps & { months: Month[] }): ReactNode {
  const cell = (use: MonthUse | undefined): ReactNode => {
    if (typeof use === "number") return figureText(kwhText(use), 0, locale);
    return use === "missing" ? <span className="text-orange-900">{yearMessages[locale].missing}</span> : "—";
  };
  return (
    <Section title={title}>
      <DataTable
        phone="grid"
        caption={title}
        rows={rows}
        columns={[
          { header: nameHeader, cell: ({ name }) => name },
          ...months.map((month, index) => ({
            header: yearMessages[locale].month(month),
            numeric: true,
            cell: (row: NamedRow) => cell(row.months[index]),
          })),
        ]}
      />
    </Section>
  );
}
