import { sql } from "drizzle-orm";
import { bossOn, type Queue } from "@/db/queue";
import type { Context } from "@/lib/use-case/context";
import type { Envelope, Job } from "./define-job";

export const WAKE_CHANNEL = "denki_jobs";

/** The wait doubles each time: work is given up after about a minute and a half, mail after about four days. */
const RETRIES: Record<Queue, { retryLimit: number; retryDelay: number }> = {
  work: { retryLimit: 6, retryDelay: 1 },
  mail: { retryLimit: 15, retryDelay: 8 },
};

// A dead worker is found by its lock, so this is only the bound on a job that hangs.
const LONGEST_RUN_SECONDS = 6 * 3600;

interface Options {
  /** Goes ahead of the other jobs in its queue. */
  isUrgent?: boolean;
}

export async function insertJobs(
  context: Pick<Context, "db">,
  queue: Queue,
  envelopes: readonly Envelope[],
  { isUrgent }: Options = {},
): Promise<void> {
  if (envelopes.length === 0) return;
  const options = {
    ...RETRIES[queue],
    retryBackoff: true,
    priority: isUrgent ? 1 : 0,
    expireInSeconds: LONGEST_RUN_SECONDS,
  };
  await bossOn(context.db).insert(envelopes.map((data) => ({ name: queue, data, ...options })));
  // Delivered when the transaction commits.
  await context.db.execute(sql`select pg_notify(${WAKE_CHANNEL}, ${queue})`);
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

/** Chunks of which each starts when the one before has succeeded. If one is given up, the rest never run. */
export function enqueueInOrder<Payload>(
  context: Context,
  job: Job<Payload>,
  payloads: readonly Payload[],
): Promise<void> {
  return insertJobs(context, job.queue ?? "work", chainOf(job.name, payloads));
}

export const chainOf = (job: string, payloads: readonly unknown[]): Envelope[] =>
  payloads.length === 0 ? [] : [{ job, payload: payloads[0], following: payloads.slice(1) }];
