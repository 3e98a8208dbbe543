import { sql } from "drizzle-orm";
import { describe, expect, it, vi } from "vitest";
import { z } from "zod";
import { bossOn } from "@/db/queue";
import { idempotencyKeys } from "@/db/schema/audit";
import type { Text } from "@/lib/i18n/locale";
import { Refusal } from "@/lib/i18n/refusal";
import { defineJob, type Job } from "@/lib/platform/jobs/define-job";
import { drainJobs } from "@/lib/platform/jobs/drain-jobs";
import { enqueue, enqueueAll } from "@/lib/platform/jobs/enqueue";
import { queueDailyJobs } from "@/lib/platform/jobs/queue-daily-jobs";
import { rescueAbandonedJobs, runNextJob } from "@/lib/platform/jobs/run-job";
import { runWorker } from "@/lib/platform/jobs/run-worker";
import { tidyQueue } from "@/lib/platform/jobs/tidy-queue";
import { inTransaction } from "@/lib/platform/use-case/context";
import { pruneKeysJob } from "@/lib/platform/use-case/prune-keys";
import { useDatabase } from "../support/database";
import { withJobs } from "../support/jobs";

const database = useDatabase();
const TODAY = "2026-04-01";

interface Probe {
  job: Job<number>;
  jobs: Job[];
  runs: number[];
  failures: [number, Text][];
}

function probe(act: (payload: number, runs: number[]) => unknown = () => undefined): Probe {
  const runs: number[] = [];
  const failures: [number, Text][] = [];
  const job = defineJob({
    name: "probe",
    payload: z.number(),
    run: async (_, payload) => {
      runs.push(payload);
      await act(payload, runs);
    },
    onFailure: async (_, payload, reason) => failures.push([payload, reason]),
  });
  return { job, jobs: [job], runs, failures };
}

