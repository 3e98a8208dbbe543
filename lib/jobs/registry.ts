import type { Job } from "./define-job";

/** Every job that a worker can run. Daily jobs are queued in this order. */
export const JOBS: readonly Job[] = [];
