import { randomUUID } from "node:crypto";
import { imports } from "@/db/schema/imports";
import type { FileSource } from "@/lib/formats/files/source";
import { actorNameOf, type Context, inTransaction } from "@/lib/platform/use-case/context";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { lockKind, previewParsed, storeParsed } from "./apply-parsed";
import type { Report } from "./importer";
import { importerOf, optionsToKeep, readFile, type RawOptions } from "./read-file";
import { dropStage, stageParsed } from "./stage";

export interface FileImport {
  kind: string;
  file: FileSource;
  options?: RawOptions;
  /** How far the work has come, from 0 to 100. */
  onProgress?: (percent: number) => unknown;
}

/** The steps of an upload that is confirmed, in one transaction and with no queue. A dry run leaves no trace. */
export async function importFile(
  context: Context,
  { kind, file, options = {}, isDryRun, onProgress }: FileImport & { isDryRun?: boolean },
): Promise<Report> {
  requireStaff(context);
  const importer = importerOf(context, kind);
  requireStaff(context, importer.role);
  const read = await readFile(importer, file, options, onProgress);
  return inTransaction(context, async (inner) => {
    const { db, actor, now } = inner;
    const id = randomUUID();
    async function store(): Promise<Report> {
      await lockKind(inner, kind);
      const outcome = await storeParsed(inner, parsed);
      await db.insert(imports).values({
        id,
        kind,
        fileName: file.name,
        sizeBytes: file.size,
        options: optionsToKeep(importer, options),
        actor,
        uploadedBy: actorNameOf(actor),
        createdAt: now,
        ...outcome,
      });
      return outcome.report;
    }
    const { parsed } = await stageParsed(inner, id, read);
    const report = await (isDryRun ? previewParsed(inner, parsed) : store());
    await dropStage(db, id);
    return report;
  });
}
