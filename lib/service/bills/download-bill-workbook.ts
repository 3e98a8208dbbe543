import { billTitle, versionNotices } from "@/lib/formats/explain/describe-bill";
import { writeBillWorkbook } from "@/lib/formats/workbook/write-bill-workbook";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { billMessages } from "@/lib/i18n/messages/bills";
import { loadBillInputs } from "@/lib/money/billing/stored-inputs";
import type { Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { billFileName } from "./bill-file-name";
import { viewInvoice } from "./view-bill";

/** A bill as live formulas over what it was worked out from. */
export async function downloadBillWorkbook(
  context: Context,
  billId: unknown,
  locale: Locale,
): Promise<{ filename: string; body: Uint8Array }> {
  const bill = await viewInvoice(context, billId);
  const input = firstOrNotFound([...(await loadBillInputs(context.db, [bill.id])).values()]);
  const words = billMessages[locale];
  const heading = [
    billTitle(bill, locale),
    `${words.number} ${bill.number} / ${words.issuedOn} ${formats[locale].day(bill.issuedOn)}`,
    `${bill.parties.recipient.name} / ${bill.parties.site.name}`,
    ...versionNotices(bill, locale).map(({ headline }) => headline),
  ];
  return {
    filename: billFileName(bill, locale, { label: words.inputsFile, extension: "xlsx" }),
    body: await writeBillWorkbook({ input, priced: bill.priced, heading, offset: bill }, locale),
  };
}
