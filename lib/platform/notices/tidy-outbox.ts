import { and, eq, isNotNull, lt, lte } from "drizzle-orm";
import { z } from "zod";
import { mails } from "@/db/schema/notices";
import { defineJob } from "@/lib/platform/jobs/define-job";
import { settings } from "@/lib/platform/runtime/settings";
import type { Context } from "@/lib/platform/use-case/context";
import { queueDelivery } from "./deliver-mails";

const RECORD_KEPT_MS = 400 * 86_400_000;

/** Mail that was written while no mail server was set has no job left to send it. */
export async function queueWaitingMail(context: Context): Promise<number> {
  const waiting = await context.db
    .select({ id: mails.id, noticeId: mails.noticeId })
    .from(mails)
    .where(eq(mails.state, "waiting"))
    .orderBy(mails.createdAt);
  await queueDelivery(context, waiting);
  return waiting.length;
}

export const tidyOutboxJob = defineJob({
  name: "mail.tidy",
  schedule: "daily",
  payload: z.object({}),
  async run(context) {
    const { db, now } = context;
    const isExpired = and(isNotNull(mails.body), lte(mails.expiresAt, now));
    await db.update(mails).set({ state: "dropped", body: null }).where(isExpired);
    await db.delete(mails).where(lt(mails.createdAt, new Date(now.getTime() - RECORD_KEPT_MS)));
    // A provider's quota starts afresh each day, by when the retries of a job are a day or more apart.
    if (settings().mailServer) await queueWaitingMail(context);
  },
});
