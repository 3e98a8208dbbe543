import { eq, inArray } from "drizzle-orm";
import { mails } from "@/db/schema/notices";
import { mailMessages } from "@/lib/i18n/messages/mail";
import { inTransaction, type Context } from "@/lib/platform/use-case/context";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { recordAudit } from "@/lib/platform/use-case/record-audit";
import { queueWaitingMail } from "./tidy-outbox";

export const IS_UNSENT = inArray(mails.state, ["waiting", "failed"]);

/** Tries all unsent mail now, as after mending the mail server, and gives its number. */
export async function retryMail(context: Context): Promise<number> {
  requireStaff(context, "administrator");
  return inTransaction(context, async (inner) => {
    await inner.db.update(mails).set({ state: "waiting" }).where(eq(mails.state, "failed"));
    const count = await queueWaitingMail(inner);
    await recordAudit(inner, { action: "mail.retry", summary: mailMessages.text((t) => t.auditRetry(count)) });
    return count;
  });
}
