"use server";

import { revisionMessages } from "@/lib/i18n/messages/revisions";
import { announceRevision, withdrawRevision } from "@/lib/service/revisions/announce-revision";
import { formAction } from "@/lib/web";

export const announceRevisionAction = formAction(announceRevision, {
  success: ({ count }) => revisionMessages.text((t) => t.announced(count)),
  redirect: ({ id }) => `/staff/revisions/${id}`,
});

export const withdrawRevisionAction = formAction(withdrawRevision, {
  success: revisionMessages.text((t) => t.withdrawn),
});
