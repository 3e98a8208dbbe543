import { sql } from "drizzle-orm";
import { bossOn, type Queue } from "@/db/queue";
import type { Context } from "@/lib/platform/use-case/context";
import type { Envelope, Job } from "./define-job";

export const WAKE_CHANNEL = "denki_jobs";

/** The wait doubles each time: work is given up after about a minute and a half, mail after about four days. */
const RETRIES: Record<Queue, { retryLimit: number; retryDelay: number }> = {
  work: { retryLimit: 6, retryDelay: 1 },
  mail: { retryLimit: 15, retryDelay: 8 },
};

// A dead worker is found by its lock, so this is only the bound on a job that hangs.
const LONGEST_RUN_SECONDS = 6 * 3600;

const PRIORITIES = { first: 1, usual: 0, last: -1 };

interface Options {
  /** Among the jobs that wait in its queue. */
  turn?: keyof typeof PRIORITIES;
}

export async function insertJobs(
  { db }: Pick<Context, "db">,
  queue: Queue,
  envelopes: readonly Envelope[],
  { turn = "usual" }: Options = {},
): Promise<void> {
  if (envelopes.length === 0) return;
  const options = {
    ...RETRIES[queue],
    retryBackoff: true,
    priority: PRIORITIES[turn],
    expireInSeconds: LONGEST_RUN_SECONDS,
  };
  await bossOn(db).insert(envelopes.map((data) => ({ name: queue, data, ...options })));
  // Delivered when the transaction commits.
  await db.execute(sql`select pg_notify(${WAKE_CHANNEL}, ${queue})`);
}

/** Chunks that any workers may run at once, in any order. Like `enqueue`, it is part of the caller's transaction. */
export function enqueueAll<Payload>(
  context: Context,
  job: Job<Payload>,
  payloads: readonly Payload[],
  options?: Options,
): Promise<void> {
  const envelopes = payloads.map((payload) => ({ job: job.name, payload }));
  return insertJobs(context, job.queue ?? "work", envelopes, options);
}

/** The job exists only if the transaction of `context` commits. */
export const enqueue = <Payload>(context: Context, job: Job<Payload>, payload: Payload): Promise<void> =>
  enqueueAll(context, job, [payload]);

/** Whether a job that goes first is waiting, for which a long one should make way. */
export async function isFirstTurnWaiting({ db }: Context, queue: Queue): Promise<boolean> {
  const { rows } = await db.execute(sql`
    select from pgboss.job
    where name = ${queue} and state < 'active' and priority = ${PRIORITIES.first} and start_after <= now() limit 1`);
  return rows.length > 0;
}
