import { staffPage } from "@/components/layout/pages";
import { RequestTable } from "@/components/requests/request-table";
import { ButtonLink, FilterForm, PageHeader, Pagination, SelectField, Tabs, TextField } from "@/components/ui";
import { commonMessages } from "@/lib/i18n/messages/common";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { requestMessages } from "@/lib/i18n/messages/requests";
import { REQUEST_KINDS } from "@/lib/service/requests/kinds";
import { countRequestQueue, searchRequests } from "@/lib/service/requests/search-requests";

const TABS = ["open", "closed"] as const;

export default staffPage(async ({ context, locale, query }) => {
  const [words, common] = [requestMessages[locale], commonMessages[locale]];
  const show = TABS.find((tab) => tab === query.show) ?? "open";
  const found = await searchRequests(context, { ...query, show });
  const { toDecide, asked } = await countRequestQueue(context);
  const tabs = TABS.map((tab) => ({
    label: words.tabs[tab],
    href: `/staff/requests?show=${tab}`,
    current: tab === show,
    count: tab === "open" ? toDecide + asked : undefined,
  }));
  const empty = query.q || query.kind ? common.noMatches : show === "open" ? words.queueEmpty : words.none;
  return (
    <>
      <PageHeader
        title={layoutMessages[locale].staffLinks.requests}
        description={words.queueLead}
        actions={<ButtonLink href="/staff/requests/new">{words.enter}</ButtonLink>}
      />
      <Tabs label={words.kind} tabs={tabs} />
      <FilterForm hidden={{ show }}>
        <TextField name="q" label={words.searchHint} />
        <SelectField
          name="kind"
          label={words.kind}
          blank
          options={REQUEST_KINDS.map(({ name, title }) => ({ value: name, label: title[locale] }))}
        />
      </FilterForm>
      <RequestTable
        rows={found.rows}
        root="/staff"
        empty={empty}
        today={show === "open" ? context.today : undefined}
        locale={locale}
      />
      <Pagination page={found.page} pageSize={found.pageSize} total={found.total} />
    </>
  );
});
