import type { ReactNode } from "react";
import { Badge, DataTable, DescriptionList, DownloadLink, Section } from "@/components/ui";
import { exampleOf, isRequired, type Template } from "@/lib/formats/files/template";
import type { Locale } from "@/lib/i18n/locale";
import { importMessages } from "@/lib/i18n/messages/imports";
import type { Importer } from "@/lib/platform/imports/importer";

function TemplateLink({ kind, locale }: { kind: string; locale: Locale }): ReactNode {
  return (
    <DownloadLink href={`/staff/imports/templates/${kind}`}>{importMessages[locale].downloadTemplate}</DownloadLink>
  );
}

export function LayoutsHelp({
  importer: { kind, layouts },
  locale,
}: {
  importer: Importer;
  locale: Locale;
}): ReactNode {
  return (
    layouts && (
      <Section title={importMessages[locale].layouts} actions={<TemplateLink kind={kind} locale={locale} />}>
        <DescriptionList items={layouts.describe(locale)} />
      </Section>
    )
  );
}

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
      actions={<TemplateLink kind={kind} locale={locale} />}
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
