import { EventEmitter, once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { poolOf } from "@/db/connect";
import { type Queue } from "@/db/queue";
import { createContext } from "@/lib/platform/runtime/context";
import { log } from "@/lib/platform/runtime/log";
import { SYSTEM, type Context } from "@/lib/platform/use-case/context";
import { WAKE_CHANNEL } from "./enqueue";
import { queueDailyJobs } from "./queue-daily-jobs";
import { JOBS_AT_ONCE, rescueAbandonedJobs, runNextJob } from "./run-job";
import { tidyQueue } from "./tidy-queue";

const SLOTS: readonly Queue[] = [...Array<Queue>(JOBS_AT_ONCE).fill("work"), "mail"];

/** New jobs wake the worker at once. This only finds retries that have become due. */
const POLL_MS = 2000;
const RESCUE_MS = 5000;
const DAILY_MS = 60_000;
const TIDY_MS = 600_000;

/** Works the queues until `signal` aborts, then finishes the jobs in hand. It outlasts a restart of the database. */
export async function runWorker({ db, wiring }: Context, signal: AbortSignal): Promise<void> {
  const context = (): Context => createContext(SYSTEM, wiring, db);
  const bell = new EventEmitter();
  const ring = (): void => void bell.emit("ring");
  let rings = 0;
  bell.on("ring", () => rings++);
  signal.addEventListener("abort", ring);

  async function repeat(pauseMs: number, step: () => Promise<unknown>): Promise<void> {
    while (!signal.aborted) {
      const waitMs = await step().then(
        () => pauseMs,
        (error: unknown) => {
          log.error({ error }, "The worker could not use the queue");
          return POLL_MS;
        },
      );
      if (waitMs > 0) await sleep(waitMs, undefined, { signal }).catch(() => undefined);
    }
  }

  async function work(queue: Queue): Promise<void> {
    const ringsBefore = rings;
    const { kind } = await runNextJob(context(), { queue });
    if (kind === "idle" && rings === ringsBefore) await once(bell, "ring");
  }

  async function listen(): Promise<void> {
    const client = await poolOf(db).connect();
    try {
      client.on("notification", ring);
      await client.query(`listen ${WAKE_CHANNEL}`);
      await once(client, "end", { signal }).catch(() => undefined);
    } finally {
      client.release(true);
    }
  }

  await Promise.all([
    ...SLOTS.map((queue) => repeat(0, () => work(queue))),
    repeat(POLL_MS, listen),
    repeat(POLL_MS, async () => ring()),
    repeat(RESCUE_MS, () => rescueAbandonedJobs(context())),
    repeat(DAILY_MS, () => queueDailyJobs(context())),
    repeat(TIDY_MS, () => tidyQueue(context())),
  ]);
}
