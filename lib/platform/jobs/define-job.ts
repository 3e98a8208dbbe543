import type { z } from "zod";
import type { Queue } from "@/db/queue";
import type { Text } from "@/lib/i18n/locale";
import type { Context } from "@/lib/platform/use-case/context";

export interface Job<Payload = unknown> {
  name: string;
  /** Payloads travel as JSON. */
  payload: z.ZodType<Payload>;
  /**
   * Queued with an empty payload once each business day, from midnight in Japan. After downtime it runs once, so it
   * must deal with everything that is due on or before `context.today`.
   */
  schedule?: "daily";
  queue?: Queue;
  /**
   * Gets the system as its actor and no transaction. It is tried again after an error or a crash, even one that
   * followed its commit, so a second run must do no harm. A `Refusal` is final.
   */
  run(context: Context, payload: Payload): Promise<unknown>;
  /** Called when the job is given up, with words that staff can be shown. */
  onFailure?(context: Context, payload: Payload, reason: Text): Promise<unknown>;
}

/** A job is run only if it is listed in `lib/wiring/jobs.ts`. */
export const defineJob = <Payload>(job: Job<Payload>): Job<Payload> => job;

/** A job as the queue holds it. */
export interface Envelope {
  job: string;
  payload: unknown;
}
