import type { Retailer } from "@/db/schema/retailer";
import { billTitle } from "@/lib/formats/explain/describe-bill";
import type { Locale } from "@/lib/i18n/locale";
import { billMessages } from "@/lib/i18n/messages/bills";
import { makePdf } from "@/lib/platform/runtime/make-pdf";
import { loadRetailer } from "@/lib/platform/settings/load-retailer";
import type { Context } from "@/lib/platform/use-case/context";
import { billFileName } from "./bill-file-name";
import { viewInvoice, type BillView } from "./view-bill";

export interface BillPdf {
  filename: string;
  body: Buffer;
}

export async function renderBillPdf(
  bill: BillView,
  retailer: Retailer,
  locale: Locale,
  turn?: { isUnderWay: boolean },
): Promise<BillPdf> {
  const facts = {
    title: `${billTitle(bill, locale)} ${bill.number}`,
    author: bill.parties.issuer.name,
    locale,
    createdAt: bill.createdAt,
  };
  return {
    filename: billFileName(bill, locale, { label: billMessages[locale].invoice, extension: "pdf" }),
    body: await makePdf({ facts, bill: { bill, retailer, locale } }, turn),
  };
}

/** Free, however often (H16). */
export async function downloadBillPdf(context: Context, billId: unknown, locale: Locale): Promise<BillPdf> {
  const bill = await viewInvoice(context, billId);
  return renderBillPdf(bill, await loadRetailer(context.db), locale);
}
