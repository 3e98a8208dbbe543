import { setTimeout as sleep } from "node:timers/promises";
import { importMessages } from "@/lib/i18n/messages/imports";
import { Refusal } from "@/lib/i18n/refusal";
import { drainJobs } from "@/lib/platform/jobs/drain-jobs";
import type { Context } from "@/lib/platform/use-case/context";
import { confirmImport, discardImport } from "./decide-import";
import type { FileImport } from "./import-file";
import type { Report } from "./importer";
import { viewImport, type ImportDetails } from "./view-imports";
import { uploadFile } from "./upload-file";

const LOOK_EVERY_MS = 500;

/** Works the queue, beside any workers, until the import has no job left. */
async function settled(context: Context, id: string, onProgress: FileImport["onProgress"]): Promise<ImportDetails> {
  async function isSettled(): Promise<boolean> {
    const { status, percentDone } = await viewImport(context, id);
    if (status === "checking") await onProgress?.(percentDone);
    return status !== "checking" && status !== "storing";
  }
  const drained = drainJobs(context, { until: isSettled }).then(() => true);
  // One job can read for minutes, so progress cannot wait for its end.
  while (!(await Promise.race([drained, sleep(LOOK_EVERY_MS, false, { ref: false })]))) await isSettled();
  return viewImport(context, id);
}

/** Uploads a file and confirms it, so the same jobs do the work as for one sent on screen. */
export async function importOnQueue(
  context: Context,
  { kind, file, options, onProgress }: FileImport,
): Promise<Report> {
  const input = { ...options, kind, fileName: file.name, sizeBytes: file.size };
  const { id } = await uploadFile(context, input, file.read(0, file.size));
  for (;;) {
    const { status, report, problems } = await settled(context, id, onProgress);
    if (report && (status === "stored" || status === "unchanged")) return report;
    if (status === "ready") await confirmImport(context, { id });
    else if (status === "refused") {
      await discardImport(context, { id });
      throw new Refusal(problems.map((text) => ({ text })));
    } else throw new Refusal(importMessages.text((words) => words.movedOn(status)));
  }
}
