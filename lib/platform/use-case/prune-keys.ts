import { lt } from "drizzle-orm";
import { z } from "zod";
import { idempotencyKeys } from "@/db/schema/audit";
import { defineJob } from "@/lib/platform/jobs/define-job";

/** Far longer than any form stays open, or any client goes on retrying. */
const KEPT_MS = 90 * 86_400_000;

export const pruneKeysJob = defineJob({
  name: "keys.prune",
  schedule: "daily",
  payload: z.object({}),
  run: async ({ db, now }) =>
    db.delete(idempotencyKeys).where(lt(idempotencyKeys.createdAt, new Date(now.getTime() - KEPT_MS))),
});
