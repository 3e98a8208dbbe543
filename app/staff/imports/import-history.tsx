import type { ReactNode } from "react";
import {
  DataTable,
  FilterForm,
  Link,
  Note,
  optionsOf,
  Pagination,
  Section,
  SelectField,
  TextField,
} from "@/components/ui";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { commonMessages } from "@/lib/i18n/messages/common";
import { importMessages } from "@/lib/i18n/messages/imports";
import type { ImportLine } from "@/lib/platform/imports/view-imports";
import type { Page } from "@/lib/platform/use-case/paging";
import { ImportStatusBadge } from "./import-status";

interface Props {
  found: Page<ImportLine>;
  kind: string | undefined;
  isSearched: boolean;
  locale: Locale;
}

export function ImportHistory({ found, kind, isSearched, locale }: Props): ReactNode {
  const [words, common] = [importMessages[locale], commonMessages[locale]];
  return (
    <Section id="history" title={words.history}>
      {(isSearched || found.total > found.pageSize) && (
        <FilterForm hidden={kind ? { kind } : {}}>
          <TextField name="q" label={words.searchHint} />
          <SelectField name="status" label={common.status} blank options={optionsOf(words.statuses)} />
        </FilterForm>
      )}
      <DataTable
        caption={words.history}
        rows={found.rows}
        rowKey={(row) => row.id}
        empty={isSearched ? common.noMatches : words.noHistory}
        columns={[
          {
            header: words.file,
            cell: (row) => (
              <>
                <Link href={`/staff/imports/${row.id}`} className="link wrap-anywhere">
                  {row.fileName}
                </Link>
                {!kind && <Note>{row.importer.title[locale]}</Note>}
              </>
            ),
          },
          {
            header: common.status,
            nowrap: true,
            cell: (row) => <ImportStatusBadge status={row.status} locale={locale} />,
          },
          { header: words.result, cell: (row) => row.counts && words.counts(row.counts) },
          { header: words.uploadedAt, nowrap: true, cell: (row) => formats[locale].dateTime(row.createdAt) },
          { header: words.uploadedBy, nowrap: true, cell: (row) => row.uploadedBy || words.system },
        ]}
      />
      <Pagination page={found.page} pageSize={found.pageSize} total={found.total} />
    </Section>
  );
}
