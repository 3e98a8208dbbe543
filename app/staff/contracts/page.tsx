import { staffPage } from "@/components/layout/pages";
import { SupplyBadge } from "@/components/staff/supply-badge";
import {
  ButtonLink,
  DataTable,
  EmptyState,
  FilterForm,
  Link,
  Noted,
  optionsOf,
  PageHeader,
  Pagination,
  SelectField,
  TextField,
} from "@/components/ui";
import { backOfficeMessages } from "@/lib/i18n/messages/back-office";
import { commonMessages } from "@/lib/i18n/messages/common";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { movingInMessages } from "@/lib/i18n/messages/moving-in";
import { termsMessages } from "@/lib/i18n/messages/terms";
import { searchContracts } from "@/lib/supply/contracts/search-contracts";

export default staffPage(async ({ context, locale, format, query }) => {
  const [words, names, common, terms] = [
    backOfficeMessages[locale],
    recordMessages[locale],
    commonMessages[locale],
    termsMessages[locale],
  ];
  const title = layoutMessages[locale].staffLinks.contracts;
  const found = await searchContracts(context, query);
  const isSearched = Object.values(query).some(Boolean);
  return (
    <>
      <PageHeader
        title={title}
        description={words.whereToAdd}
        actions={
          <>
            <ButtonLink variant="secondary" href="/staff/moving-in">
              {movingInMessages[locale].title}
            </ButtonLink>
            <ButtonLink href="/staff/imports?kind=contracts">{words.importContracts}</ButtonLink>
          </>
        }
      />
      <FilterForm>
        <TextField name="q" label={words.contractSearchHint} type="search" />
        <SelectField name="area" label={names.area} blank options={optionsOf(terms.areas)} />
        <SelectField name="voltage" label={names.voltage} blank options={optionsOf(terms.voltages)} />
        <SelectField
          name="status"
          label={common.status}
          blank
          options={optionsOf({ ...words.statuses, outgrown: words.outgrown })}
        />
      </FilterForm>
      <DataTable
        caption={title}
        rows={found.rows}
        rowKey={(row) => row.contract.id}
        empty={isSearched ? common.noMatches : <EmptyState title={words.noContracts}>{words.howToAdd}</EmptyState>}
        columns={[
          {
            header: common.site,
            cell: ({ contract, site }) => (
              <Noted text={site.name} href={`/staff/contracts/${contract.id}`} note={contract.number} />
            ),
          },
          {
            header: common.customer,
            cell: (row) => <Link href={`/staff/customers/${row.contract.customerId}`}>{row.customerName}</Link>,
          },
          { header: names.area, nowrap: true, cell: (row) => terms.areas[row.site.area] },
          { header: names.voltage, cell: (row) => terms.voltages[row.contract.voltage] },
          {
            header: names.contractKw,
            numeric: true,
            cell: ({ contract, negotiatedKw, menuSize }) =>
              negotiatedKw ? format.kw(negotiatedKw) : contract.sizing ? terms.sizings[contract.sizing] : menuSize,
          },
          {
            header: names.meteringDay,
            numeric: true,
            hideOnPhone: true,
            cell: (row) => names.dayOfMonth(row.contract.meteringDay),
          },
          {
            header: names.supplyStart,
            nowrap: true,
            hideOnPhone: true,
            cell: (row) => format.day(row.contract.supplyStart),
          },
          { header: common.status, nowrap: true, cell: (row) => <SupplyBadge state={row.state} locale={locale} /> },
        ]}
      />
      <Pagination page={found.page} pageSize={found.pageSize} total={found.total} />
    </>
  );
});
