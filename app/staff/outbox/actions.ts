"use server";

import { mailMessages } from "@/lib/i18n/messages/mail";
import { dropMail } from "@/lib/platform/notices/drop-mail";
import { retryMail } from "@/lib/platform/notices/retry-mail";
import { formAction } from "@/lib/web";

export const retryMailAction = formAction(retryMail, {
  success: (count) => mailMessages.text((t) => t.retried(count)),
});

export const dropMailAction = formAction(dropMail, {
  success: mailMessages.text((t) => t.dropped),
  redirect: "/staff/outbox",
});
