import { and, eq, inArray, lt, sql, type SQL } from "drizzle-orm";
import { z } from "zod";
import { imports, type ImportRow, type ImportStatus } from "@/db/schema/imports";
import { Findings } from "@/lib/formats/files/findings";
import type { Text } from "@/lib/i18n/locale";
import { isRefusal } from "@/lib/i18n/refusal";
import { defineJob, type Job } from "@/lib/platform/jobs/define-job";
import { enqueueAll } from "@/lib/platform/jobs/enqueue";
import { inTransaction, type Actor, type Context } from "@/lib/platform/use-case/context";
import { lockKind, previewParsed, storeParsed } from "./apply-parsed";
import type { Report } from "./importer";
import { dropFile, keptFile } from "./kept-file";
import { importerOf, readFile, type ParsedFile } from "./read-file";
import { compareChunk, dropStage, loadStage, stageParsed } from "./stage";

export const KEPT_DAYS = 7;

/** Where the bar stands when the file has been read. The rest is for comparing. */
const READ_PERCENT = 80;

const whileIn = (id: string, status: ImportStatus): SQL | undefined =>
  and(eq(imports.id, id), eq(imports.status, status));

/** A job that does nothing unless the import is still in `status`, and refuses the file if it fails. */
function importJob<Payload extends { id: string }>({
  status,
  run,
  ...job
}: Pick<Job<Payload>, "name" | "payload"> & {
  status: ImportStatus;
  run(context: Context, row: ImportRow, payload: Payload): Promise<void>;
}): Job<Payload> {
  const refuse = (context: Context, id: string, problems: Text[]): Promise<void> =>
    ifStillIn(context, { id, status }, async ({ db }) => {
      await db.update(imports).set({ status: "refused", problems, report: null }).where(eq(imports.id, id));
      await dropStage(db, id);
    });
  return defineJob({
    ...job,
    async run(context, payload) {
      const [row] = await context.db.select().from(imports).where(whileIn(payload.id, status));
      if (!row) return;
      try {
        await run({ ...context, actor: row.actor as Actor }, row, payload);
      } catch (error) {
        if (!isRefusal(error)) throw error;
        const problems = error.problems.map(({ text }) => text);
        await refuse(context, row.id, problems);
      }
    },
    onFailure: (context, { id }, reason) => refuse(context, id, [reason]),
  });
}

/** Runs `work` under the import's lock, unless another job has moved the import on. */
function ifStillIn(
  context: Context,
  { id, status }: Pick<ImportRow, "id" | "status">,
  work: (context: Context) => Promise<void>,
): Promise<void> {
  return inTransaction(context, async (inner) => {
    const held = await inner.db.select({ id: imports.id }).from(imports).where(whileIn(id, status)).for("update");
    if (held.length > 0) await work(inner);
  });
}

async function showProgress({ db }: Context, { id, status }: ImportRow, percent: number): Promise<void> {
  await db
    .update(imports)
    .set({ percentDone: sql`greatest(${imports.percentDone}, ${Math.floor(percent)})` })
    .where(whileIn(id, status));
}

async function readKeptFile(context: Context, row: ImportRow): Promise<ParsedFile> {
  const { db } = context;
  const findings = new Findings();
  const onProgress = (percent: number): Promise<void> => showProgress(context, row, (percent * READ_PERCENT) / 100);
  try {
    return await readFile(importerOf(context, row.kind), keptFile(db, row), row.options, onProgress, findings);
  } finally {
    // Above all for a file that is refused, since one of these may be the answer.
    await db.update(imports).set({ choices: findings.choices }).where(whileIn(row.id, row.status));
  }
}

async function finishCheck(context: Context, id: string, parsed: ParsedFile): Promise<void> {
  const report = await previewParsed(context, parsed);
  const status = report.hasChanges ? "ready" : "unchanged";
  await context.db.update(imports).set({ status, report }).where(eq(imports.id, id));
  if (status === "unchanged") await dropFile(context.db, id);
}

const idPayload = z.object({ id: z.guid() });

export const checkImportJob = importJob({
  name: "imports.check",
  payload: idPayload,
  status: "checking",
  async run(context, row) {
    const read = await readKeptFile(context, row);
    await ifStillIn(context, row, async (inner) => {
      const { parsed, parts } = await stageParsed(inner, row.id, read);
      if (parts <= 1) return finishCheck(inner, row.id, parsed);
      const payloads = Array.from({ length: parts }, (_, part) => ({ id: row.id, part }));
      await enqueueAll(inner, compareImportChunkJob, payloads);
    });
  },
});

/** Whichever part is the last writes the report. */
export const compareImportChunkJob = importJob({
  name: "imports.compare-part",
  payload: idPayload.extend({ part: z.int() }),
  status: "checking",
  async run(context, row, { part }) {
    const share = await inTransaction(context, (inner) => compareChunk(inner, row, part));
    await showProgress(context, row, READ_PERCENT + share * (100 - READ_PERCENT));
    if (share < 1) return;
    await ifStillIn(context, row, async (inner) => {
      const parsed = await loadStage(inner, row);
      if (parsed) await finishCheck(inner, row.id, parsed);
    });
  },
});

/** The data, the audit row and the new status commit together, so a killed worker leaves the job to be done whole. */
export const storeImportJob = importJob({
  name: "imports.store",
  payload: idPayload,
  status: "storing",
  run: (context, row) =>
    ifStillIn(context, row, async (inner) => {
      const { db } = inner;
      const parsed =
        (await loadStage(inner, row)) ??
        (await readFile(importerOf(context, row.kind), keptFile(db, row), row.options));
      await lockKind(inner, row.kind);
      const outcome = await storeParsed(inner, parsed, (row.report as Report).counts);
      await db.update(imports).set(outcome).where(eq(imports.id, row.id));
      if (outcome.status !== "ready") await dropFile(db, row.id);
    }),
});

export const discardStaleImportsJob = defineJob({
  name: "imports.discard-stale",
  payload: z.object({}),
  schedule: "daily",
  run: (context) =>
    inTransaction(context, async ({ db, now }) => {
      const before = new Date(now.getTime() - KEPT_DAYS * 86_400_000);
      const stale = await db
        .update(imports)
        .set({ status: "discarded" })
        .where(and(inArray(imports.status, ["ready", "refused"]), lt(imports.createdAt, before)))
        .returning({ id: imports.id });
      for (const { id } of stale) await dropFile(db, id);
    }),
});
