import type { Locale } from "@/lib/i18n/locale";
import { billMessages } from "@/lib/i18n/messages/bills";
import { loadBillInputs } from "@/lib/money/billing/stored-inputs";
import type { Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { toCalcJson } from "@/lib/terms/json/codec";
import { billFileName } from "./bill-file-name";
import { viewInvoice } from "./view-bill";

/** Indented, with each day's half hours on one line. */
const readable = (json: unknown): string =>
  JSON.stringify(json, null, 2).replace(/\[\n[\s\d.,"nul-]+\]/g, (list) => list.replace(/\n\s*/g, ""));

/** What a bill was worked out from, in the JSON of `calc`, so that anyone can work it out again. */
export async function downloadBillInputs(
  context: Context,
  billId: unknown,
  locale: Locale,
): Promise<{ filename: string; body: string }> {
  const bill = await viewInvoice(context, billId);
  const input = firstOrNotFound([...(await loadBillInputs(context.db, [bill.id])).values()]);
  return {
    filename: billFileName(bill, locale, { label: billMessages[locale].inputsFile, extension: "json" }),
    body: `${readable(toCalcJson(input))}\n`,
  };
}
