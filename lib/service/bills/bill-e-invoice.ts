import type { Database } from "@/db/database";
import type { Retailer } from "@/db/schema/retailer";
import { writeInvoice } from "@/lib/formats/e-invoice/write-invoice";
import type { Locale } from "@/lib/i18n/locale";
import { eInvoiceMessages } from "@/lib/i18n/messages/e-invoice";
import { Refusal } from "@/lib/i18n/refusal";
import { loadRetailer } from "@/lib/platform/settings/load-retailer";
import type { Context } from "@/lib/platform/use-case/context";
import { loadCorporateNumber } from "@/lib/supply/customers/corporate-number";
import { billFileName } from "./bill-file-name";
import { type BillView, viewInvoice } from "./view-bill";

export interface EInvoice {
  filename: string;
  body: string;
}

/** An older bill names its bank but not the codes. The retailer's serve for as long as it has that same account. */
function withBankCodes(bill: BillView, retailer: Retailer): BillView {
  const { bank } = bill.parties;
  const isSame = (["bankName", "branchName", "accountNumber"] as const).every((part) => bank[part] === retailer[part]);
  if (bank.bankCode || !isSame) return bill;
  const { bankCode, branchCode } = retailer;
  return { ...bill, parties: { ...bill.parties, bank: { ...bank, bankCode, branchCode } } };
}

/** Addressed to the customer's present number, so that bills from before it was entered have a file too. */
export async function findEInvoice(
  db: Database,
  bill: BillView,
  retailer: Retailer,
  locale: Locale,
): Promise<EInvoice | undefined> {
  const buyerNumber = await loadCorporateNumber(db, bill.customerId);
  if (!buyerNumber) return undefined;
  return {
    filename: billFileName(bill, locale, { label: eInvoiceMessages[locale].fileLabel, extension: "xml" }),
    body: writeInvoice(withBankCodes(bill, retailer), buyerNumber),
  };
}

export async function downloadEInvoice(context: Context, billId: unknown, locale: Locale): Promise<EInvoice> {
  const bill = await viewInvoice(context, billId);
  const file = await findEInvoice(context.db, bill, await loadRetailer(context.db), locale);
  if (!file) throw new Refusal(eInvoiceMessages.text((t) => `${t.needsNumber} ${t.whoEnters}`));
  return file;
}
