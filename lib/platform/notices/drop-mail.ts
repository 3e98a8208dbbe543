import { eq } from "drizzle-orm";
import { mails } from "@/db/schema/notices";
import { mailMessages } from "@/lib/i18n/messages/mail";
import { Refusal } from "@/lib/i18n/refusal";
import { inTransaction, type Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { parseId } from "@/lib/platform/use-case/parse-input";
import { recordAudit } from "@/lib/platform/use-case/record-audit";

export async function dropMail(context: Context, input: { mailId?: unknown }): Promise<void> {
  requireStaff(context, "administrator");
  const thisMail = eq(mails.id, parseId(input.mailId));
  await inTransaction(context, async (inner) => {
    const mail = firstOrNotFound(await inner.db.select().from(mails).where(thisMail).for("update"));
    if (mail.body === null) throw new Refusal(mailMessages.text((t) => t.cannotDrop));
    await inner.db.update(mails).set({ state: "dropped", body: null }).where(thisMail);
    const summary = mailMessages.text((t) => t.auditDrop(mail.recipient, mail.subject));
    await recordAudit(inner, { action: "mail.drop", summary });
  });
}
