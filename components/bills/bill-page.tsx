import type { ReactNode } from "react";
import { type BillMoneyActions, billMoneySections } from "@/components/ledger/bill-money";
import { BillPaperSection } from "@/components/paper/bill-paper";
import { Columns, DownloadLink, PageHeader, Section } from "@/components/ui";
import { BillChangeSection } from "@/components/usage/bill-change";
import { billTitle } from "@/lib/formats/explain/describe-bill";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { billMessages } from "@/lib/i18n/messages/bills";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { payingMessages } from "@/lib/i18n/messages/paying";
import { slipMessages } from "@/lib/i18n/messages/slips";
import type { Context } from "@/lib/platform/use-case/context";
import { isStaff } from "@/lib/platform/use-case/guards";
import { hasReceipt } from "@/lib/service/bills/receipt-pdf";
import { needsSlip } from "@/lib/service/bills/slip-pdf";
import { viewBill } from "@/lib/service/bills/view-bill";
import { loadSpotHours } from "@/lib/service/bills/load-spot-hours";
import { viewBillPaper } from "@/lib/service/paper/view-orders";
import { explainChange } from "@/lib/service/usage/explain-change";
import type { FormAction } from "@/lib/web/form-state";
import { BillEInvoice } from "./bill-e-invoice";
import { BillLines } from "./bill-lines";
import {
  BillAlerts,
  BillHeadline,
  BillParticulars,
  type BillPartProps,
  BillWorkbook,
  TaxAndPayment,
} from "./bill-sections";
import { SpotSection } from "./spot-section";
import { StatusBadge } from "./status-badge";

interface BillPageRequest {
  context: Context;
  locale: Locale;
  params: { id: string };
  query: { compare?: unknown };
}

/** The electronic bill, for its customer and for staff. A page awaits it, so that another's bill is a 404. */
export async function billPage(
  { context, locale, params, query }: BillPageRequest,
  { cancelCopy, ...staffActions }: { cancelCopy: FormAction } & BillMoneyActions,
): Promise<ReactNode> {
  const bill = await viewBill(context, params.id);
  const words = billMessages[locale];
  const path = isStaff(context) ? "/staff/bills" : "/bills";
  const props: BillPartProps = { bill, locale, path };
  const isInvoice = bill.kind !== "opening";
  const paper = await viewBillPaper(context, bill);
  const changes = await explainChange(context, bill);
  const spotHours = await loadSpotHours(context, bill);
  const mayOrder = context.actor.kind === "customer" && context.actor.role === "administrator";
  return (
    <>
      <PageHeader
        title={billTitle(bill, locale)}
        description={
          <>
            <p>{`${bill.parties.recipient.name} / ${bill.parties.site.name}`}</p>
            <p>{`${words.number} ${bill.number} / ${words.issuedOn} ${formats[locale].day(bill.issuedOn)}`}</p>
          </>
        }
        breadcrumb={[{ label: layoutMessages[locale].customerLinks.bills, href: path }]}
        badge={<StatusBadge status={bill.current.status} locale={locale} />}
        actions={
          <>
            {needsSlip(bill) && (
              <DownloadLink href={`${path}/${bill.id}/slip`}>{slipMessages[locale].print}</DownloadLink>
            )}
            {hasReceipt(bill) && (
              <DownloadLink href={`${path}/${bill.id}/receipt`}>{payingMessages[locale].receiptPdf}</DownloadLink>
            )}
            {isInvoice && (
              <DownloadLink variant="primary" href={`${path}/${bill.id}/pdf`}>
                {words.pdf}
              </DownloadLink>
            )}
          </>
        }
      />
      <BillAlerts {...props} />
      <BillHeadline {...props} />
      {isInvoice && (
        <Section title={words.details} description={words.detailsLead}>
          <BillLines bill={bill.priced} offset={bill} locale={locale} />
        </Section>
      )}
      {spotHours && <SpotSection bill={bill.priced} month={spotHours} locale={locale} />}
      <BillChangeSection {...props} changes={changes} compare={query.compare} />
      <TaxAndPayment {...props} />
      {await billMoneySections(context, bill, locale, staffActions)}
      <BillParticulars {...props} />
      {isInvoice && (
        <Columns>
          <BillPaperSection {...props} paper={paper} mayOrder={mayOrder} cancelCopy={cancelCopy} />
          <BillWorkbook {...props} />
        </Columns>
      )}
      {isInvoice && <BillEInvoice {...props} context={context} />}
    </>
  );
}
