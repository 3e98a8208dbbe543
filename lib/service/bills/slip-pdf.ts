import type { Locale } from "@/lib/i18n/locale";
import { slipMessages } from "@/lib/i18n/messages/slips";
import { makePdf } from "@/lib/platform/runtime/make-pdf";
import { loadRetailer } from "@/lib/platform/settings/load-retailer";
import type { Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { billFileName } from "./bill-file-name";
import type { BillPdf } from "./bill-pdf";
import { type BillView, viewBill } from "./view-bill";

export const needsSlip = ({ current, supersededOn }: BillView): boolean =>
  current.method === "slip" && current.owedYen > 0 && !supersededOn;

/** L6: for a bill that is paid by slip, from the start or since its debit or card payment failed. */
export async function downloadSlipPdf(context: Context, billId: unknown, locale: Locale): Promise<BillPdf> {
  const bill = firstOrNotFound([await viewBill(context, billId)].filter(needsSlip));
  const retailer = await loadRetailer(context.db);
  const { title } = slipMessages[locale];
  const facts = { title: `${title} ${bill.number}`, author: retailer.name, locale, createdAt: context.now };
  return {
    filename: billFileName({ ...bill, amountDueYen: bill.current.owedYen }, locale, { label: title, extension: "pdf" }),
    body: await makePdf({ facts, slip: { bill, retailer, locale } }),
  };
}
