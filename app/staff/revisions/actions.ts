"use server";

import { announceRevision, withdrawRevision } from "@/lib/revisions/announce-revision";
import { formAction } from "@/lib/web";
import { revisionMessages } from "@/messages/revisions";

export const announceRevisionAction = formAction(announceRevision, {
  success: ({ count }) => revisionMessages.text((t) => t.announced(count)),
  redirect: ({ id }) => `/staff/revisions/${id}`,
});

export const withdrawRevisionAction = formAction(withdrawRevision, {
  success: revisionMessages.text((t) => t.withdrawn),
});
