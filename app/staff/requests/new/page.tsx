import type { ReactNode } from "react";
import { staffPage, type PageRequest } from "@/components/layout/pages";
import { ContractPicker } from "@/components/ledger/pickers";
import { KindLinks } from "@/components/requests/kind-links";
import { EmptyState, Link, PageHeader, Section } from "@/components/ui";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { requestMessages } from "@/lib/i18n/messages/requests";
import { searchContractChoices } from "@/lib/money/ledger/view-accounts";
import { isOwnNotice } from "@/lib/service/requests/assess";
import { offerRequests } from "@/lib/service/requests/draft-request";

async function contractChoice({ context, locale, query }: PageRequest): Promise<ReactNode> {
  const found = await searchContractChoices(context, query);
  return <ContractPicker found={found} hrefOf={(id) => `/staff/requests/new?contractId=${id}`} locale={locale} />;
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
