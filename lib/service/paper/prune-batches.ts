import { and, inArray, isNotNull, lt } from "drizzle-orm";
import { z } from "zod";
import { paperBatchChunks, paperBatches } from "@/db/schema/paper";
import { defineJob } from "@/lib/platform/jobs/define-job";
import { addDays } from "@/lib/terms/calendar";

/** Long enough to print again a letter that came back. */
export const PDF_KEPT_DAYS = 60;

/** Deletes the PDFs of posted batches. What went into each envelope, and the bills themselves, stay. */
export const pruneBatchesJob = defineJob({
  name: "paper.prune",
  schedule: "daily",
  payload: z.object({}),
  async run({ db, today }) {
    const old = db
      .select({ id: paperBatches.id })
      .from(paperBatches)
      .where(lt(paperBatches.postedOn, addDays(today, -PDF_KEPT_DAYS)));
    await db
      .update(paperBatchChunks)
      .set({ pdf: null })
      .where(and(isNotNull(paperBatchChunks.pdf), inArray(paperBatchChunks.batchId, old)));
  },
});
