import { and, eq, gt, isNull, like, or } from "drizzle-orm";
import { mails } from "@/db/schema/notices";
import { mailMessages } from "@/lib/i18n/messages/mail";
import { settings } from "@/lib/platform/runtime/settings";
import { isStaff } from "@/lib/platform/use-case/guards";
import type { ToDoSource } from "./to-do";

/** By then the mail server has been turning it away for some minutes. */
const STUCK_AFTER_ATTEMPTS = 4;

export const mailToDo: ToDoSource = async (context) => {
  if (!isStaff(context, "administrator")) return [];
  const { db } = context;
  const isWaiting = eq(mails.state, "waiting");
  return [
    {
      text: mailMessages.text((t) => t.toDoFailed),
      count: await db.$count(mails, eq(mails.state, "failed")),
      href: "/staff/outbox?state=failed",
    },
    settings().mailServer
      ? {
          text: mailMessages.text((t) => t.toDoStuck),
          count: await db.$count(
            mails,
            and(isWaiting, or(eq(mails.isHeldUp, true), gt(mails.attempts, STUCK_AFTER_ATTEMPTS))),
          ),
          href: "/staff/outbox?state=waiting",
          isUrgent: true,
        }
      : {
          text: mailMessages.text((t) => t.toDoPassOn),
          note: mailMessages.text((t) => t.noServer),
          // Only a mail with a link holds anyone up.
          count: await db.$count(mails, and(isWaiting, isNull(mails.noticeId), like(mails.body, "%?token=%"))),
          href: "/staff/outbox?state=waiting&kind=account",
        },
  ];
};
