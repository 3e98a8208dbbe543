import type { Retailer } from "@/db/schema/retailer";
import { billTitle } from "@/lib/formats/explain/describe-bill";
import { BillSheet } from "@/lib/formats/pdf/bill-sheet";
import { renderPdf } from "@/lib/formats/pdf/render-pdf";
import type { Locale } from "@/lib/i18n/locale";
import { billMessages } from "@/lib/i18n/messages/bills";
import { loadRetailer } from "@/lib/platform/settings/load-retailer";
import type { Context } from "@/lib/platform/use-case/context";
import { billFileName } from "./bill-file-name";
import { viewInvoice, type BillView } from "./view-bill";

export interface BillPdf {
  filename: string;
  body: Buffer;
}

export async function renderBillPdf(bill: BillView, retailer: Retailer, locale: Locale): Promise<BillPdf> {
  const facts = {
    title: `${billTitle(bill, locale)} ${bill.number}`,
    author: bill.parties.issuer.name,
    locale,
    createdAt: bill.createdAt,
  };
  return {
    filename: billFileName(bill, locale, { label: billMessages[locale].invoice, extension: "pdf" }),
    body: await renderPdf(facts, <BillSheet bill={bill} retailer={retailer} locale={locale} />),
  };
}

/** Free, however often (H16). */
export async function downloadBillPdf(context: Context, billId: unknown, locale: Locale): Promise<BillPdf> {
  const bill = await viewInvoice(context, billId);
  return renderBillPdf(bill, await loadRetailer(context.db), locale);
}
