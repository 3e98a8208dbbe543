import type { Locale } from "@/lib/i18n/locale";
import { estimateMessages } from "@/lib/i18n/messages/estimates";
import type { Estimate } from "@/lib/service/requests/estimate";
import { termsOfEdition } from "@/lib/terms/editions";
import { nameEdition } from "./explain-bill";

/** The day and the terms that an estimate was worked out on. */
export function describeBasis({ madeOn, edition }: Estimate, locale: Locale): string {
  return estimateMessages[locale].madeOn(madeOn, nameEdition({ terms: termsOfEdition(edition), edition }, locale));
}
