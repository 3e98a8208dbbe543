import { and, between, eq, type SQL } from "drizzle-orm";
import { z } from "zod";
import { isAnyOf } from "@/db/bulk";
import { bills } from "@/db/schema/bills";
import { customers, sites } from "@/db/schema/customers";
import { paperBatchChunks, paperMailings, paperOrders } from "@/db/schema/paper";
import { reminders } from "@/db/schema/reminders";
import { defineJob } from "@/lib/platform/jobs/define-job";
import { loadRetailer } from "@/lib/platform/settings/load-retailer";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { viewBills } from "@/lib/service/bills/view-bill";
import { billingAddressOf } from "@/lib/supply/customers/billing-address";

/** Few enough to keep a job short and small, and enough to share the embedded fonts among. */
export const BILLS_PER_CHUNK = 10;

const chunkKey = z.object({ batchId: z.guid(), position: z.int() });

const isWaitingChunk = ({ batchId, position }: z.infer<typeof chunkKey>): SQL | undefined =>
  and(
    eq(paperBatchChunks.batchId, batchId),
    eq(paperBatchChunks.position, position),
    eq(paperBatchChunks.state, "waiting"),
  );

export const printChunkJob = defineJob({
  name: "paper.print-part",
  payload: chunkKey,
  async run(context, key) {
    const { db } = context;
    if ((await db.$count(paperBatchChunks, isWaitingChunk(key))) === 0) return;
    const first = key.position * BILLS_PER_CHUNK;
    const mailings = await db
      .select({ billId: paperMailings.billId, customer: customers, site: sites })
      .from(paperMailings)
      .innerJoin(paperOrders, eq(paperOrders.id, paperMailings.orderId))
      .innerJoin(customers, eq(customers.id, paperOrders.customerId))
      .innerJoin(bills, eq(bills.id, paperMailings.billId))
      .innerJoin(sites, eq(sites.id, bills.siteId))
      .where(
        and(
          eq(paperMailings.batchId, key.batchId),
          between(paperMailings.position, first, first + BILLS_PER_CHUNK - 1),
        ),
      )
      .orderBy(paperMailings.position);
    const views = await viewBills(
      context,
      isAnyOf(
        bills.id,
        mailings.map((mailing) => mailing.billId),
      ),
    );
    const letters = mailings.map(({ billId, customer, site }) => ({
      postTo: { name: customer.name, ...billingAddressOf({ customer, site }) },
      bill: firstOrNotFound(views.filter((bill) => bill.id === billId)),
    }));
    const { name, postalCode, address, attention } = customers;
    const reminding = await db
      .select({ reminder: reminders, postTo: { name, postalCode, address, attention } })
      .from(reminders)
      .innerJoin(customers, eq(customers.id, reminders.customerId))
      .where(and(eq(reminders.batchId, key.batchId), eq(reminders.chunk, key.position)))
      .orderBy(customers.number);
    // Loaded on demand: every command that works the queue knows this job, and few of them print.
    const { renderPaperBills } = await import("@/lib/formats/pdf/paper-bills");
    const pdf = await renderPaperBills([...letters, ...reminding], await loadRetailer(db), context.now);
    await db.update(paperBatchChunks).set({ state: "done", pdf }).where(isWaitingChunk(key));
  },
  onFailure: ({ db }, key) => db.update(paperBatchChunks).set({ state: "failed" }).where(isWaitingChunk(key)),
});