describe("the job queue", () => {
  it("keeps a job only if its transaction commits", async () => {
    const { job, jobs, runs } = probe();
    const context = database.context(TODAY);
    const rolledBack = inTransaction(context, async (inner) => {
      await enqueue(inner, job, 1);
      throw new Error("undone");
    });
    await expect(rolledBack).rejects.toThrow("undone");
    await inTransaction(context, (inner) => enqueue(inner, job, 2));
    await drainJobs(withJobs(context, jobs));
    expect(runs).toEqual([2]);
  });

  it("drains several jobs side by side when asked to", async () => {
    const { job, jobs, runs, failures } = probe((_, started) => vi.waitUntil(() => started.length >= 3, 20_000));
    const context = database.context(TODAY);
    await enqueueAll(context, job, [1, 2, 3, 4]);
    await drainJobs(withJobs(context, jobs), { atOnce: 3 });
    expect([runs.toSorted(), failures]).toEqual([[1, 2, 3, 4], []]);
  });

  it("runs each chunk once when several processes drain at once", async () => {
    const { job, jobs, runs } = probe();
    const context = database.context(TODAY);
    const chunks = Array.from({ length: 30 }, (_, index) => index);
    await enqueueAll(context, job, chunks);
    await Promise.all([1, 2, 3].map(() => drainJobs(withJobs(context, jobs))));
    expect(runs.toSorted((a, b) => a - b)).toEqual(chunks);
  });

  it("takes each job in its turn", async () => {
    const { job, jobs, runs } = probe();
    const context = database.context(TODAY);
    await enqueueAll(context, job, [3], { turn: "last" });
    await enqueue(context, job, 2);
    await enqueueAll(context, job, [1], { turn: "first" });
    await drainJobs(withJobs(context, jobs));
    expect(runs).toEqual([1, 2, 3]);
  });

  it("gives up after seven attempts, and tells the job once", async () => {
    const { job, jobs, runs, failures } = probe(() => Promise.reject(new Error("always")));
    await enqueue(database.context(TODAY), job, 1);
    await expect(drainJobs(withJobs(database.context(TODAY), jobs))).rejects.toThrow("always");
    expect(runs).toEqual([1, 1, 1, 1, 1, 1, 1]);
    expect(failures).toEqual([[1, expect.objectContaining({ en: expect.stringContaining("system fault") })]]);
  });

  it("does not retry a refusal, and passes its words on", async () => {
    const words = { ja: "だめ", en: "No" };
    const { job, jobs, runs, failures } = probe(() => Promise.reject(new Refusal(words)));
    await enqueue(database.context(TODAY), job, 5);
    await drainJobs(withJobs(database.context(TODAY), jobs));
    expect({ runs, failures }).toEqual({ runs: [5], failures: [[5, words]] });
  });

  it("leaves a running job alone, and takes it over once its worker's connection is gone", async () => {
    const context = database.context(TODAY);
    let finish = (): void => undefined;
    const { job, jobs, runs } = probe((_, sofar) => sofar.length === 1 && new Promise<void>((end) => (finish = end)));
    await enqueue(context, job, 9);
    const doomed = runNextJob(withJobs(context, jobs), { queue: "work" });
    await vi.waitUntil(() => runs.length === 1, 30_000);

    await rescueAbandonedJobs(withJobs(context, jobs));
    expect(await runNextJob(withJobs(context, jobs), { queue: "work", isEarly: true })).toEqual({ kind: "idle" });

    await context.db.execute(sql`
      select pg_terminate_backend(pid) from pg_locks join pg_database on pg_database.oid = database
      where locktype = 'advisory' and datname = current_database()`);
    await drainJobs(withJobs(context, jobs));
    expect(runs).toEqual([9, 9]);
    finish();
    await expect(doomed).rejects.toThrow();
  });

  it("runs a job that has waited a month, even one that the first release archived", async () => {
    const { job, jobs, runs } = probe();
    const context = withJobs(database.context(TODAY), jobs);
    const age = sql`update pgboss.job set keep_until = now() - interval '16 days' where state = 'created'`;
    await enqueue(context, job, 1);
    await context.db.execute(age);
    await bossOn(context.db).archive();
    await enqueue(context, job, 2);
    await context.db.execute(age);
    await tidyQueue(context);
    await tidyQueue(context);
    await drainJobs(context);
    expect(runs.toSorted()).toEqual([1, 2]);
  });

  it("tells a job that hangs on its last attempt", async () => {
    let finish = (): void => undefined;
    const { job, jobs, runs, failures } = probe(() => new Promise<void>((end) => (finish = end)));
    const context = withJobs(database.context(TODAY), jobs);
    await enqueue(context, job, 8);
    const hanging = runNextJob(context, { queue: "work" });
    await vi.waitUntil(() => runs.length === 1, 30_000);
    await context.db.execute(
      sql`update pgboss.job set started_on = now() - interval '7 hours', retry_count = retry_limit where state = 'active'`,
    );
    await tidyQueue(context);
    expect(failures.map(([payload]) => payload)).toEqual([8]);
    finish();
    await hanging;
  });

  it("forgets a form's key after 90 days", async () => {
    const { db } = database;
    const made = (key: string, day: string) => ({ scope: "test", key, createdAt: database.context(day).now });
    await db.insert(idempotencyKeys).values([made("old", "2025-12-31"), made("kept", "2026-01-01")]);
    await pruneKeysJob.run(database.context(TODAY), {});
    expect(await db.select().from(idempotencyKeys)).toMatchObject([{ key: "kept" }]);
  });

  it("queues a daily job once a day, and once after days of downtime", async () => {
    const days: string[] = [];
    const jobs = [
      defineJob({
        name: "daily",
        payload: z.object({}),
        schedule: "daily",
        run: async ({ today }) => days.push(today),
      }),
    ];
    for (const day of ["2026-04-01", "2026-04-01", "2026-04-02", "2026-04-09"]) {
      await Promise.all([1, 2].map(() => queueDailyJobs(withJobs(database.context(day), jobs))));
      await drainJobs(withJobs(database.context(day), jobs));
    }
    expect(days).toEqual(["2026-04-01", "2026-04-02", "2026-04-09"]);
  });

  it("has a worker finish the job in hand before it stops", async () => {
    const stop = new AbortController();
    const { job, jobs, runs } = probe(() => stop.abort());
    const worker = runWorker(withJobs(database.context("2025-07-01"), jobs), stop.signal);
    await enqueue(database.context(TODAY), job, 4);
    await worker;
    await drainJobs(withJobs(database.context(TODAY), jobs));
    expect(runs).toEqual([4]);
  });
});
