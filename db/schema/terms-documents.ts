import { jsonb, pgTable, text, unique } from "drizzle-orm/pg-core";
import { column } from "@/db/columns";
import type { TermsArticle } from "@/lib/formats/files/terms-text";

/** The supply terms as customers read them, from the day on which each edition takes effect. */
export const termsDocuments = pgTable(
  "terms_documents",
  {
    id: column.id(),
    terms: text({ enum: ["high-voltage", "low-voltage"] }).notNull(),
    fromDay: column.day().notNull(),
    /** An edition has a PDF, a text, or both. */
    pdf: column.bytes(),
    articles: jsonb().$type<TermsArticle[]>(),
    createdAt: column.createdAt(),
  },
  (table) => [unique().on(table.terms, table.fromDay)],
);
