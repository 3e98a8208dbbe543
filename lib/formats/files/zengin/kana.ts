// Names as Japanese banks write them: half-width katakana, capitals, digits and a few signs.

const HALF_WIDTH = new Map(
  Array.from({ length: 0xff9f - 0xff65 }, (_, index) => String.fromCharCode(0xff66 + index)).map((half) => [
    half.normalize("NFKD"),
    half,
  ]),
);
const SMALL_KANA = "ァィゥェォッャュョヮヵヶヰヱ";
const LARGE_KANA = "アイウエオツヤユヨワカケイエ";
const BANK_CHARACTER = /[0-9A-Zｦｱ-ﾟ ().\-/,\\｢｣]/;

/** Converts what can be converted. Kanji and the like stay, for `unbankableCharacters` to find. */
export function toBankKana(name: string): string {
  return name
    .replace(/゛/g, "ﾞ")
    .replace(/゜/g, "ﾟ")
    .normalize("NFKD")
    .toUpperCase()
    .replace(/[ぁ-ゖ]/g, (hiragana) => String.fromCharCode(hiragana.charCodeAt(0) + 0x60))
    .replace(/[ァ-ヶ]/g, (kana) => LARGE_KANA[SMALL_KANA.indexOf(kana)] ?? kana)
    .replace(/[ー‐-―−]/g, "-")
    .replace(/[・。]/g, ".")
    .replace(/[ァ-ン\u3099\u309a]/g, (kana) => HALF_WIDTH.get(kana) ?? kana)
    .replace(/「/g, "｢")
    .replace(/」/g, "｣")
    .replace(/¥/g, "\\")
    .replace(/\s+/g, " ")
    .trim();
}

export const unbankableCharacters = (name: string): string[] => [
  ...new Set([...toBankKana(name)].filter((character) => !BANK_CHARACTER.test(character))),
];

const LEGAL_FORM = "(?:ｶ|ﾕ|ﾒ|ｼ|ﾄﾞ|ｲ|ｻﾞｲ|ｼﾔ|ｼﾕｳ|ｶﾞｸ|ﾌｸ|ﾄｸﾋ|ﾄﾞｸ)";
const ABBREVIATED_FORM = new RegExp(`^\\(?${LEGAL_FORM}\\)|\\(${LEGAL_FORM}(?:\\)|$)`, "g");
const SPELLED_FORM =
  /(?:ｶﾌﾞｼｷ|ﾕｳｹﾞﾝ|ｺﾞｳﾄﾞｳ|ｺﾞｳｼ|ｺﾞｳﾒｲ)ｶﾞ?ｲｼﾔ|(?:ｲﾘﾖｳ|ｶﾞﾂｺｳ|ｼﾔｶｲﾌｸｼ|(?:ｲﾂﾊﾟﾝ|ｺｳｴｷ)?(?:ｼﾔ|ｻﾞｲ)ﾀﾞﾝ)ﾎｳｼﾞﾝ/g;

/** Equal for `ｶ)ﾐﾎﾝｾｲｻｸｼﾖ` and `カブシキガイシャ ミホンセイサクショ`: no legal form, spaces or signs. */
export const payerNameKey = (name: string): string =>
  toBankKana(name)
    .replaceAll(" ", "")
    .replace(ABBREVIATED_FORM, "")
    .replace(SPELLED_FORM, "")
    .replace(/[().\-/,｢｣]/g, "")
    .replaceAll("ｦ", "ｵ");
