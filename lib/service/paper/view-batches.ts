import { desc, eq, getTableColumns, sql } from "drizzle-orm";
import { paperBatches, type PaperBatch } from "@/db/schema/paper";
import { paperBatchMessages } from "@/lib/i18n/messages/paper-batches";
import { Refusal } from "@/lib/i18n/refusal";
import type { Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { pageNumber, pageOf, type Page } from "@/lib/platform/use-case/paging";
import { parseId } from "@/lib/platform/use-case/parse-input";

export type BatchState = "making" | "failed" | "ready" | "posted";

export interface BatchView extends PaperBatch {
  state: BatchState;
  /** The bills whose pages are made. */
  drawn: number;
  /** Its PDF has been deleted, some time after posting. */
  isPruned: boolean;
}

const parts = sql`from paper_batch_parts p where p.batch_id = paper_batches.id`;

const BATCH_VIEW = {
  ...getTableColumns(paperBatches),
  drawn: sql`(select coalesce(sum(p.bills), 0) ${parts} and p.state = 'done')`.mapWith(Number),
  isPruned: sql<boolean>`exists (select ${parts} and p.state = 'done' and p.pdf is null)`,
  state: sql<BatchState>`case when paper_batches.posted_on is not null then 'posted'
    when exists (select ${parts} and p.state = 'failed') then 'failed'
    when exists (select ${parts} and p.state = 'waiting') then 'making' else 'ready' end`,
};

export async function listBatches(context: Context, page: unknown): Promise<Page<BatchView>> {
  requireStaff(context);
  const query = context.db.select(BATCH_VIEW).from(paperBatches).orderBy(desc(paperBatches.number));
  return pageOf(query, { page: pageNumber.parse(page), total: await context.db.$count(paperBatches), pageSize: 10 });
}

export async function findBatch(context: Context, batchId: unknown): Promise<BatchView> {
  requireStaff(context);
  return firstOrNotFound(
    await context.db
      .select(BATCH_VIEW)
      .from(paperBatches)
      .where(eq(paperBatches.id, parseId(batchId))),
  );
}

/** A batch whose PDF is complete, as it then stays. */
export async function findPrintedBatch(context: Context, batchId: unknown): Promise<BatchView> {
  const batch = await findBatch(context, batchId);
  if (batch.drawn < batch.bills) throw new Refusal(paperBatchMessages.text((t) => t.notReady));
  return batch;
}
