import type { Retailer } from "@/db/schema/retailer";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { renewalMessages } from "@/lib/i18n/messages/renewals";
import type { NewNotice } from "@/lib/platform/notices/notify";
import { editionOn } from "@/lib/terms/editions";
import type { Supply } from "./load-supplies";

/** Addresses a notice to a contract's users, once for that event and contract. */
export const aboutContract = (
  { contract }: Supply,
  event: string,
  kind: NewNotice["kind"],
): Omit<NewNotice, "title" | "body"> => ({
  key: `${event}:${contract.id}`,
  kind,
  customerId: contract.customerId,
  siteId: contract.siteId,
  link: `/contracts/${contract.id}`,
});

/** H18, H24: what a notice after a renewal or a change must state besides the change itself. */
export function statedFacts({ contract, site }: Supply, retailer: Retailer, locale: Locale): string {
  const [words, f] = [renewalMessages[locale].stated, formats[locale]];
  return [
    words.site + site.name,
    words.supplyPoint + f.supplyPoint(site.supplyPoint),
    words.contractDate + f.day(contract.contractDate),
    (editionOn(contract.terms, contract.supplyStart).soldAsAgent ? words.agent : words.retailer) + retailer.name,
    words.address + retailer.address,
  ].join("\n");
}
