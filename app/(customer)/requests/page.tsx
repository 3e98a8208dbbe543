import { customerPage } from "@/components/layout/pages";
import { RequestTable } from "@/components/requests/request-table";
import { ButtonLink, EmptyState, PageHeader, Pagination, Tabs } from "@/components/ui";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { requestMessages } from "@/lib/i18n/messages/requests";
import { searchRequests } from "@/lib/service/requests/search-requests";

const TABS = ["all", "open", "closed"] as const;

export default customerPage(async ({ context, locale, query }) => {
  const words = requestMessages[locale];
  const show = TABS.find((tab) => tab === query.show) ?? "all";
  const found = await searchRequests(context, { show, page: query.page });
  return (
    <>
      <PageHeader
        title={layoutMessages[locale].customerLinks.requests}
        description={words.listLead}
        actions={<ButtonLink href="/contracts">{words.newRequest}</ButtonLink>}
      />
      <Tabs
        label={words.kind}
        tabs={TABS.map((tab) => ({ label: words.tabs[tab], href: `/requests?show=${tab}`, current: tab === show }))}
      />
      <RequestTable
        rows={found.rows}
        root=""
        locale={locale}
        empty={<EmptyState title={words.none}>{words.noneHint}</EmptyState>}
      />
      <Pagination page={found.page} pageSize={found.pageSize} total={found.total} />
    </>
  );
});
