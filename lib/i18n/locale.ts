export const LOCALES = ["ja", "en"] as const;
export type Locale = (typeof LOCALES)[number];
export const DEFAULT_LOCALE: Locale = "ja";

/** Words in every language, for when the reader is not yet known: refusals, notices, reports of a job. */
export type Text = Record<Locale, string>;

export const inEachLocale = (write: (locale: Locale) => string): Text => ({ ja: write("ja"), en: write("en") });
