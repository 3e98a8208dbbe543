import { and, eq, sql } from "drizzle-orm";
import { insertMany, isAnyOf } from "@/db/bulk";
import { bills } from "@/db/schema/bills";
import { customers } from "@/db/schema/customers";
import { paperBatches, paperBatchChunks, paperMailings } from "@/db/schema/paper";
import { reminders } from "@/db/schema/reminders";
import { paperBatchMessages } from "@/lib/i18n/messages/paper-batches";
import { Refusal } from "@/lib/i18n/refusal";
import { takeWaitingLetters } from "@/lib/money/reminders/send-reminders";
import { enqueueAll } from "@/lib/platform/jobs/enqueue";
import { chunksOf } from "@/lib/platform/use-case/chunks";
import { inTransaction, type Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { field } from "@/lib/platform/use-case/fields";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { once } from "@/lib/platform/use-case/once";
import { parseInput } from "@/lib/platform/use-case/parse-input";
import { recordAudit } from "@/lib/platform/use-case/record-audit";
import { isWaiting } from "./list-mailings";
import { BILLS_PER_CHUNK, printChunkJob } from "./print-chunk";
import { findBatch } from "./view-batches";

/** Last in turn, so that an import or a bill run never waits behind a whole batch. */
const queueChunks = (context: Context, parts: readonly { batchId: string; position: number }[]): Promise<void> =>
  enqueueAll(
    context,
    printChunkJob,
    parts.map(({ batchId, position }) => ({ batchId, position })),
    { turn: "last" },
  );

/** Puts every waiting paper bill and reminder in a new batch, customer by customer, and has its PDF made. */
export async function startBatch(outer: Context, input: { idempotencyKey?: unknown }): Promise<{ id: string }> {
  requireStaff(outer);
  const key = parseInput(field.idempotencyKey, input.idempotencyKey);
  return once(outer, { action: "paper.start-batch", key }, async (context) => {
    const { db, today } = context;
    await db.execute(sql`select pg_advisory_xact_lock(hashtext('paper.start-batch'))`);
    // One that a correction holds just now is left for the next batch.
    const waiting = await db
      .select({ id: paperMailings.id })
      .from(paperMailings)
      .innerJoin(bills, eq(bills.id, paperMailings.billId))
      .innerJoin(customers, eq(customers.id, bills.customerId))
      .where(isWaiting)
      .orderBy(customers.number, bills.number)
      .for("update", { of: paperMailings, skipLocked: true });
    const letters = await takeWaitingLetters(context);
    const envelopes = waiting.length + letters.length;
    if (envelopes === 0) throw new Refusal(paperBatchMessages.text((t) => t.nothingWaiting));

    const number = (await db.$count(paperBatches)) + 1;
    const { id } = firstOrNotFound(
      await db.insert(paperBatches).values({ number, bills: envelopes, madeOn: today }).returning(),
    );
    await db.execute(sql`
      update ${paperMailings} set batch_id = ${id}, position = taken.place - 1
      from unnest(${sql.param(waiting.map((mailing) => mailing.id))}::uuid[]) with ordinality as taken(id, place)
      where ${paperMailings.id} = taken.id`);
    const chunks = chunksOf([...waiting, ...letters], BILLS_PER_CHUNK);
    for (const [chunk, own] of chunks.entries()) {
      const ids = own.flatMap((each) => ("step" in each ? each.id : []));
      if (ids.length > 0) await db.update(reminders).set({ batchId: id, chunk }).where(isAnyOf(reminders.id, ids));
    }
    const parts = chunks.map((part, position) => ({
      batchId: id,
      position,
      bills: part.length,
    }));
    await insertMany(db, paperBatchChunks, parts);
    await queueChunks(context, parts);
    await recordAudit(context, {
      action: "paper.start-batch",
      summary: paperBatchMessages.text((t) => t.auditMade(number, envelopes)),
    });
    return { id };
  });
}

/** Queues again the parts that were given up. */
export async function retryBatch(outer: Context, input: { batchId?: unknown }): Promise<void> {
  const { id } = await findBatch(outer, input.batchId);
  await inTransaction(outer, async (context) => {
    const { batchId, position, state } = paperBatchChunks;
    const revived = await context.db
      .update(paperBatchChunks)
      .set({ state: "waiting" })
      .where(and(eq(batchId, id), eq(state, "failed")))
      .returning({ batchId, position });
    await queueChunks(context, revived);
  });
}
