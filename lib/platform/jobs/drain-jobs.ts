import { setTimeout as sleep } from "node:timers/promises";
import { bossOn } from "@/db/queue";
import { SYSTEM, type Context } from "@/lib/platform/use-case/context";
import { rescueAbandonedJobs, runNextJob } from "./run-job";

export interface DrainOptions {
  /** Called after each job, and while other workers finish theirs: the moment to print progress. */
  onProgress?: () => unknown;
  /** Stops as soon as this holds, and leaves the rest to the workers. */
  until?: () => Promise<boolean>;
  /** How many jobs run side by side. With one, they run in the order of the queue. */
  atOnce?: number;
}

/**
 * Works the queue in this process, on the date of `context`, until no work is waiting or running anywhere. Retries do
 * not wait, and the error of a job that was given up is thrown at the end. Mail is left to the workers.
 */
export async function drainJobs(caller: Context, { onProgress, until, atOnce = 1 }: DrainOptions = {}): Promise<void> {
  const context = { ...caller, actor: SYSTEM };
  const errors: unknown[] = [];
  const ended = new AbortController();
  async function work(): Promise<void> {
    while (!ended.signal.aborted && !(await until?.())) {
      const outcome = await runNextJob(context, { queue: "work", isEarly: true });
      if (outcome.kind === "failed") errors.push(outcome.error);
      if (outcome.kind === "idle") {
        if ((await bossOn(context.db).getQueueSize("work", { before: "completed" })) === 0) break;
        await rescueAbandonedJobs(context);
        await sleep(200, undefined, { signal: ended.signal }).catch(() => undefined);
      }
      await onProgress?.();
    }
  }
  // Whatever ends one slot ends them all, each after the job in its hands.
  const slot = (): Promise<void> =>
    work()
      .catch((error: unknown) => void errors.push(error))
      .finally(() => ended.abort());
  await Promise.all(Array.from({ length: atOnce }, slot));
  if (errors.length > 0) throw errors[0];
}
