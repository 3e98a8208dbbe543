"use server";

import { dropMail } from "@/lib/notices/drop-mail";
import { retryMail } from "@/lib/notices/retry-mail";
import { formAction } from "@/lib/web";
import { mailMessages } from "@/messages/mail";

export const retryMailAction = formAction(retryMail, {
  success: (count) => mailMessages.text((t) => t.retried(count)),
});

export const dropMailAction = formAction(dropMail, {
  success: mailMessages.text((t) => t.dropped),
  redirect: "/staff/outbox",
});
