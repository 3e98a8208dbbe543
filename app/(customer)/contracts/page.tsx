import { customerPage } from "@/components/layout/pages";
import { DataTable, FilterForm, Note, Noted, PageHeader, Pagination, TextField } from "@/components/ui";
import { commonMessages } from "@/lib/i18n/messages/common";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { ownContractMessages } from "@/lib/i18n/messages/own-contracts";
import { termsMessages } from "@/lib/i18n/messages/terms";
import { listContracts } from "@/lib/supply/contracts/list-contracts";
import { standingOf } from "@/lib/supply/contracts/standing";
import { PhaseBadge } from "./phase-badge";

const SEARCHABLE_FROM = 10;

export default customerPage(async ({ context, locale, format, query }) => {
  const [words, common] = [ownContractMessages[locale], commonMessages[locale]];
  const title = layoutMessages[locale].customerLinks.contracts;
  const found = await listContracts(context, query);
  const rows = found.rows.map((row) => ({ ...row, ...standingOf(row, context.today) }));
  const day = (value: string | undefined): string => (value ? format.day(value) : "—");
  return (
    <>
      <PageHeader title={title} description={words.lead} />
      {(found.total >= SEARCHABLE_FROM || query.q) && (
        <FilterForm>
          <TextField name="q" label={common.keyword} placeholder={words.searchHint} />
        </FilterForm>
      )}
      <DataTable
        caption={title}
        rows={rows}
        rowKey={(row) => row.id}
        empty={query.q ? common.noMatches : words.none}
        columns={[
          {
            header: common.site,
            cell: (row) => (
              <Noted
                text={row.siteName}
                href={`/contracts/${row.id}`}
                note={`${row.number} · ${termsMessages[locale].voltages[row.voltage]}`}
              />
            ),
          },
          {
            header: common.status,
            nowrap: true,
            cell: ({ phase, lastSupplyDay }) => (
              <>
                <PhaseBadge phase={phase} locale={locale} />
                {lastSupplyDay && phase !== "withdrawn" && <Note>{format.day(lastSupplyDay)}</Note>}
              </>
            ),
          },
          {
            header: recordMessages[locale].contractKw,
            numeric: true,
            cell: (row) => (row.contractKw ? format.kw(row.contractKw) : (row.menuSize ?? "—")),
          },
          { header: words.termEnd, numeric: true, cell: (row) => day(row.renewal && row.term?.lastDay) },
          {
            header: words.noticeDeadline,
            numeric: true,
            cell: ({ renewal, term }) => (
              <>
                {day(renewal?.endable.noticeDeadline)}
                {renewal && renewal.endable.lastDay !== term?.lastDay && (
                  <Note>{words.toEndOn(renewal.endable.lastDay)}</Note>
                )}
              </>
            ),
          },
        ]}
      />
      <Pagination page={found.page} pageSize={found.pageSize} total={found.total} />
    </>
  );
});
