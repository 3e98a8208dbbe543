import { staffPage } from "@/components/layout/pages";
import { yenOrDash } from "@/components/ledger/cells";
import {
  Badge,
  ButtonLink,
  DataTable,
  FilterForm,
  Link,
  Note,
  Noted,
  PageHeader,
  Pagination,
  TextField,
} from "@/components/ui";
import { printedLines } from "@/lib/formats/explain/printed-lines";
import { commonMessages } from "@/lib/i18n/messages/common";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { otherChargeMessages } from "@/lib/i18n/messages/other-charges";
import { statementMessages } from "@/lib/i18n/messages/statement";
import { searchCharges } from "@/lib/money/ledger/other-charges";

export default staffPage(async ({ context, locale, format, query }) => {
  const [words, common, statement] = [otherChargeMessages[locale], commonMessages[locale], statementMessages[locale]];
  const title = layoutMessages[locale].staffLinks.charges;
  const found = await searchCharges(context, query);
  return (
    <>
      <PageHeader
        title={title}
        description={words.lead}
        actions={<ButtonLink href="/staff/charges/new">{words.add}</ButtonLink>}
      />
      <FilterForm>
        <TextField name="q" label={common.keyword} />
      </FilterForm>
      <DataTable
        caption={title}
        rows={found.rows}
        rowKey={(bill) => bill.id}
        empty={query.q ? common.noMatches : words.none}
        columns={[
          {
            header: statement.bill,
            cell: (bill) => (
              <>
                <Link href={`/staff/bills/${bill.id}`}>
                  {format.list(printedLines(bill, locale).map((line) => line.label))}
                </Link>{" "}
                {bill.supersededOn && <Badge tone="neutral">{words.isCancelled}</Badge>}
                <Note>{bill.number}</Note>
              </>
            ),
          },
          {
            header: common.site,
            cell: (bill) => <Noted text={bill.siteName} note={bill.customerName} />,
          },
          { header: statement.dueOn, nowrap: true, cell: (bill) => format.day(bill.dueOn) },
          { header: statement.amountDue, numeric: true, cell: (bill) => format.yen(bill.amountDueYen) },
          { header: statement.owed, numeric: true, cell: (bill) => yenOrDash(bill.owedYen ?? 0, locale) },
        ]}
      />
      <Pagination page={found.page} pageSize={found.pageSize} total={found.total} />
    </>
  );
});
