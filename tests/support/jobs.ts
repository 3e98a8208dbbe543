import type { Job } from "@/lib/platform/jobs/define-job";
import type { Context } from "@/lib/platform/use-case/context";

/** A context whose workers know only these jobs. */
export const withJobs = (context: Context, jobs: readonly Job[]): Context => ({
  ...context,
  wiring: { ...context.wiring, jobs },
});
