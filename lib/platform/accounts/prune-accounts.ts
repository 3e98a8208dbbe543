import { lt, not } from "drizzle-orm";
import { z } from "zod";
import { accountLinks, sessions, throttles } from "@/db/schema/accounts";
import { defineJob } from "@/lib/platform/jobs/define-job";
import { isLive } from "./sessions";

/** Only tidies up: what has expired is already refused. */
export const pruneAccountsJob = defineJob({
  name: "accounts.prune",
  schedule: "daily",
  payload: z.object({}),
  async run({ db, now }) {
    await db.delete(sessions).where(not(isLive(now)));
    await db.delete(accountLinks).where(lt(accountLinks.expiresAt, now));
    await db.delete(throttles).where(lt(throttles.endsAt, now));
  },
});
