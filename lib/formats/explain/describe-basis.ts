import type { Locale } from "@/lib/i18n/locale";
import { estimateMessages } from "@/lib/i18n/messages/estimates";
import type { Estimate } from "@/lib/service/requests/estimate";
import { EDITIONS, TERMS } from "@/lib/terms/editions";
import { known } from "@/lib/terms/known";
import { nameEdition } from "./explain-bill";

/** The day and the terms that an estimate was worked out on. */
export function describeBasis({ madeOn, edition }: Estimate, locale: Locale): string {
  const terms = TERMS.find((each) => EDITIONS[each].some(({ value }) => value.id === edition));
  return estimateMessages[locale].madeOn(madeOn, nameEdition({ terms: known(terms), edition }, locale));
}
