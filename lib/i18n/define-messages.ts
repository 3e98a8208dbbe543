import { formats, type Format } from "./format";
import type { Locale, Text } from "./locale";

type Say = (japanese: string, english: string) => string;

export type Messages<Words> = Record<Locale, Words> & {
  /** One message in every language. */
  text(pick: (words: Words) => string): Text;
};

/**
 * A subject's words, each with Japanese and English side by side. A message with values is a function, so the
 * compiler finds a missing translation, a misspelt key and a wrong argument.
 */
export function defineMessages<Words>(write: (say: Say, format: Format, locale: Locale) => Words): Messages<Words> {
  const ja = write((japanese) => japanese, formats.ja, "ja");
  const en = write((_, english) => english, formats.en, "en");
  return { ja, en, text: (pick) => ({ ja: pick(ja), en: pick(en) }) };
}
