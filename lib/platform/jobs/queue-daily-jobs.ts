import { ne } from "drizzle-orm";
import { dailyRuns } from "@/db/schema/runtime";
import { inTransaction, type Context } from "@/lib/platform/use-case/context";
import { enqueue } from "./enqueue";

/** Queues each daily job that has not been queued for `context.today`, however many workers ask. */
export async function queueDailyJobs(context: Context): Promise<void> {
  const day = context.today;
  for (const job of context.wiring.jobs.filter(({ schedule }) => schedule === "daily")) {
    await inTransaction(context, async (inner) => {
      const claimed = await inner.db
        .insert(dailyRuns)
        .values({ job: job.name, day })
        // Any other day, not only an earlier one: a rehearsal with a future TODAY must not silence the real days.
        .onConflictDoUpdate({ target: dailyRuns.job, set: { day }, setWhere: ne(dailyRuns.day, day) })
        .returning();
      if (claimed.length > 0) await enqueue(inner, job, {});
    });
  }
}
