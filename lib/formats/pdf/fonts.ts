import { Font } from "@react-pdf/renderer";
import { dependencyPath } from "@/db/app-root";
import type { Locale } from "@/lib/i18n/locale";
import { breakWord } from "./line-breaks";

const MAIN = "BIZ UDPGothic";

/**
 * react-pdf ends every list of fonts with the family of this name, whose built-in face is not embedded and garbles
 * what it lacks. Noto Sans JP takes its place, and draws what the main face has no glyph for, such as ㎾ and 𠮷.
 */
const FALLBACK = "Helvetica";

/** The fallback is loaded only where it is listed. The main face's Latin letters are too wide for running English. */
export const FONT_FAMILIES: Record<Locale, string[]> = { ja: [MAIN, FALLBACK], en: [FALLBACK] };

const weightsOf = (folder: string, name: string): { src: string; fontWeight: number }[] => [
  { src: dependencyPath(`@expo-google-fonts/${folder}/400Regular/${name}_400Regular.ttf`), fontWeight: 400 },
  { src: dependencyPath(`@expo-google-fonts/${folder}/700Bold/${name}_700Bold.ttf`), fontWeight: 700 },
];

/** Asks the library whether this is done, since the web bundle can hold several copies of this module. */
export function registerFonts(): void {
  if (Font.getRegisteredFontFamilies().includes(MAIN)) return;
  Reflect.deleteProperty(Font.getRegisteredFonts(), FALLBACK);
  Font.register({ family: FALLBACK, fonts: weightsOf("noto-sans-jp", "NotoSansJP") });
  Font.register({ family: MAIN, fonts: weightsOf("biz-udpgothic", "BIZUDPGothic") });
  Font.registerHyphenationCallback(breakWord);
}
