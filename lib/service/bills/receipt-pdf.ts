import { eq } from "drizzle-orm";
import { ledgerEntries } from "@/db/schema/ledger";
import type { Locale } from "@/lib/i18n/locale";
import { payingMessages } from "@/lib/i18n/messages/paying";
import { loadAllocations } from "@/lib/money/ledger/allocations";
import { makePdf } from "@/lib/platform/runtime/make-pdf";
import { loadRetailer } from "@/lib/platform/settings/load-retailer";
import type { Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { billFileName } from "./bill-file-name";
import type { BillPdf } from "./bill-pdf";
import { type BillView, viewBill } from "./view-bill";

export const hasReceipt = ({ kind, current }: BillView): boolean => kind !== "opening" && current.status === "paid";

/** For as long as a bill stands paid in full: a payment that is taken back takes its receipt with it. */
export async function downloadReceiptPdf(context: Context, billId: unknown, locale: Locale): Promise<BillPdf> {
  const bill = firstOrNotFound([await viewBill(context, billId)].filter(hasReceipt));
  const paid = await loadAllocations(context.db, eq(ledgerEntries.billId, bill.id));
  const retailer = await loadRetailer(context.db);
  const label = payingMessages[locale].receipt;
  const receivedOn = paid.at(-1)?.paidOn ?? bill.issuedOn;
  const facts = {
    title: `${label} ${bill.number}`,
    author: bill.parties.issuer.name,
    locale,
    createdAt: new Date(`${receivedOn}T00:00+09:00`),
  };
  return {
    filename: billFileName({ ...bill, issuedOn: receivedOn }, locale, { label, extension: "pdf" }),
    body: await makePdf({ facts, receipt: { bill, paid, retailer, locale } }),
  };
}
