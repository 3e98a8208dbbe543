import { and, eq } from "drizzle-orm";
import type { Database } from "@/db/database";
import { paperBatchChunks } from "@/db/schema/paper";
import { streamOf } from "@/lib/formats/files/stream-of";
import { joinPdfs } from "@/lib/formats/pdf/join-pdfs";
import type { Locale } from "@/lib/i18n/locale";
import { paperBatchMessages } from "@/lib/i18n/messages/paper-batches";
import { Refusal } from "@/lib/i18n/refusal";
import type { Context } from "@/lib/platform/use-case/context";
import { PDF_KEPT_DAYS } from "./prune-batches";
import { findPrintedBatch } from "./view-batches";

/** A complete batch's PDFs, read one at a time. The caller checks the actor. */
export async function* partsOf(db: Database, batchId: string): AsyncGenerator<Buffer> {
  for (let position = 0; ; position++) {
    const [part] = await db
      .select({ pdf: paperBatchChunks.pdf })
      .from(paperBatchChunks)
      .where(and(eq(paperBatchChunks.batchId, batchId), eq(paperBatchChunks.position, position)));
    if (!part?.pdf) return;
    yield part.pdf;
  }
}

export async function downloadBatch(
  context: Context,
  batchId: unknown,
  locale: Locale,
): Promise<{ filename: string; body: ReadableStream<Uint8Array> }> {
  const { id, number, madeOn, isPruned } = await findPrintedBatch(context, batchId);
  if (isPruned) throw new Refusal(paperBatchMessages.text((t) => t.pruned(PDF_KEPT_DAYS)));
  const body = streamOf(joinPdfs(partsOf(context.db, id)));
  return { filename: paperBatchMessages[locale].fileName(number, madeOn), body };
}
