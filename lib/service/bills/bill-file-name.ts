import type { Bill } from "@/db/schema/bills";
import type { Locale } from "@/lib/i18n/locale";
import { billMessages } from "@/lib/i18n/messages/bills";
import { fileNameOf } from "@/lib/service/exports/exported-file";

/** Date, amount and issuer come first, so that a folder of bills can be searched as 電子帳簿保存法 asks. */
export function billFileName(bill: Bill, locale: Locale, ending: { label: string; extension: string }): string {
  const parts = [
    bill.issuedOn.replaceAll("-", ""),
    billMessages[locale].fileAmount(bill.amountDueYen),
    bill.parties.issuer.name,
    bill.parties.site.name,
    ending.label,
    bill.number,
  ];
  return fileNameOf(parts, ending.extension);
}
