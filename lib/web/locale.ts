import { cookies } from "next/headers";
import { DEFAULT_LOCALE, LOCALES, type Locale } from "@/lib/i18n/locale";
import { LOCALE_COOKIE } from "./names";
import { currentVisit } from "./visit";

async function chosenLocale(): Promise<Locale | undefined> {
  const chosen = (await cookies()).get(LOCALE_COOKIE)?.value;
  return LOCALES.find((locale) => locale === chosen);
}

/** The language chosen in this browser, or else the one saved on the user. */
export async function currentLocale(): Promise<Locale> {
  return (await chosenLocale()) ?? (await currentVisit()).signedIn?.user.locale ?? DEFAULT_LOCALE;
}
