import type { ReactNode } from "react";
import { customerPage } from "@/components/layout/pages";
import { DeliveryTable } from "@/components/paper/delivery-table";
import { MailingTable } from "@/components/paper/mailing-table";
import { ActionButton, ButtonLink, FilterForm, Note, PageHeader, Section, TextField } from "@/components/ui";
import { commonMessages } from "@/lib/i18n/messages/common";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { paperMessages } from "@/lib/i18n/messages/paper";
import { ALL_SITES } from "@/lib/service/paper/find-ordered";
import { listMailings } from "@/lib/service/paper/list-mailings";
import { searchDeliveries, type Delivery } from "@/lib/service/paper/view-orders";
import { stopPaperAction } from "./actions";

export default customerPage(async ({ context, actor, locale, query }) => {
  const [words, common] = [paperMessages[locale], commonMessages[locale]];
  const deliveries = await searchDeliveries(context, query);
  const mailings = await listMailings(context, query.mailings);
  const mayOrder = actor.role === "administrator";
  const offersAll = mayOrder && !query.q && deliveries.total > 1;

  const stop = (contractId: string, sites: string, label: string): ReactNode => (
    <ActionButton small action={stopPaperAction} hidden={{ contractId }} confirm={words.confirmStop(sites)}>
      {label}
    </ActionButton>
  );
  const start = (contractId: string, label: string): ReactNode => (
    <ButtonLink small variant="secondary" href={`/bills/paper/review?contractId=${contractId}`}>
      {label}
    </ButtonLink>
  );
  const action = ({ contractId, siteName, order }: Delivery): ReactNode =>
    order ? stop(contractId, siteName, words.stop) : start(contractId, words.start);

  return (
    <>
      <PageHeader
        title={words.title}
        description={words.lead}
        breadcrumb={[{ label: layoutMessages[locale].customerLinks.bills, href: "/bills" }]}
      />
      <Section
        title={words.kinds.standing}
        description={words.standingLead}
        actions={
          offersAll && (
            <>
              {deliveries.ordered < deliveries.total && start(ALL_SITES, words.startAll)}
              {deliveries.ordered > 1 && stop(ALL_SITES, words.allSites, words.stopAll)}
            </>
          )
        }
      >
        {(query.q || deliveries.total > deliveries.pageSize) && (
          <FilterForm>
            <TextField name="q" label={common.site} />
          </FilterForm>
        )}
        <DeliveryTable
          deliveries={deliveries}
          locale={locale}
          empty={query.q ? common.noMatches : words.noContracts}
          action={mayOrder ? action : undefined}
        />
        {!mayOrder && <Note>{words.onlyAdministrators}</Note>}
      </Section>
      <Section title={words.history} description={words.copyLead}>
        <MailingTable
          caption={words.history}
          mailings={mailings}
          empty={words.noMailings}
          locale={locale}
          path="/bills"
        />
      </Section>
    </>
  );
});
