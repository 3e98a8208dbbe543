import type { ReactNode } from "react";
import {
  Alert,
  DataTable,
  DateField,
  EmptyState,
  FilterForm,
  Link,
  MonthField,
  Note,
  Noted,
  NumberField,
  optionsOf,
  Pagination,
  SelectField,
  TextField,
} from "@/components/ui";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { billLineMessages } from "@/lib/i18n/messages/bill-lines";
import { billListMessages } from "@/lib/i18n/messages/bill-lists";
import { billMessages } from "@/lib/i18n/messages/bills";
import { commonMessages } from "@/lib/i18n/messages/common";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import type { FoundBills } from "@/lib/service/bills/search-bills";
import { BillAmount, BillLink, BillState, PdfLink, type BillsPath } from "./bill-cells";
import { FoldOnPhone } from "./fold-on-phone";

interface BillSearchProps {
  found: FoundBills;
  locale: Locale;
  path: BillsPath;
}

function SearchForm({ found, locale, path }: BillSearchProps): ReactNode {
  const [words, common] = [billListMessages[locale], commonMessages[locale]];
  const labels = {
    q: words.keyword,
    siteId: common.site,
    month: recordMessages[locale].billMonth,
    status: common.status,
    from: words.issuedFrom,
    to: words.issuedTo,
    minYen: words.minYen,
    maxYen: words.maxYen,
  };
  const named = (name: keyof typeof labels): { name: string; label: string } => ({ name, label: labels[name] });
  const { customerId, contractId } = found.search;
  const owner = contractId ? found.rows[0]?.siteName : found.customerName;
  return (
    <>
      {owner && <Alert action={<Link href={path}>{words.showAll}</Link>}>{words.onlyOf(owner)}</Alert>}
      <FoldOnPhone label={words.filters} startsOpen={found.problems.length > 0}>
        <FilterForm hidden={{ ...(customerId && { customerId }), ...(contractId && { contractId }) }}>
          <TextField {...named("q")} />
          {found.sites.length > 1 && (
            <SelectField
              {...named("siteId")}
              blank
              options={found.sites.map(({ id, name }) => ({ value: id, label: name }))}
            />
          )}
          <MonthField {...named("month")} />
          <SelectField {...named("status")} blank options={optionsOf(words.statusFilters)} />
          <div className="flex flex-wrap gap-3">
            <DateField {...named("from")} />
            <DateField {...named("to")} />
          </div>
          <div className="flex flex-wrap gap-3">
            <NumberField {...named("minYen")} />
            <NumberField {...named("maxYen")} />
          </div>
        </FilterForm>
      </FoldOnPhone>
      {found.problems.length > 0 && (
        <div role="alert">
          <Alert tone="danger" title={common.problemHeading}>
            {found.problems.map(({ field, text }) => (
              <p key={field}>
                {[Object.entries(labels).find(([name]) => name === field)?.[1], text[locale]]
                  .filter(Boolean)
                  .join(": ")}
              </p>
            ))}
          </Alert>
        </div>
      )}
    </>
  );
}

/** The search form and its results, for a customer or for staff. `children` act on the results. */
export function BillSearch({ children, ...props }: BillSearchProps & { children?: ReactNode }): ReactNode {
  const { found, locale, path } = props;
  const [words, billWords, common] = [billListMessages[locale], billMessages[locale], commonMessages[locale]];
  const [f, { sums }] = [formats[locale], found];
  return (
    <>
      <SearchForm {...props} />
      {found.total > 0 && (sums || children) && (
        <div className="flex flex-wrap items-center justify-between gap-3">
          <p className="text-sm">{sums && words.sum(sums.count, sums.amountDueYen, sums.taxYen)}</p>
          {children}
        </div>
      )}
      {found.problems.length === 0 && (
        <DataTable
          caption={words.bill}
          rows={found.rows}
          rowKey={(bill) => bill.id}
          empty={found.isFiltered ? common.noMatches : <EmptyState title={words.none}>{words.noneHelp}</EmptyState>}
          columns={[
            {
              header: words.bill,
              cell: (bill) => (
                <>
                  <BillLink bill={bill} locale={locale} path={path} />
                  <Note>{bill.number}</Note>
                </>
              ),
            },
            {
              header: common.site,
              cell: (bill) => <Noted text={bill.siteName} note={path === "/staff/bills" && bill.customerName} />,
            },
            { header: billWords.issuedOn, nowrap: true, cell: (bill) => f.day(bill.issuedOn) },
            {
              header: billLineMessages[locale].amountDue,
              numeric: true,
              cell: (bill) => <BillAmount bill={bill} locale={locale} />,
            },
            { header: billWords.dueOn, nowrap: true, cell: (bill) => f.day(bill.dueOn) },
            {
              header: recordMessages[locale].paymentMethod,
              cell: (bill) => recordMessages[locale].paymentMethods[bill.method],
            },
            { header: common.status, cell: (bill) => <BillState bill={bill} locale={locale} /> },
            {
              header: common.download,
              actions: true,
              hideOnPhone: true,
              cell: (bill) => <PdfLink bill={bill} locale={locale} path={path} />,
            },
          ]}
        />
      )}
      <Pagination page={found.page} pageSize={found.pageSize} total={found.total} />
    </>
  );
}
