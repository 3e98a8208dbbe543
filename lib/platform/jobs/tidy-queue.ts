import { sql } from "drizzle-orm";
import { bossOn, type Queue } from "@/db/queue";
import { inTransaction, type Context } from "@/lib/platform/use-case/context";
import type { Envelope } from "./define-job";
import { insertJobs } from "./enqueue";
import { rescueAbandonedJobs } from "./run-job";

/** Those that the first release let go. The archive keeps them for a week. */
function reviveArchivedJobs(context: Context): Promise<void> {
  return inTransaction(context, async (inner) => {
    const { rows } = await inner.db.execute<{ name: Queue; data: Envelope }>(
      sql`delete from pgboss.archive where state < 'active' returning name, data`,
    );
    for (const { name, data } of rows) await insertJobs(inner, name, [data]);
  });
}

/**
 * Clears finished jobs away. Left to itself, pg-boss would also drop a job that has waited 14 days and give up one
 * that has run too long, neither with a word to its `onFailure`.
 */
export async function tidyQueue(context: Context): Promise<void> {
  await rescueAbandonedJobs(context);
  await reviveArchivedJobs(context);
  await context.db.execute(sql`
    update pgboss.job set keep_until = now() + interval '14 days'
    where state <= 'active' and keep_until < now() + interval '1 day'`);
  await bossOn(context.db).maintain();
}
