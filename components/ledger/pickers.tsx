import type { ReactNode } from "react";
import { DataTable, FilterForm, Link, Noted, Pagination, TextField } from "@/components/ui";
import type { HiddenValues } from "@/components/ui/hidden-fields";
import type { Locale } from "@/lib/i18n/locale";
import { commonMessages } from "@/lib/i18n/messages/common";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { otherChargeMessages } from "@/lib/i18n/messages/other-charges";
import { statementMessages } from "@/lib/i18n/messages/statement";
import type { AccountRow, ContractChoice } from "@/lib/money/ledger/view-accounts";
import type { Page } from "@/lib/platform/use-case/paging";
import { yenOrDash } from "./cells";

interface PickerProps<Row> {
  found: Page<Row>;
  hrefOf: (id: string) => string;
  locale: Locale;
}

export function ContractPicker({ found, hrefOf, locale }: PickerProps<ContractChoice>): ReactNode {
  const [words, common] = [otherChargeMessages[locale], commonMessages[locale]];
  return (
    <>
      <FilterForm>
        <TextField name="q" label={words.contractHint} />
      </FilterForm>
      <DataTable
        caption={words.chooseContract}
        rows={found.rows}
        rowKey={(row) => row.id}
        empty={common.noMatches}
        columns={[
          { header: common.site, cell: (row) => <Link href={hrefOf(row.id)}>{row.siteName}</Link> },
          { header: common.customer, cell: (row) => row.customerName },
          { header: recordMessages[locale].contractNumber, cell: (row) => row.number },
        ]}
      />
      <Pagination page={found.page} pageSize={found.pageSize} total={found.total} />
    </>
  );
}

/** `children` are more filters. */
export function AccountPicker({
  found,
  hrefOf,
  locale,
  hidden,
  children,
}: PickerProps<AccountRow> & { hidden?: HiddenValues; children?: ReactNode }): ReactNode {
  const [words, common] = [statementMessages[locale], commonMessages[locale]];
  return (
    <>
      <FilterForm hidden={hidden}>
        <TextField name="q" label={common.customer} />
        {children}
      </FilterForm>
      <DataTable
        caption={common.customer}
        rows={found.rows}
        rowKey={(row) => row.id}
        empty={common.noMatches}
        columns={[
          {
            header: common.customer,
            cell: (row) => <Noted text={row.name} href={hrefOf(row.id)} note={`${row.number} ${row.nameKana}`} />,
          },
          { header: words.owed, numeric: true, cell: (row) => yenOrDash(row.owedYen, locale) },
          { header: words.credit, numeric: true, cell: (row) => yenOrDash(row.creditYen, locale) },
        ]}
      />
      <Pagination page={found.page} pageSize={found.pageSize} total={found.total} />
    </>
  );
}
