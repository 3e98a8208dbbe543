import { staffPage } from "@/components/layout/pages";
import {
  Badge,
  ButtonLink,
  DataTable,
  EmptyState,
  FilterForm,
  Noted,
  PageHeader,
  Pagination,
  TextField,
} from "@/components/ui";
import { backOfficeMessages } from "@/lib/i18n/messages/back-office";
import { commonMessages } from "@/lib/i18n/messages/common";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { searchCustomers } from "@/lib/supply/customers/view-customers";

export default staffPage(async ({ context, locale, format, query }) => {
  const [words, common] = [backOfficeMessages[locale], commonMessages[locale]];
  const title = layoutMessages[locale].staffLinks.customers;
  const found = await searchCustomers(context, query);
  return (
    <>
      <PageHeader
        title={title}
        actions={
          <>
            <ButtonLink variant="secondary" href="/staff/imports?kind=contracts">
              {words.importContracts}
            </ButtonLink>
            <ButtonLink href="/staff/customers/new">{words.newCustomer}</ButtonLink>
          </>
        }
      />
      <FilterForm>
        <TextField name="q" label={words.customerSearchHint} type="search" />
      </FilterForm>
      <DataTable
        caption={title}
        rows={found.rows}
        rowKey={(row) => row.customer.id}
        empty={query.q ? common.noMatches : <EmptyState title={words.noCustomers}>{words.howToAdd}</EmptyState>}
        columns={[
          {
            header: common.customer,
            cell: ({ customer }) => (
              <Noted text={customer.name} href={`/staff/customers/${customer.id}`} note={customer.number} />
            ),
          },
          { header: recordMessages[locale].address, hideOnPhone: true, cell: (row) => row.customer.address },
          { header: words.siteCount, numeric: true, cell: (row) => format.number(row.siteCount) },
          {
            header: words.users,
            numeric: true,
            cell: (row) =>
              row.userCount > 0 ? format.number(row.userCount) : <Badge tone="warning">{words.notInvited}</Badge>,
          },
        ]}
      />
      <Pagination page={found.page} pageSize={found.pageSize} total={found.total} />
    </>
  );
});
