import { randomUUID } from "node:crypto";
import { insertMany } from "@/db/bulk";
import { mails } from "@/db/schema/notices";
import { inTransaction, type Context } from "@/lib/platform/use-case/context";
import { queueDelivery } from "./deliver-mails";

export interface OutgoingMail {
  to: string;
  /** In the recipient's language, like the body. */
  subject: string;
  /** Plain text. */
  body: string;
  /** When its link stops working. Unsent mail is dropped then. */
  expiresAt?: Date;
  noticeId?: string;
}

const KEPT_UNSENT_MS = 14 * 86_400_000;

/** A line break in a header would let its text add headers of its own. */
const oneLine = (text: string): string => text.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, " ").trim();

/** Part of the caller's transaction, and sent after it commits. Checking the actor is the caller's job. */
export async function sendMails(context: Context, outgoing: readonly OutgoingMail[]): Promise<void> {
  const rows = outgoing.map((mail) => ({
    id: randomUUID(),
    recipient: oneLine(mail.to),
    subject: oneLine(mail.subject),
    body: mail.body,
    noticeId: mail.noticeId ?? null,
    createdAt: context.now,
    expiresAt: mail.expiresAt ?? new Date(context.now.getTime() + KEPT_UNSENT_MS),
  }));
  await insertMany(context.db, mails, rows);
  await queueDelivery(context, rows);
}

export const sendMail = (context: Context, mail: OutgoingMail): Promise<void> =>
  inTransaction(context, (inner) => sendMails(inner, [mail]));
