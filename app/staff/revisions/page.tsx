import { staffPage } from "@/components/layout/pages";
import { ButtonLink, DataTable, Link, PageHeader, Pagination } from "@/components/ui";
import { commonMessages } from "@/lib/i18n/messages/common";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { revisionMessages } from "@/lib/i18n/messages/revisions";
import { isStaff } from "@/lib/platform/use-case/guards";
import { listRevisions } from "@/lib/service/revisions/view-revisions";
import { RevisionBadge } from "./revision-parts";

export default staffPage(async ({ context, locale, format, query }) => {
  const words = revisionMessages[locale];
  const title = layoutMessages[locale].staffLinks.revisions;
  const found = await listRevisions(context, query);
  return (
    <>
      <PageHeader
        title={title}
        description={words.lead}
        actions={isStaff(context, "approver") && <ButtonLink href="/staff/revisions/new">{words.announce}</ButtonLink>}
      />
      <DataTable
        caption={title}
        rows={found.rows}
        rowKey={(row) => row.id}
        empty={words.none}
        columns={[
          {
            header: words.startsOn,
            nowrap: true,
            cell: (row) => <Link href={`/staff/revisions/${row.id}`}>{format.day(row.startsOn)}</Link>,
          },
          {
            header: commonMessages[locale].status,
            nowrap: true,
            cell: (row) => <RevisionBadge revision={row} today={context.today} locale={locale} />,
          },
          { header: words.contracts, numeric: true, cell: (row) => words.count(row.count) },
          { header: words.announcedOn, nowrap: true, cell: (row) => format.day(row.announcedOn) },
          { header: words.reason, cell: (row) => <span className="line-clamp-2">{row.reason[locale]}</span> },
        ]}
      />
      <Pagination page={found.page} pageSize={found.pageSize} total={found.total} />
    </>
  );
});
