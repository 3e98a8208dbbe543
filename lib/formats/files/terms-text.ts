import type { Article } from "@/lib/terms/bill/lines";

// Splits the text of supply terms at its articles, and loses none of it.

export interface TermsArticle {
  /** As `anchorOf` gives it for a citation. Absent for what stands between articles. */
  anchor?: string;
  heading: string;
  body: string;
}

type Part = "article" | "appendix" | "supplement";

const PART_OF: Record<string, Part> = { art: "article", sec: "article", app: "appendix", supp: "supplement" };

/** Where in the terms a citation points. None for what lies outside them. */
export function anchorOf(article: Article): string | undefined {
  const [place = "", number] = article.split(".");
  return PART_OF[place] && `${PART_OF[place]}-${number}`;
}

/** A title is short, and is no sentence, no reference within one and no line of the contents with its page number. */
const TITLE = String.raw`(?:\s+[^。]{0,40}[^。、\d\s]|\s*[(【\[][^。]{1,40}[)】\]])?$`;
const ARTICLE = new RegExp(String.raw`^(?:第\s*(\d+)\s*条|Article\s+(\d+)\.?)${TITLE}`, "i");
const APPENDIX = new RegExp(String.raw`^(?:別\s*表\s*第?|Appendix)\s*(\d+)\.?${TITLE}`, "i");
/** Some terms head their articles with a bare number. */
const NUMBERED = /^(\d+)(?:\.\s*|\s+)[^。\d\s](?:[^。]{0,40}[^。、\d\s])?$/;
const OPENS: [RegExp, Part][] = [
  [/^[附付]\s*則$/, "supplement"],
  [/^別\s*表$/, "appendix"],
];

const numberIn = (pattern: RegExp, line: string): number => Number(pattern.exec(line)?.slice(1).find(Boolean));

export function splitTerms(text: string): TermsArticle[] {
  const lines = text.split(/\r\n?|\n/).map((line) => line.replace(/[^\P{Cc}\t]/gu, "").trimEnd());
  const plain = lines.map((line) => line.normalize("NFKC").trim());
  const isBare = !plain.some((line) => numberIn(ARTICLE, line) === 1);
  const opening = isBare ? NUMBERED : ARTICLE;
  // A list of contents without page numbers has the same headings, with nothing between them.
  const nextLine = (index: number): string => plain.slice(index + 1).find(Boolean) ?? "";
  const start = plain.findIndex(
    (line, index) => numberIn(opening, line) === 1 && numberIn(opening, nextLine(index)) !== 2,
  );

  const articles: (Omit<TermsArticle, "body"> & { lines: string[] })[] = [{ heading: "", lines: [] }];
  const reached = { article: 0, appendix: 0, supplement: 0 };
  let current: Part = "article";
  for (const [index, line] of plain.entries()) {
    const heading = lines[index]?.trim() ?? "";
    const isInText = start >= 0 && index >= start;
    const opened = OPENS.find(([pattern]) => isInText && pattern.test(line))?.[1];
    const isAppendix = APPENDIX.test(line);
    const part: Part = isAppendix ? "appendix" : current;
    const number = numberIn(isAppendix ? APPENDIX : opening, line);
    // A bare number also heads paragraphs, so it must be the very next. An article that was struck out leaves a gap.
    const isNext = number === reached[part] + 1 || (!isBare && !isAppendix && number > reached[part]);
    if (opened) {
      current = opened;
      articles.push({ heading, lines: [] });
    } else if (isInText && isNext) {
      reached[part] = number;
      articles.push({ anchor: `${part}-${number}`, heading, lines: [] });
    } else articles.at(-1)?.lines.push(lines[index] ?? "");
  }
  return articles
    .map(({ lines: own, ...article }) => ({ ...article, body: own.join("\n").replace(/^\n+|\n+$/g, "") }))
    .filter(({ heading, body }) => heading + body !== "");
}
