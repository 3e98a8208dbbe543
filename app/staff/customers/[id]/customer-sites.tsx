import type { ReactNode } from "react";
import { SupplyBadge } from "@/components/staff/supply-badge";
import { ButtonLink, DataTable, FilterForm, Link, Noted, Pagination, Section, TextField } from "@/components/ui";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { backOfficeMessages } from "@/lib/i18n/messages/back-office";
import { commonMessages } from "@/lib/i18n/messages/common";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { termsMessages } from "@/lib/i18n/messages/terms";
import type { CustomerRecord } from "@/lib/supply/customers/view-customers";

const SEARCHED_FROM = 15;

export function CustomerSites({
  record: { customer, sites },
  isSearched,
  locale,
}: {
  record: CustomerRecord;
  isSearched: boolean;
  locale: Locale;
}): ReactNode {
  const [words, names, common] = [backOfficeMessages[locale], recordMessages[locale], commonMessages[locale]];
  const path = `/staff/customers/${customer.id}/sites`;
  return (
    <Section
      title={words.sites}
      actions={
        <ButtonLink small variant="secondary" href={`${path}/new`}>
          {words.newSite}
        </ButtonLink>
      }
    >
      {(isSearched || sites.total >= SEARCHED_FROM) && (
        <FilterForm>
          <TextField name="q" label={common.keyword} type="search" />
        </FilterForm>
      )}
      <DataTable
        caption={words.sites}
        rows={sites.rows}
        rowKey={(site) => site.id}
        empty={isSearched ? common.noMatches : words.noSites}
        columns={[
          {
            header: common.site,
            cell: (site) => <Noted text={site.name} note={site.address} />,
          },
          {
            header: names.supplyPoint,
            nowrap: true,
            cell: (site) => (
              <Noted
                text={formats[locale].supplyPoint(site.supplyPoint)}
                note={termsMessages[locale].areas[site.area]}
              />
            ),
          },
          {
            header: words.contracts,
            nowrap: true,
            cell: (site) =>
              site.contracts.length === 0
                ? common.none
                : site.contracts.map(({ id, number, state }) => (
                    <div key={id} className="py-0.5">
                      <Link href={`/staff/contracts/${id}`}>{number}</Link>{" "}
                      <SupplyBadge state={state} locale={locale} />
                    </div>
                  )),
          },
          {
            header: common.actions,
            actions: true,
            cell: (site) => (
              <>
                {site.contracts.every(({ state }) => state !== "running" && state !== "upcoming") && (
                  <>
                    <ButtonLink small variant="secondary" href={`/staff/contracts/new?siteId=${site.id}`}>
                      {words.newContract}
                    </ButtonLink>
                    <ButtonLink small variant="secondary" href={`/staff/contracts/new/low-voltage?siteId=${site.id}`}>
                      {words.newLowVoltage}
                    </ButtonLink>
                  </>
                )}
                <ButtonLink small variant="quiet" href={`${path}/${site.id}`}>
                  {common.edit}
                </ButtonLink>
              </>
            ),
          },
        ]}
      />
      <Pagination page={sites.page} pageSize={sites.pageSize} total={sites.total} />
    </Section>
  );
}
