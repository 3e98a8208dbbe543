import type { ReactNode } from "react";
import {
  DataTable,
  DateField,
  DownloadLink,
  FilterForm,
  Noted,
  Pagination,
  Section,
  SelectField,
} from "@/components/ui";
import { formats } from "@/lib/i18n/format";
import { commonMessages } from "@/lib/i18n/messages/common";
import { statementMessages } from "@/lib/i18n/messages/statement";
import { describeEntry } from "@/lib/money/ledger/describe-entry";
import type { SiteBalance } from "@/lib/money/ledger/view-balances";
import type { StatementRow } from "@/lib/money/ledger/view-statement";
import type { Page } from "@/lib/platform/use-case/paging";
import { billPath, type Viewer } from "./paths";

interface StatementProps extends Viewer {
  statement: Page<StatementRow>;
  sites: readonly SiteBalance[];
  csvHref: string;
}

function Entry({ row, ...viewer }: Viewer & { row: StatementRow }): ReactNode {
  const text = describeEntry(row, viewer.locale);
  const paymentPath = row.paymentId && `${viewer.isStaff ? "/staff" : ""}/payments/${row.paymentId}`;
  // A bill of a site that was another company's has no page for this one.
  const href = row.billId && (row.siteName || viewer.isStaff) ? billPath(viewer, row.billId) : paymentPath;
  return <Noted text={text} href={href} note={row.billNumber && `${row.siteName} / ${row.billNumber}`} />;
}

export function Statement({ statement, sites, csvHref, ...viewer }: StatementProps): ReactNode {
  const { locale } = viewer;
  const [words, common, f] = [statementMessages[locale], commonMessages[locale], formats[locale]];
  return (
    <Section
      id="statement"
      title={words.title}
      description={words.balanceHelp}
      actions={<DownloadLink href={csvHref}>{words.csv}</DownloadLink>}
    >
      <FilterForm>
        <SelectField
          name="siteId"
          label={common.site}
          blank
          options={sites.map(({ id, name }) => ({ value: id, label: name }))}
        />
        <DateField name="from" label={words.from} />
        <DateField name="to" label={words.to} />
      </FilterForm>
      <DataTable
        caption={words.title}
        rows={statement.rows}
        empty={words.noEntries}
        columns={[
          { header: words.entry, cell: (row) => <Entry row={row} {...viewer} /> },
          { header: common.date, nowrap: true, cell: (row) => f.day(row.day) },
          { header: words.charged, numeric: true, cell: (row) => row.yen > 0 && f.yen(row.yen) },
          { header: words.paid, numeric: true, cell: (row) => row.yen < 0 && f.yen(-row.yen) },
          { header: words.balance, numeric: true, cell: (row) => <strong>{f.yen(row.balanceYen)}</strong> },
        ]}
      />
      <Pagination page={statement.page} pageSize={statement.pageSize} total={statement.total} />
    </Section>
  );
}
