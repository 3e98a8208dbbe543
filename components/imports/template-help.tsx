import type { ReactNode } from "react";
import { Badge, DataTable, DownloadLink, Section } from "@/components/ui";
import { exampleOf, isRequired, type Template } from "@/lib/files/template";
import type { Locale } from "@/lib/i18n/locale";
import { importMessages } from "@/messages/imports";

export function TemplateHelp({
  kind,
  template,
  locale,
}: {
  kind: string;
  template: Template;
  locale: Locale;
}): ReactNode {
  const words = importMessages[locale];
  return (
    <Section
      title={words.template}
      description={words.templateLead}
      actions={<DownloadLink href={`/staff/imports/templates/${kind}`}>{words.downloadTemplate}</DownloadLink>}
    >
      <DataTable
        caption={words.template}
        rows={Object.values(template)}
        columns={[
          {
            header: words.column,
            nowrap: true,
            cell: (column) => (
              <>
                {column.heading[locale]} {isRequired(column) && <Badge tone="info">{words.required}</Badge>}
              </>
            ),
          },
          { header: words.example, cell: (column) => exampleOf(column, locale) },
          {
            header: words.explanation,
            cell: ({ hint, choices }) =>
              [choices?.map((choice) => choice[locale]).join(" / "), hint?.[locale]]
                .filter(Boolean)
                .map((line) => <p key={line}>{line}</p>),
          },
        ]}
      />
    </Section>
  );
}
