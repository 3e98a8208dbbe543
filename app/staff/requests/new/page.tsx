import type { ReactNode } from "react";
import { KindLinks } from "@/components/requests/request-parts";
import { DataTable, EmptyState, FilterForm, Link, PageHeader, Pagination, Section, TextField } from "@/components/ui";
import { listContracts } from "@/lib/contracts/list-contracts";
import { isOwnNotice } from "@/lib/requests/assess";
import { offerRequests } from "@/lib/requests/draft-request";
import { staffPage, type PageRequest } from "@/lib/web";
import { commonMessages } from "@/messages/common";
import { recordMessages } from "@/messages/contract-records";
import { layoutMessages } from "@/messages/layout";
import { requestMessages } from "@/messages/requests";

async function contractChoice({ context, locale, query }: PageRequest): Promise<ReactNode> {
  const [words, common] = [requestMessages[locale], commonMessages[locale]];
  const found = await listContracts(context, query);
  return (
    <>
      <FilterForm>
        <TextField name="q" label={words.contractSearchHint} />
      </FilterForm>
      <DataTable
        caption={words.chooseContract}
        rows={found.rows}
        rowKey={(row) => row.id}
        empty={common.noMatches}
        columns={[
          {
            header: common.site,
            cell: (row) => <Link href={`/staff/requests/new?contractId=${row.id}`}>{row.siteName}</Link>,
          },
          { header: common.customer, cell: (row) => row.customerName },
          { header: recordMessages[locale].contractNumber, cell: (row) => row.number },
        ]}
      />
      <Pagination page={found.page} pageSize={found.pageSize} total={found.total} />
    </>
  );
}

async function kindChoice({ context, locale, query }: PageRequest): Promise<ReactNode> {
  const words = requestMessages[locale];
  const { supply, kinds } = await offerRequests(context, query.contractId);
  const { customer, site, contract } = supply;
  const groups = [
    { title: words.fromCustomer, kinds: kinds.filter((kind) => !isOwnNotice(kind)) },
    { title: words.fromUs, kinds: kinds.filter(isOwnNotice) },
  ].filter((group) => group.kinds.length > 0);
  return (
    <>
      <p className="font-bold">
        <Link href={`/staff/contracts/${contract.id}`}>
          {words.subject(`${customer.name} ${site.name}`, contract.number)}
        </Link>
      </p>
      {groups.map((group) => (
        <Section key={group.title} title={group.title}>
          <KindLinks kinds={group.kinds} base={`/staff/requests/new/${contract.id}`} locale={locale} />
        </Section>
      ))}
      {groups.length === 0 && <EmptyState title={words.nothingOffered} />}
    </>
  );
}

export default staffPage(async (request) => {
  const words = requestMessages[request.locale];
  const queue = { label: layoutMessages[request.locale].staffLinks.requests, href: "/staff/requests" };
  return (
    <>
      <PageHeader title={words.enter} description={words.enterLead} breadcrumb={[queue]} />
      {await (request.query.contractId ? kindChoice(request) : contractChoice(request))}
    </>
  );
});
