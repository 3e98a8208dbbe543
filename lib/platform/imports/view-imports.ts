import { and, desc, eq, sql } from "drizzle-orm";
import { z } from "zod";
import { IMPORT_STATUSES, imports, type ImportRow } from "@/db/schema/imports";
import { writeTemplate } from "@/lib/formats/files/template";
import type { Locale } from "@/lib/i18n/locale";
import type { Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound, NotFound } from "@/lib/platform/use-case/errors";
import { field } from "@/lib/platform/use-case/fields";
import { isStaff, requireStaff } from "@/lib/platform/use-case/guards";
import { containsText, pageNumber, pageOf, type Page } from "@/lib/platform/use-case/paging";
import { parseId } from "@/lib/platform/use-case/parse-input";
import type { Counts, Importer, Report } from "./importer";
import { findImporter, importerOf } from "./read-file";

export type ImportLine = Pick<ImportRow, "id" | "number" | "fileName" | "status" | "uploadedBy" | "createdAt"> & {
  importer: Importer;
  counts: Counts | null;
};

export type ImportDetails = Omit<ImportRow, "report" | "actor"> & {
  importer: Importer;
  report: Report | null;
  mayDecide: boolean;
};

const searchSchema = z.object({
  q: field.optional(field.text()).catch(undefined),
  status: z.enum(IMPORT_STATUSES).optional().catch(undefined),
  page: pageNumber,
});

/** The kinds that the actor may import. */
export function listImporters(context: Context): Importer[] {
  requireStaff(context);
  return context.wiring.importers.filter(({ role }) => isStaff(context, role));
}

/** Newest first. With a `kind`, only that kind's. */
export async function listImports(context: Context, input: Record<string, unknown>): Promise<Page<ImportLine>> {
  requireStaff(context);
  const { q, status, page } = searchSchema.parse(input);
  const only = findImporter(context, input.kind)?.kind;
  const where = and(
    only ? eq(imports.kind, only) : undefined,
    status && eq(imports.status, status),
    containsText(q, imports.fileName, imports.uploadedBy),
  );
  const { id, number, kind, fileName, uploadedBy, createdAt } = imports;
  const counts = sql<Counts | null>`${imports.report} -> 'counts'`;
  const found = await pageOf(
    context.db
      .select({ id, number, kind, fileName, status: imports.status, uploadedBy, createdAt, counts })
      .from(imports)
      .where(where)
      .orderBy(desc(number)),
    { page, total: await context.db.$count(imports, where), pageSize: 20 },
  );
  return { ...found, rows: found.rows.map((row) => ({ ...row, importer: importerOf(context, row.kind) })) };
}

export async function viewImport(context: Context, id: unknown): Promise<ImportDetails> {
  requireStaff(context);
  const row = firstOrNotFound(
    await context.db
      .select()
      .from(imports)
      .where(eq(imports.id, parseId(id))),
  );
  const importer = importerOf(context, row.kind);
  return { ...row, importer, report: row.report as Report | null, mayDecide: isStaff(context, importer.role) };
}

export function getTemplate(context: Context, kind: unknown, locale: Locale): { filename: string; body: string } {
  requireStaff(context);
  const importer = findImporter(context, kind);
  const body = importer?.template ? writeTemplate(importer.template, locale) : importer?.layouts?.sample(locale);
  if (!importer || body === undefined) throw new NotFound("No such template");
  return { filename: `${importer.kind}-template.csv`, body };
}
