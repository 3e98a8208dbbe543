import { count, desc, eq, sql } from "drizzle-orm";
import { z } from "zod";
import { contracts } from "@/db/schema/contracts";
import { termsDocuments } from "@/db/schema/terms-documents";
import type { TermsArticle } from "@/lib/formats/files/terms-text";
import type { Locale } from "@/lib/i18n/locale";
import { termsMessages } from "@/lib/i18n/messages/terms";
import type { Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound, NotFound } from "@/lib/platform/use-case/errors";
import { field } from "@/lib/platform/use-case/fields";
import { isStaff, requireCustomer, visibleTo } from "@/lib/platform/use-case/guards";
import { parseId, type RawInput } from "@/lib/platform/use-case/parse-input";
import { fileNameOf } from "@/lib/service/exports/exported-file";
import type { Day } from "@/lib/terms/calendar";
import { type Terms, TERMS } from "@/lib/terms/editions";

export interface TermsEdition {
  id: string;
  terms: Terms;
  fromDay: Day;
  hasPdf: boolean;
  state: "current" | "coming" | "earlier";
}

export interface TermsView {
  terms: Terms;
  /** The terms that have an edition published. */
  published: Terms[];
  /** Newest first. */
  editions: TermsEdition[];
  shown?: TermsEdition & { articles: TermsArticle[] };
  /** The day asked for, where no edition that early is published. */
  lacksDay?: Day;
}

function requireReader(context: Context): void {
  if (!isStaff(context)) requireCustomer(context);
}

const querySchema = z.object({
  terms: field.optional(field.choice(TERMS)).catch(undefined),
  on: field.optional(field.day).catch(undefined),
});

/** The edition in force on a day, by default today's of the terms that the reader has most contracts under. */
export async function viewTerms(context: Context, query: RawInput): Promise<TermsView> {
  requireReader(context);
  const { db, today } = context;
  const asked = querySchema.parse(query);
  const { id, fromDay } = termsDocuments;
  const all = await db
    .select({ id, terms: termsDocuments.terms, fromDay, hasPdf: sql<boolean>`${termsDocuments.pdf} is not null` })
    .from(termsDocuments)
    .orderBy(desc(fromDay));
  const [usual] = await db
    .select({ terms: contracts.terms })
    .from(contracts)
    .where(visibleTo(context, contracts))
    .groupBy(contracts.terms)
    .orderBy(desc(count()));
  const terms = asked.terms ?? usual?.terms ?? "high-voltage";

  const own = all.filter((row) => row.terms === terms);
  const current = own.find((row) => row.fromDay <= today);
  const editions = own.map((row): TermsEdition => ({
    ...row,
    state: row === current ? "current" : row.fromDay > today ? "coming" : "earlier",
  }));
  const inForce = editions.find((row) => row.fromDay <= (asked.on ?? today));
  const shown = inForce ?? editions.at(-1);
  const view = { terms, published: TERMS.filter((each) => all.some((row) => row.terms === each)), editions };
  if (!shown) return view;
  const { articles } = firstOrNotFound(
    await db.select({ articles: termsDocuments.articles }).from(termsDocuments).where(eq(id, shown.id)),
  );
  return { ...view, shown: { ...shown, articles: articles ?? [] }, lacksDay: inForce ? undefined : asked.on };
}

export async function downloadTermsPdf(
  context: Context,
  id: unknown,
  locale: Locale,
): Promise<{ filename: string; body: Buffer }> {
  requireReader(context);
  const { terms, fromDay, pdf } = firstOrNotFound(
    await context.db
      .select()
      .from(termsDocuments)
      .where(eq(termsDocuments.id, parseId(id))),
  );
  if (!pdf) throw new NotFound("No such document");
  return { filename: fileNameOf([termsMessages[locale].terms[terms], fromDay], "pdf"), body: pdf };
}
