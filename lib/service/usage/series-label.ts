import type { Locale } from "@/lib/i18n/locale";
import { termsMessages } from "@/lib/i18n/messages/terms";
import { usageMessages } from "@/lib/i18n/messages/usage";
import { isMenuBand, type SeriesKey } from "./bands";

export function seriesLabel(key: SeriesKey, locale: Locale): string {
  if (isMenuBand(key)) return key.slice("menu:".length);
  return { ...termsMessages[locale].bands, ...usageMessages[locale].series }[key];
}
