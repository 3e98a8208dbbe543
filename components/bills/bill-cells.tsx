import type { ReactNode } from "react";
import { DownloadLink, Link, Note } from "@/components/ui";
import { qualified } from "@/lib/formats/explain/explanation";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { billListMessages } from "@/lib/i18n/messages/bill-lists";
import { billMessages } from "@/lib/i18n/messages/bills";
import type { BillSummary } from "@/lib/service/bills/bill-summaries";
import { StatusBadge } from "./status-badge";

/** Staff see the same pages under their own address. */
export type BillsPath = "/bills" | "/staff/bills";

interface CellProps {
  bill: BillSummary;
  locale: Locale;
  path?: BillsPath;
}

export function BillLink({ bill, locale, path = "/bills" }: CellProps): ReactNode {
  const words = billMessages[locale];
  const kind = bill.kind !== "monthly" && words.kinds[bill.kind];
  return (
    <Link href={`${path}/${bill.id}`}>
      {qualified(
        locale,
        formats[locale].billMonth(bill.billMonth),
        kind,
        bill.correctsBillId !== null && words.corrected,
      )}
      <span className="sr-only"> {bill.siteName}</span>
    </Link>
  );
}

export function BillAmount({ bill, locale }: CellProps): ReactNode {
  const amount = formats[locale].yen(bill.amountDueYen);
  if (bill.status === "superseded") return <s className="text-muted">{amount}</s>;
  return <span className="font-medium">{amount}</span>;
}

export function BillState({ bill, locale }: CellProps): ReactNode {
  const isPartlyPaid = bill.owedYen > 0 && bill.owedYen < bill.amountDueYen;
  return (
    <>
      <StatusBadge status={bill.status} locale={locale} />
      {isPartlyPaid && <Note>{billListMessages[locale].owed(bill.owedYen)}</Note>}
    </>
  );
}

export function PdfLink({ bill, locale, path = "/bills" }: CellProps): ReactNode {
  if (bill.kind === "opening") return null;
  return (
    <DownloadLink small href={`${path}/${bill.id}/pdf`} aria-label={billMessages[locale].pdfOf(bill.number)}>
      PDF
    </DownloadLink>
  );
}
