const WIDE = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\u3000-\u303f\uff01-\uff60`;
const OPENING = "（「『【〔〈《［｛(\\[";
const NEVER_FIRST = String.raw`、。，．・：；？！）」』】〕〉》］｝ーｰ々ゝゞヽヾ～〜ぁぃぅぇぉっゃゅょゎァィゥェォッャュョヮヵヶﾞﾟ\p{M})\],.`;

// One wide character, or a run of narrow ones such as a number, with the marks that must stay beside it.
const UNBREAKABLE = new RegExp(`[${OPENING}]*(?:[${WIDE}]|[^${WIDE}]{1,40})[${NEVER_FIRST}]*`, "gu");

/** Where Japanese text may wrap: between characters, with no hyphen, and not before a closing mark or a small kana. */
export const breakWord = (word: string): { string: string; hyphen: null }[] =>
  (word.match(UNBREAKABLE) ?? [word]).map((string) => ({ string, hyphen: null }));
