import { sql } from "drizzle-orm";
import type PgBoss from "pg-boss";
import { databaseOn, poolOf } from "@/db/connect";
import type { Database } from "@/db/database";
import { bossOn, type Queue } from "@/db/queue";
import { jobMessages } from "@/lib/i18n/messages/jobs";
import { isRefusal } from "@/lib/i18n/refusal";
import { log, reportOf } from "@/lib/platform/runtime/log";
import { inTransaction, type Context } from "@/lib/platform/use-case/context";
import type { Envelope } from "./define-job";

/** In one process. With this many, one is nearly always ready to compute while the database serves the others. */
export const JOBS_AT_ONCE = 3;

type Taken = Pick<PgBoss.JobWithMetadata<Envelope>, "id" | "name" | "data" | "retryCount" | "retryLimit">;

export type Outcome = { kind: "idle" | "done" | "refused" | "retrying" } | { kind: "failed"; error: unknown };

/**
 * A worker holds a session lock on each job that it runs. The lock goes with the worker's connection, so a dead
 * worker's job is known at once, and a slow job is never mistaken for one.
 */
const JOB_LOCK = sql`hashtext('job')`;

function take(session: Database, queue: Queue, isEarly: boolean): Promise<Taken | undefined> {
  return session.transaction(async (db) => {
    const [taken] = await bossOn(db).fetch<Envelope>(queue, { includeMetadata: true, ignoreStartAfter: isEarly });
    if (taken) await db.execute(sql`select pg_advisory_lock(${JOB_LOCK}, hashtext(${taken.id}))`);
    return taken;
  });
}

async function settleFailure(context: Context, taken: Taken, error: unknown): Promise<Outcome> {
  const job = context.wiring.jobs.find(({ name }) => name === taken.data.job);
  const isFinal = isRefusal(error) || taken.retryCount >= taken.retryLimit;
  log[isFinal ? "error" : "warn"]({ job: taken.data.job, attempt: taken.retryCount + 1, error }, "A job failed");
  if (isFinal) {
    const reason = isRefusal(error) ? error.problems[0]?.text : undefined;
    await inTransaction(context, async (inner) =>
      job?.onFailure?.(
        inner,
        job.payload.parse(taken.data.payload),
        reason ?? jobMessages.text((words) => words.gaveUp),
      ),
    ).catch((hookError: unknown) =>
      log.error({ job: taken.data.job, error: hookError }, "A job's failure hook failed"),
    );
  }
  const boss = bossOn(context.db);
  if (isRefusal(error)) {
    await boss.cancel(taken.name, taken.id);
    return { kind: "refused" };
  }
  await boss.fail(taken.name, taken.id, { message: reportOf(error).message });
  return isFinal ? { kind: "failed", error } : { kind: "retrying" };
}

async function perform(context: Context, { job: name, payload }: Envelope): Promise<void> {
  const job = context.wiring.jobs.find((each) => each.name === name);
  if (!job) throw new Error(`No job is registered as ${name}`);
  await job.run(context, job.payload.parse(payload));
}

/** Runs one waiting job, if there is one. `isEarly` takes a retry before its wait is over. */
export async function runNextJob(
  context: Context,
  { queue, isEarly = false }: { queue: Queue; isEarly?: boolean },
): Promise<Outcome> {
  const client = await poolOf(context.db).connect();
  const session = { ...context, db: databaseOn(client) };
  let isUnlocked = false;
  try {
    const taken = await take(session.db, queue, isEarly);
    const outcome = taken ? await runTaken(taken) : ({ kind: "idle" } as const);
    if (taken) await client.query("select pg_advisory_unlock_all()");
    isUnlocked = true;
    return outcome;
  } finally {
    // Closing the connection is the one sure way to drop its lock.
    client.release(!isUnlocked);
  }

  // Settled through the session that holds the lock: if that was lost, the job is no longer ours to settle.
  async function runTaken(taken: Taken): Promise<Outcome> {
    try {
      await perform(context, taken.data);
    } catch (error) {
      return settleFailure(session, taken, error);
    }
    await bossOn(session.db).complete(queue, taken.id);
    return { kind: "done" };
  }
}

/** Counts an attempt against each job whose worker has died or hangs, which queues it again. */
export function rescueAbandonedJobs(context: Context): Promise<void> {
  return inTransaction(context, async (inner) => {
    const { rows } = await inner.db.execute<Taken>(sql`
      with active as materialized (select * from pgboss.job where state = 'active' for update skip locked)
      select id, name, data, retry_count as "retryCount", retry_limit as "retryLimit"
      from active where started_on + expire_in < now() or pg_try_advisory_xact_lock(${JOB_LOCK}, hashtext(id::text))`);
    for (const taken of rows) await settleFailure(inner, taken, new Error("Its worker stopped"));
  });
}
