import { and, eq, isNull } from "drizzle-orm";
import { paperBatches } from "@/db/schema/paper";
import { paperBatchMessages } from "@/lib/i18n/messages/paper-batches";
import { inTransaction, type Context } from "@/lib/platform/use-case/context";
import { recordAudit } from "@/lib/platform/use-case/record-audit";
import { findPrintedBatch } from "./view-batches";

/** A second time changes nothing: the first date stands. */
export async function markPosted(outer: Context, input: { batchId?: unknown }): Promise<void> {
  const { id, number } = await findPrintedBatch(outer, input.batchId);
  await inTransaction(outer, async (context) => {
    const marked = await context.db
      .update(paperBatches)
      .set({ postedOn: context.today })
      .where(and(eq(paperBatches.id, id), isNull(paperBatches.postedOn)))
      .returning({ id: paperBatches.id });
    if (marked.length === 0) return;
    await recordAudit(context, {
      action: "paper.post",
      summary: paperBatchMessages.text((t) => t.auditPosted(number)),
    });
  });
}
