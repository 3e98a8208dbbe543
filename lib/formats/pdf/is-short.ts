/** As many as the narrowest cell of running text holds. */
const LINE_CHARACTERS = 12;
/** A page holds about 55. */
const MOST_LINES = 40;

/**
 * Whether texts, one under another, surely fit on a page. Only then may they be kept together: of a block that must
 * not be split, whatever runs past the page is not printed.
 */
export function isShort(texts: readonly string[], lineCharacters = LINE_CHARACTERS): boolean {
  const lines = texts.flatMap((text) => text.split("\n"));
  return lines.reduce((sum, line) => sum + Math.ceil((line.length || 1) / lineCharacters), 0) <= MOST_LINES;
}

/** For text that runs across the whole page. */
export const PAGE_CHARACTERS = 55;
