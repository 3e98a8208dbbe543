import type { ReactNode } from "react";
import { staffPage } from "@/components/layout/pages";
import { Disclosure, Link, Note, PageHeader, Section, Subheading } from "@/components/ui";
import { METERS } from "@/db/schema/metering";
import type { Locale } from "@/lib/i18n/locale";
import { importMessages } from "@/lib/i18n/messages/imports";
import type { Importer } from "@/lib/platform/imports/importer";
import { listImporters, listImports } from "@/lib/platform/imports/view-imports";
import { IMPORT_GROUP_NAMES, IMPORT_GROUPS } from "@/lib/wiring/importers";
import { ImportHistory } from "./import-history";
import { OptionFields } from "./option-fields";
import { LayoutsHelp, TemplateHelp } from "./template-help";
import { UploadForm } from "./upload-form";

interface KindsProps {
  importers: readonly Importer[];
  locale: Locale;
}

function KindGroup({ heading, importers, locale }: KindsProps & { heading: string }): ReactNode {
  if (importers.length === 0) return null;
  return (
    <div className="space-y-2">
      <Subheading>{heading}</Subheading>
      <ul className="grid grid-cols-1 gap-3 md:grid-cols-2 xl:grid-cols-3">
        {importers.map(({ kind, title, description }) => (
          <li
            key={kind}
            className="relative space-y-1 rounded-8 border border-line p-4 hover:border-key-900 hover:bg-key-50"
          >
            <Link href={`/staff/imports?kind=${kind}`} className="link font-bold after:absolute after:inset-0">
              {title[locale]}
            </Link>
            <Note>{description[locale]}</Note>
          </li>
        ))}
      </ul>
    </div>
  );
}

function Kinds({ importers, locale }: KindsProps): ReactNode {
  const words = importMessages[locale];
  return (
    <>
      <PageHeader title={words.title} description={words.lead} />
      <Section title={words.chooseKind}>
        {IMPORT_GROUP_NAMES.map((name) => (
          <KindGroup
            key={name}
            heading={words.groups[name]}
            importers={IMPORT_GROUPS[name].filter((importer) => importers.includes(importer))}
            locale={locale}
          />
        ))}
      </Section>
    </>
  );
}

interface UploadProps {
  importer: Importer;
  /** A held bill's link names the meter that lacks readings. */
  meter?: string;
  locale: Locale;
}

function Upload({ importer, meter, locale }: UploadProps): ReactNode {
  const words = importMessages[locale];
  const { kind, title, description, options, template } = importer;
  const needsOptions = Object.values(options ?? {}).some(({ field }) => !field.safeParse("").success);
  return (
    <>
      <PageHeader
        title={words.importOf(title[locale])}
        description={description[locale]}
        breadcrumb={[{ label: words.title, href: "/staff/imports" }]}
      />
      <Section>
        <UploadForm key={kind} kind={kind}>
          {options && (
            <Disclosure summary={words.options} open={needsOptions || meter !== undefined}>
              <OptionFields options={options} values={meter ? { meter } : {}} locale={locale} />
            </Disclosure>
          )}
        </UploadForm>
      </Section>
      <LayoutsHelp importer={importer} locale={locale} />
      {template && <TemplateHelp kind={kind} template={template} locale={locale} />}
    </>
  );
}

export default staffPage(async ({ context, locale, query }) => {
  const importers = listImporters(context);
  const chosen = importers.find(({ kind }) => kind === query.kind);
  const found = await listImports(context, { ...query, kind: chosen?.kind });
  return (
    <>
      {chosen ? (
        <Upload importer={chosen} meter={METERS.find((each) => each === query.meter)} locale={locale} />
      ) : (
        <Kinds importers={importers} locale={locale} />
      )}
      <ImportHistory found={found} kind={chosen?.kind} isSearched={Boolean(query.q || query.status)} locale={locale} />
    </>
  );
});
