import type { ReactNode } from "react";
import { DataTable, FilterForm, Link, Pagination, Section, TextField, type Column } from "@/components/ui";
import type { Locale } from "@/lib/i18n/locale";
import { commonMessages } from "@/lib/i18n/messages/common";
import { usageMessages } from "@/lib/i18n/messages/usage";
import type { Page } from "@/lib/platform/use-case/paging";
import type { FormValues } from "@/lib/web";
import { withQuery } from "@/lib/web/query";

interface SiteListProps<Row> {
  page: Page<unknown>;
  rows: readonly Row[];
  /** The page that a site's name leads to, and the parts of the query that go along. */
  path: string;
  kept?: Record<string, string>;
  query: FormValues;
  description?: string;
  columns: readonly Column<Row>[];
  locale: Locale;
}

/** Fewer are taken in at a glance. */
const SEARCH_FROM = 16;

export function SiteList<Row extends { id: string; name: string }>(props: SiteListProps<Row>): ReactNode {
  const { page, rows, path, kept, query, description, columns, locale } = props;
  const [words, common] = [usageMessages[locale], commonMessages[locale]];
  const name: Column<Row> = {
    header: common.site,
    cell: (site) => <Link href={withQuery(path, { siteId: site.id, ...kept })}>{site.name}</Link>,
  };
  return (
    <Section title={words.bySite} description={description}>
      {(page.total >= SEARCH_FROM || query.q) && (
        <FilterForm hidden={kept}>
          <TextField name="q" label={words.findSite} />
        </FilterForm>
      )}
      <DataTable
        caption={words.bySite}
        rows={rows}
        empty={query.q ? common.noMatches : words.noSites}
        columns={[name, ...columns]}
      />
      {page.total > page.pageSize && <Pagination page={page.page} pageSize={page.pageSize} total={page.total} />}
    </Section>
  );
}
