// A large file between being read and being stored. Call each of these in a transaction.
import { eq, sql } from "drizzle-orm";
import type { Database } from "@/db/database";
import { importStages, type ImportRow } from "@/db/schema/imports";
import { Findings } from "@/lib/formats/files/findings";
import type { Context } from "@/lib/platform/use-case/context";
import { importerOf, parseOptions, type ParsedFile } from "./read-file";

export async function dropStage(db: Database, id: string): Promise<void> {
  await db.delete(importStages).where(eq(importStages.id, id));
}

/** Gives the file as `plan` takes it. A kind with no staging has no parts. */
export async function stageParsed(
  context: Context,
  id: string,
  parsed: ParsedFile,
): Promise<{ parsed: ParsedFile; parts: number }> {
  const { importer, findings, options } = parsed;
  if (!importer.staging) return { parsed, parts: 0 };
  const { db } = context;
  await dropStage(db, id);
  await db.insert(importStages).values({ id, found: {}, warnings: [], parts: 0 });
  const { staged, parts } = await importer.staging.stage(context, id, parsed.found, { options, findings });
  await db
    .update(importStages)
    .set({ found: staged, warnings: findings.warnings, parts })
    .where(eq(importStages.id, id));
  return { parsed: { ...parsed, found: staged }, parts };
}

/** Undefined if it has no stage. It waits for the parts that are being compared, and holds off any others. */
export async function loadStage(context: Context, row: ImportRow): Promise<ParsedFile | undefined> {
  const [stage] = await context.db.select().from(importStages).where(eq(importStages.id, row.id)).for("update");
  if (!stage) return undefined;
  const [importer, findings] = [importerOf(context, row.kind), new Findings()];
  for (const warning of stage.warnings) findings.warn(warning);
  const file = { name: row.fileName, size: row.sizeBytes };
  return { importer, file, found: stage.found, options: parseOptions(importer, row.options), findings };
}

/** Gives the share of the parts that have now been compared. */
export async function compareChunk(context: Context, row: ImportRow, part: number): Promise<number> {
  const { id, parts, comparedParts } = importStages;
  const importer = importerOf(context, row.kind);
  await context.db.select({ id }).from(importStages).where(eq(id, row.id)).for("key share");
  await importer.staging?.compareChunk(context, row.id, part, parseOptions(importer, row.options));
  const [stage] = await context.db
    .update(importStages)
    .set({ comparedParts: sql`array_remove(${comparedParts}, ${part}::int) || ${part}::int` })
    .where(eq(id, row.id))
    .returning({ parts, comparedParts });
  return stage ? stage.comparedParts.length / stage.parts : 0;
}
