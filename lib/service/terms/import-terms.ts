import { isDeepStrictEqual } from "node:util";
import { and, eq } from "drizzle-orm";
import { termsDocuments } from "@/db/schema/terms-documents";
import { decodeText, UNREADABLE } from "@/lib/formats/files/decode";
import { refusalAt } from "@/lib/formats/files/findings";
import { toMegabytes } from "@/lib/formats/files/limits";
import { type FileSource, readRange } from "@/lib/formats/files/source";
import { splitTerms, type TermsArticle } from "@/lib/formats/files/terms-text";
import { formats } from "@/lib/i18n/format";
import type { Text } from "@/lib/i18n/locale";
import { termsMessages } from "@/lib/i18n/messages/terms";
import { termsDocumentMessages } from "@/lib/i18n/messages/terms-documents";
import { countOutcomes, defineImporter } from "@/lib/platform/imports/importer";
import { field } from "@/lib/platform/use-case/fields";
import { TERMS } from "@/lib/terms/editions";

const words = termsDocumentMessages.text;
const MOST_BYTES = { pdf: 20 * 1024 * 1024, text: 2 * 1024 * 1024 };

type Document = { pdf: Buffer } | { articles: TermsArticle[] };

async function readDocument(file: FileSource): Promise<Document> {
  const isPdf = (await readRange(file, 0, 1024)).includes("%PDF-");
  const mostBytes = MOST_BYTES[isPdf ? "pdf" : "text"];
  const refusal = (text: Text): Error => refusalAt({ file: file.name }, text);
  if (file.size > mostBytes) throw refusal(words((t) => t.tooLarge(toMegabytes(mostBytes))));
  if (isPdf) {
    const pdf = await readRange(file, 0, file.size);
    if (!pdf.subarray(-2048).includes("%%EOF")) throw refusal(words((t) => t.cutShort));
    return { pdf };
  }
  let text = "";
  for await (const piece of decodeText(file.read(0, file.size))) text += piece;
  if (text.includes("\0") || text.includes(UNREADABLE)) throw refusal(words((t) => t.notText));
  const articles = splitTerms(text);
  if (!articles.some(({ anchor }) => anchor)) throw refusal(words((t) => t.noArticles));
  return { articles };
}

const headingsOf = (document: Document): string[] =>
  "articles" in document ? document.articles.flatMap(({ anchor, heading }) => (anchor ? heading : [])) : [];

export const termsImporter = defineImporter({
  kind: "terms",
  title: words((t) => t.title),
  description: words((t) => t.description),
  role: "administrator",
  options: {
    terms: {
      label: words((t) => t.which),
      field: field.optional(field.choice(TERMS)),
      control: TERMS.map((terms, index) => ({
        value: index === 0 ? "" : terms,
        label: termsMessages.text((t) => t.terms[terms]),
      })),
    },
    fromDay: { label: words((t) => t.fromDay), hint: words((t) => t.fromDayHint), field: field.day },
  },
  read: readDocument,
  describe: (document) => ("pdf" in document ? { pdfBytes: document.pdf.length } : { articles: headingsOf(document) }),

  async plan({ db }, document, { options: { terms = "high-voltage", fromDay } }) {
    const [stored] = await db
      .select()
      .from(termsDocuments)
      .where(and(eq(termsDocuments.terms, terms), eq(termsDocuments.fromDay, fromDay)));
    const isSame =
      "pdf" in document ? stored?.pdf?.equals(document.pdf) : isDeepStrictEqual(stored?.articles, document.articles);
    const headings = headingsOf(document);
    return {
      counts: countOutcomes([!stored ? "added" : isSame ? "unchanged" : "changed"]),
      summary(locale) {
        const t = termsDocumentMessages[locale];
        const edition = {
          title: t.unit,
          columns: [{ heading: t.which }, { heading: t.fromDay }],
          rows: [[termsMessages[locale].terms[terms], formats[locale].day(fromDay)]],
        };
        const articles = {
          title: t.found,
          columns: [{ heading: t.heading }],
          rows: headings.map((heading) => [heading]),
        };
        return {
          unit: t.unit,
          tables: headings.length > 0 ? [edition, articles] : [edition],
          next: { href: `/terms?terms=${terms}&on=${fromDay}`, label: t.manage },
        };
      },
      store: () =>
        db
          .insert(termsDocuments)
          .values({ terms, fromDay, ...document })
          .onConflictDoUpdate({ target: [termsDocuments.terms, termsDocuments.fromDay], set: document }),
    };
  },
});
