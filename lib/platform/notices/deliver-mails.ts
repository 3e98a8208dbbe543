import { setTimeout as sleep } from "node:timers/promises";
import { and, eq, not, type SQL, sql } from "drizzle-orm";
import { z } from "zod";
import { isAnyOf } from "@/db/bulk";
import { users } from "@/db/schema/accounts";
import { mails, type Mail } from "@/db/schema/notices";
import { mailMessages } from "@/lib/i18n/messages/mail";
import { isActiveUser } from "@/lib/platform/accounts/account";
import { defineJob } from "@/lib/platform/jobs/define-job";
import { enqueueAll, isFirstTurnWaiting } from "@/lib/platform/jobs/enqueue";
import { reportOf } from "@/lib/platform/runtime/log";
import { settings } from "@/lib/platform/runtime/settings";
import { loadRetailer } from "@/lib/platform/settings/load-retailer";
import { chunksOf } from "@/lib/platform/use-case/chunks";
import { inTransaction, type Context } from "@/lib/platform/use-case/context";
import { openSmtp, type Smtp, type SmtpFailure } from "./smtp";

const MAILS_PER_JOB = 50;

/** A job hands on what is left after this long, so that a worker that is asked to stop soon can. */
const TURN_MS = 10_000;
/** So many refusals in a row are not about the mails, and asking on would only anger the provider. */
const MOST_REFUSALS = 3;

interface Sender {
  smtp: Smtp;
  from: { name: string; address: string };
  replyTo?: string;
}

const waitingAmong = (ids: readonly string[]): SQL | undefined =>
  and(isAnyOf(mails.id, ids), eq(mails.state, "waiting"));

const isHeldUp = ({ fault }: SmtpFailure): boolean => fault === "refused" || fault === "unavailable";

const isFinal = ({ fault }: SmtpFailure): boolean => fault === "rejected" || fault === "unanswered";

function answerOf({ fault, error }: SmtpFailure): string {
  const answer = reportOf(error).message.slice(0, 500);
  if (fault !== "unanswered") return answer;
  return `${mailMessages.ja.unanswered} / ${mailMessages.en.unanswered} (${answer})`;
}

/** All workers wait out the interval under one lock, so together they keep to the rate. */
async function keepToRate(context: Context): Promise<void> {
  const { mailPerMinute } = settings();
  if (!mailPerMinute) return;
  await inTransaction(context, async ({ db }) => {
    await db.execute(sql`select pg_advisory_xact_lock(hashtext('mail rate'))`);
    await sleep(60_000 / mailPerMinute);
  });
}

async function isStillWanted(context: Context, mail: Mail): Promise<boolean> {
  const { db, now, wiring } = context;
  if (mail.expiresAt <= now) return false;
  if (mail.noticeId && !(await wiring.isNoticeCurrent(context, mail.noticeId))) return false;
  const ofCompany = sql`${users.customerId} = (select n.customer_id from notices n where n.id = ${mail.noticeId})`;
  return !mail.noticeId || (await db.$count(users, and(eq(users.email, mail.recipient), ofCompany, isActiveUser))) > 0;
}

/** The row stays locked while the server is asked, so two jobs never send one mail. */
function deliver(context: Context, { smtp, from, replyTo }: Sender, id: string): Promise<SmtpFailure | undefined> {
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
    await keepToRate(context);
    const failure = await smtp.send({
      from,
      replyTo,
      to: { name: "", address: mail.recipient },
      subject: mail.subject,
      text: mail.body ?? "",
      // The same on every attempt: if we die between the server's yes and our commit, mailboxes drop the repeat.
      messageId: `<${mail.id}@${from.address.split("@").at(-1)}>`,
      headers: { "Auto-Submitted": "auto-generated" },
    });
    if (!failure) return record({ attempts, state: "sent", sentAt: inner.now, body: null, lastError: null });
    const state = isFinal(failure) ? "failed" : "waiting";
    await record({ attempts, state, lastError: answerOf(failure), isHeldUp: isHeldUp(failure) });
    return failure;
  });
}

async function deliverInTurn(context: Context, sender: Sender, ids: readonly string[]): Promise<void> {
  const startedAt = performance.now();
  // The least tried go first, so that one mail that always fails keeps back no others.
  const queued = await context.db
    .select({ id: mails.id, noticeId: mails.noticeId })
    .from(mails)
    .where(waitingAmong(ids))
    .orderBy(mails.attempts, sql`array_position(${sql.param(ids)}::uuid[], ${mails.id})`);
  const unsettled = new Set(queued);
  let retry: SmtpFailure | undefined;
  let refusals = 0;
  for (const mail of queued) {
    const hasGotOn = unsettled.size < queued.length;
    const isLate = performance.now() - startedAt > TURN_MS;
    if (hasGotOn && (isLate || (mail.noticeId !== null && (await isFirstTurnWaiting(context, "mail"))))) {
      return queueDelivery(context, [...unsettled]);
    }
    const failure = await deliver(context, sender, mail.id);
    if (failure && !isFinal(failure)) retry = failure;
    else unsettled.delete(mail);
    refusals = failure?.fault === "refused" ? refusals + 1 : 0;
    if (failure && (failure.fault === "unavailable" || refusals === MOST_REFUSALS)) {
      await context.db
        .update(mails)
        .set({ isHeldUp: true, lastError: answerOf(failure) })
        .where(waitingAmong(ids));
      break;
    }
  }
  if (retry) throw retry.error;
}

async function deliverMails(context: Context, ids: readonly string[]): Promise<void> {
  const { mailServer, mailFrom, publicUrl } = settings();
  if (!mailServer) return;
  const retailer = await loadRetailer(context.db);
  const address = mailFrom ?? (retailer.email || `no-reply@${new URL(publicUrl).hostname}`);
  const sender = {
    smtp: openSmtp(mailServer),
    from: { name: retailer.name, address },
    replyTo: retailer.email || undefined,
  };
  try {
    await deliverInTurn(context, sender, ids);
  } finally {
    sender.smtp.close();
  }
}

export const deliverMailsJob = defineJob({
  name: "mail.deliver",
  queue: "mail",
  payload: z.array(z.guid()),
  run: deliverMails,
  // Mail that the server holds up goes on waiting, and is queued again each day.
  onFailure: ({ db }, ids) =>
    db
      .update(mails)
      .set({ state: "failed" })
      .where(and(waitingAmong(ids), not(mails.isHeldUp))),
});

/** Mail about an account goes ahead of notices: someone is waiting for that link, and a bill run writes thousands. */
export async function queueDelivery(context: Context, queued: readonly Pick<Mail, "id" | "noticeId">[]): Promise<void> {
  for (const isUrgent of [true, false]) {
    const ids = queued.filter(({ noticeId }) => (noticeId === null) === isUrgent).map(({ id }) => id);
    await enqueueAll(context, deliverMailsJob, chunksOf(ids, MAILS_PER_JOB), { turn: isUrgent ? "first" : "usual" });
  }
}
