import type { ReactNode } from "react";
import { Alert, ButtonLink, DataTable, Note, Section, Stat, Stats } from "@/components/ui";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { importMessages } from "@/lib/i18n/messages/imports";
import type { Report } from "@/lib/platform/imports/importer";
import { ReportChart } from "./report-chart";

/** Longer cells are sentences, which may wrap. */
const LONGEST_UNBROKEN = 28;

export function MessageList({ messages }: { messages: readonly string[] }): ReactNode {
  return (
    <ul className="list-disc space-y-1 pl-5 wrap-anywhere">
      {messages.map((message, index) => (
        <li key={index}>{message}</li>
      ))}
    </ul>
  );
}

export function ImportReport({ report, locale }: { report: Report; locale: Locale }): ReactNode {
  const words = importMessages[locale];
  const { unit, tables, chart, cautions = [] } = report.summary[locale];
  return (
    <>
      <Stats>
        {(["added", "changed", "unchanged"] as const).map((outcome) => (
          <Stat
            key={outcome}
            label={words.outcomes[outcome]}
            value={formats[locale].number(report.counts[outcome])}
            note={unit}
            tone={outcome === "changed" && report.counts.changed > 0 ? "warning" : "neutral"}
          />
        ))}
      </Stats>
      {cautions.map(({ text, link }) => (
        <Alert
          key={text}
          tone="warning"
          action={
            link && (
              <ButtonLink small variant="secondary" href={link.href}>
                {link.label}
              </ButtonLink>
            )
          }
        >
          {text}
        </Alert>
      ))}
      {report.warnings.length > 0 && (
        <Alert tone="warning" title={words.warnings}>
          <MessageList messages={report.warnings.map((warning) => warning[locale])} />
        </Alert>
      )}
      {chart && (
        <Section title={chart.title}>
          <ReportChart chart={chart} />
        </Section>
      )}
      {tables.map(({ title, columns, rows, totalRows = 0 }) => (
        <Section key={title} title={title}>
          <DataTable
            caption={title}
            rows={rows}
            phone={columns.slice(1).every((column) => column.isFigure) ? "grid" : "cards"}
            columns={columns.map(({ heading, isFigure }, place) => ({
              header: heading,
              numeric: isFigure,
              nowrap: place > 0 && rows.every((row) => (row[place] ?? "").length <= LONGEST_UNBROKEN),
              cell: (row: readonly string[]) => row[place],
            }))}
          />
          {totalRows > rows.length && <Note>{words.firstRows(rows.length, totalRows)}</Note>}
        </Section>
      ))}
    </>
  );
}
