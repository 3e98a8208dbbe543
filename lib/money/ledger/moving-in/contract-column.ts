import type { Column } from "@/lib/formats/files/template";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { commonMessages } from "@/lib/i18n/messages/common";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { openingMessages } from "@/lib/i18n/messages/opening";
import type { Summary } from "@/lib/platform/imports/importer";
import { field } from "@/lib/platform/use-case/fields";
import type { Supply } from "@/lib/supply/contracts/load-supplies";
import { sumWhole } from "@/lib/terms/money";

export const contractColumn = {
  heading: recordMessages.text((t) => t.contractNumber),
  field: field.text(40),
  example: "K2001",
} satisfies Column;

/** With the total, to hold against the earlier system's books. */
export function summarize(locale: Locale, unit: string, added: readonly { supply: Supply; yen: number }[]): Summary {
  const [words, common, format] = [openingMessages[locale], commonMessages[locale], formats[locale]];
  const table = {
    title: words.added(sumWhole(added.map((row) => row.yen))),
    columns: [
      { heading: recordMessages[locale].contractNumber },
      { heading: common.customer },
      { heading: common.site },
      { heading: common.amount, isFigure: true },
    ],
    rows: added.map(({ supply, yen }) => [
      supply.contract.number,
      supply.customer.name,
      supply.site.name,
      format.yen(yen),
    ]),
  };
  return { unit, tables: added.length > 0 ? [table] : [], next: { href: "/staff/moving-in", label: words.toMovingIn } };
}
