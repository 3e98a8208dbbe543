import { and, eq, inArray, sql } from "drizzle-orm";
import type { Transporter } from "nodemailer";
import { z } from "zod";
import { users } from "@/db/schema/accounts";
import { mails, type Mail } from "@/db/schema/notices";
import { isActiveUser } from "@/lib/platform/accounts/account";
import { defineJob } from "@/lib/platform/jobs/define-job";
import { enqueueAll } from "@/lib/platform/jobs/enqueue";
import { reportOf } from "@/lib/platform/runtime/log";
import { settings } from "@/lib/platform/runtime/settings";
import { loadRetailer } from "@/lib/platform/settings/load-retailer";
import { chunksOf } from "@/lib/platform/use-case/chunks";
import { inTransaction, type Context } from "@/lib/platform/use-case/context";
import { classifySmtpError, openSmtp } from "./smtp";

const MAILS_PER_JOB = 50;

interface Sender {
  smtp: Transporter;
  from: { name: string; address: string };
  replyTo?: string;
}

type Failure = { kind: ReturnType<typeof classifySmtpError>; error: unknown };

async function isStillWanted({ db, now }: Context, mail: Mail): Promise<boolean> {
  if (mail.expiresAt <= now) return false;
  const ofCompany = sql`${users.customerId} = (select n.customer_id from notices n where n.id = ${mail.noticeId})`;
  return !mail.noticeId || (await db.$count(users, and(eq(users.email, mail.recipient), ofCompany, isActiveUser))) > 0;
}

/** The row stays locked while the server is asked, so two jobs never send one mail. */
function deliver(context: Context, { smtp, from, replyTo }: Sender, id: string): Promise<Failure | undefined> {
  return inTransaction(context, async (inner) => {
    const [mail] = await inner.db
      .select()
      .from(mails)
      .where(and(eq(mails.id, id), eq(mails.state, "waiting")))
      .for("update");
    if (!mail) return undefined;
    const record = async (changes: Partial<Mail>): Promise<undefined> =>
      void (await inner.db.update(mails).set(changes).where(eq(mails.id, id)));
    if (!(await isStillWanted(inner, mail))) return record({ state: "dropped", body: null });

    const attempts = mail.attempts + 1;
    try {
      await smtp.sendMail({
        from,
        replyTo,
        to: { name: "", address: mail.recipient },
        subject: mail.subject,
        text: mail.body ?? "",
        // The same on every attempt: if we die between the server's yes and our commit, mailboxes drop the repeat.
        messageId: `<${mail.id}@${from.address.split("@").at(-1)}>`,
        headers: { "Auto-Submitted": "auto-generated" },
      });
    } catch (error) {
      const kind = classifySmtpError(error);
      const lastError = reportOf(error).message.slice(0, 500);
      await record({ attempts, lastError, state: kind === "rejected" ? "failed" : "waiting" });
      return { kind, error };
    }
    return record({ attempts, state: "sent", sentAt: inner.now, body: null, lastError: null });
  });
}

async function deliverMails(context: Context, ids: readonly string[]): Promise<void> {
  const { smtpUrl, mailFrom, publicUrl } = settings();
  if (!smtpUrl) return;
  const retailer = await loadRetailer(context.db);
  const address = mailFrom ?? (retailer.email || `no-reply@${new URL(publicUrl).hostname}`);
  const sender = {
    smtp: openSmtp(smtpUrl),
    from: { name: retailer.name, address },
    replyTo: retailer.email || undefined,
  };
  let retry: Failure | undefined;
  try {
    for (const id of ids) {
      const failure = await deliver(context, sender, id);
      if (failure && failure.kind !== "rejected") retry = failure;
      if (failure?.kind === "unavailable") break;
    }
  } finally {
    sender.smtp.close();
  }
  if (retry) throw retry.error;
}

export const deliverMailsJob = defineJob({
  name: "mail.deliver",
  queue: "mail",
  payload: z.array(z.guid()),
  run: deliverMails,
  onFailure: ({ db }, ids) =>
    db
      .update(mails)
      .set({ state: "failed" })
      .where(and(inArray(mails.id, ids), eq(mails.state, "waiting"))),
});

/** Mail about an account goes ahead of notices: someone is waiting for that link, and a bill run writes thousands. */
export async function queueDelivery(context: Context, queued: readonly Pick<Mail, "id" | "noticeId">[]): Promise<void> {
  for (const isUrgent of [true, false]) {
    const ids = queued.filter(({ noticeId }) => (noticeId === null) === isUrgent).map(({ id }) => id);
    await enqueueAll(context, deliverMailsJob, chunksOf(ids, MAILS_PER_JOB), { turn: isUrgent ? "first" : "usual" });
  }
}
