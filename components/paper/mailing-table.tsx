import type { ReactNode } from "react";
import type { BillsPath } from "@/components/bills/bill-cells";
import { Badge, DataTable, Link, Note, Noted, Pagination, type Tone } from "@/components/ui";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { billListMessages } from "@/lib/i18n/messages/bill-lists";
import { commonMessages } from "@/lib/i18n/messages/common";
import { paperMessages } from "@/lib/i18n/messages/paper";
import type { Page } from "@/lib/platform/use-case/paging";
import type { Mailing, MailingState } from "@/lib/service/paper/list-mailings";

const TONES: Record<MailingState, Tone> = { waiting: "warning", printing: "info", posted: "success" };

export function MailingStatus({ mailing, locale }: { mailing: Mailing; locale: Locale }): ReactNode {
  return (
    <>
      <Badge tone={TONES[mailing.state]}>{paperMessages[locale].states[mailing.state]}</Badge>
      {mailing.postedOn && <Note>{formats[locale].day(mailing.postedOn)}</Note>}
    </>
  );
}

interface MailingTableProps {
  caption: string;
  mailings: Page<Mailing>;
  empty?: string;
  locale: Locale;
  path: BillsPath;
}

/** Paged by the query's `mailings`. */
export function MailingTable({ caption, mailings, empty, locale, path }: MailingTableProps): ReactNode {
  const [words, common, f] = [paperMessages[locale], commonMessages[locale], formats[locale]];
  const isCustomer = path === "/bills";
  return (
    <>
      <DataTable
        caption={caption}
        rows={mailings.rows}
        rowKey={(row) => row.id}
        empty={empty}
        columns={[
          {
            header: billListMessages[locale].bill,
            cell: (row) => (
              <Noted text={f.billMonth(row.billMonth)} href={`${path}/${row.billId}`} note={row.billNumber} />
            ),
          },
          {
            header: common.site,
            cell: (row) => <Noted text={row.siteName} note={!isCustomer && row.customerName} />,
          },
          {
            header: words.order,
            cell: (row) => (
              <>
                {isCustomer ? (
                  <Link href={`/bills/paper/${row.orderId}`}>{words.kinds[row.kind]}</Link>
                ) : (
                  words.kinds[row.kind]
                )}
                <Note>{row.reference}</Note>
              </>
            ),
          },
          { header: words.queuedOn, nowrap: true, cell: (row) => f.day(row.queuedOn) },
          { header: words.fee, numeric: true, cell: (row) => (row.feeYen ? f.yen(row.feeYen) : words.free) },
          isCustomer && { header: common.status, cell: (row) => <MailingStatus mailing={row} locale={locale} /> },
        ]}
      />
      {mailings.total > mailings.pageSize && (
        <Pagination parameter="mailings" page={mailings.page} pageSize={mailings.pageSize} total={mailings.total} />
      )}
    </>
  );
}
