import { imports } from "@/db/schema/imports";
import type { FileSource } from "@/lib/files/source";
import { inTransaction, type Context } from "@/lib/use-case/context";
import { requireStaff } from "@/lib/use-case/guards";
import { lockKind, previewReading, storeReading } from "./apply-reading";
import type { Report } from "./importer";
import { importerOf, optionsToKeep, readFile, type RawOptions } from "./read-file";

export interface FileImport {
  kind: string;
  file: FileSource;
  options?: RawOptions;
  isDryRun?: boolean;
  /** The share of the file that has been read. */
  onProgress?: (percent: number) => unknown;
}

/** Reads and stores a file in this process, all or nothing, by the same steps as an upload that is confirmed. */
export async function importFile(
  context: Context,
  { kind, file, options = {}, isDryRun, onProgress }: FileImport,
): Promise<Report> {
  requireStaff(context);
  const importer = importerOf(kind);
  requireStaff(context, importer.role);
  const reading = await readFile(importer, file, options, onProgress);
  if (isDryRun) return previewReading(context, reading);
  return inTransaction(context, async (inner) => {
    const { db, actor, now } = inner;
    await lockKind(inner, kind);
    const outcome = await storeReading(inner, reading);
    await db.insert(imports).values({
      kind,
      fileName: file.name,
      sizeBytes: file.size,
      options: optionsToKeep(importer, options),
      actor,
      uploadedBy: "name" in actor ? actor.name : "",
      createdAt: now,
      ...outcome,
    });
    return outcome.report;
  });
}
