import { and, eq, inArray, lt, type SQL } from "drizzle-orm";
import { z } from "zod";
import { imports, type ImportRow, type ImportStatus } from "@/db/schema/imports";
import type { Text } from "@/lib/i18n/locale";
import { isRefusal } from "@/lib/i18n/refusal";
import { defineJob, type Job } from "@/lib/jobs/define-job";
import { inTransaction, type Actor, type Context } from "@/lib/use-case/context";
import { lockKind, previewReading, storeReading } from "./apply-reading";
import type { Report } from "./importer";
import { dropFile, keptFile } from "./kept-file";
import { importerOf, readFile, type Reading } from "./read-file";

export const KEPT_DAYS = 7;

/** The rest of the bar is for comparing and storing. */
const READING_SHARE = 0.8;

const whileIn = (id: string, status: ImportStatus): SQL | undefined =>
  and(eq(imports.id, id), eq(imports.status, status));

/** A job that reads the kept file and hands it to `finish`. It does nothing unless the import is still in `status`. */
function importJob(
  name: string,
  status: ImportStatus,
  finish: (context: Context, row: ImportRow, reading: Reading) => Promise<void>,
): Job<{ id: string }> {
  async function refuse({ db }: Context, id: string, problems: Text[]): Promise<void> {
    await db.update(imports).set({ status: "refused", problems, report: null }).where(whileIn(id, status));
  }
  return defineJob({
    name,
    payload: z.object({ id: z.guid() }),
    async run(context, { id }) {
      const { db } = context;
      const [row] = await db.select().from(imports).where(whileIn(id, status));
      if (!row) return;
      try {
        const reading = await readFile(importerOf(row.kind), keptFile(db, row), row.options, (percent) =>
          db
            .update(imports)
            .set({ percentDone: Math.floor(percent * READING_SHARE) })
            .where(whileIn(id, status)),
        );
        await finish({ ...context, actor: row.actor as Actor }, row, reading);
      } catch (error) {
        if (!isRefusal(error)) throw error;
        await refuse(
          context,
          id,
          error.problems.map(({ text }) => text),
        );
      }
    },
    onFailure: (context, { id }, reason) => refuse(context, id, [reason]),
  });
}

export const checkImportJob = importJob("imports.check", "checking", async (context, { id }, reading) => {
  const report = await previewReading(context, reading);
  const status = report.hasChanges ? "ready" : "unchanged";
  await inTransaction(context, async ({ db }) => {
    const updated = await db
      .update(imports)
      .set({ status, report })
      .where(whileIn(id, "checking"))
      .returning({ id: imports.id });
    if (status === "unchanged" && updated.length > 0) await dropFile(db, id);
  });
});

/** The data, the audit row and the new status commit together, so a killed worker leaves the job to be done whole. */
export const storeImportJob = importJob("imports.store", "storing", (context, { id, kind, report }, reading) =>
  inTransaction(context, async (inner) => {
    const { db } = inner;
    await lockKind(inner, kind);
    if ((await db.$count(imports, whileIn(id, "storing"))) === 0) return;
    const outcome = await storeReading(inner, reading, (report as Report).counts);
    await db.update(imports).set(outcome).where(eq(imports.id, id));
    if (outcome.status !== "ready") await dropFile(db, id);
  }),
);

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
