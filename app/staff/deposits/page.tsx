import { staffPage } from "@/components/layout/pages";
import { yenOrDash } from "@/components/ledger/cells";
import { returnDay } from "@/components/ledger/deposit-history";
import {
  Alert,
  ButtonLink,
  DataTable,
  FilterForm,
  Link,
  Noted,
  PageHeader,
  Pagination,
  TextField,
} from "@/components/ui";
import { commonMessages } from "@/lib/i18n/messages/common";
import { depositMessages } from "@/lib/i18n/messages/deposits";
import { listDepositsDueBack, searchDeposits } from "@/lib/money/ledger/deposits/view-deposits";

export default staffPage(async ({ context, locale, format, query }) => {
  const [words, common] = [depositMessages[locale], commonMessages[locale]];
  const dueBack = await listDepositsDueBack(context);
  const found = await searchDeposits(context, query);
  return (
    <>
      <PageHeader
        title={words.deposit}
        description={words.lead}
        actions={<ButtonLink href="/staff/deposits/new">{words.ask}</ButtonLink>}
      />
      {dueBack.length > 0 && (
        <Alert tone="warning" title={words.dueBack}>
          {dueBack.map(({ supply: { contract, customer, site }, heldYen }) => (
            <p key={contract.id}>
              <Link href={`/staff/deposits/${contract.id}`}>{`${customer.name} / ${site.name}`}</Link>{" "}
              {format.yen(heldYen)}
            </p>
          ))}
        </Alert>
      )}
      <FilterForm>
        <TextField name="q" label={common.keyword} />
      </FilterForm>
      <DataTable
        caption={words.deposit}
        rows={found.rows}
        rowKey={({ supply }) => supply.contract.id}
        empty={words.none}
        columns={[
          {
            header: common.site,
            cell: ({ supply: { contract, customer, site } }) => (
              <Noted text={site.name} note={customer.name} href={`/staff/deposits/${contract.id}`} />
            ),
          },
          { header: words.returnBy, cell: (deposit) => returnDay(deposit, locale) },
          { header: words.awaited, numeric: true, cell: ({ awaitedYen }) => yenOrDash(awaitedYen, locale) },
          { header: words.held, numeric: true, cell: ({ heldYen }) => <strong>{format.yen(heldYen)}</strong> },
        ]}
      />
      <Pagination page={found.page} pageSize={found.pageSize} total={found.total} />
    </>
  );
});
