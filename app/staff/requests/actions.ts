"use server";

import { requestMessages } from "@/lib/i18n/messages/requests";
import { decideRequest } from "@/lib/service/requests/decide-request";
import { markLetterPosted } from "@/lib/service/requests/letters";
import { revokeApproval } from "@/lib/service/requests/revoke-approval";
import { enterRequest } from "@/lib/service/requests/submit-request";
import { formAction } from "@/lib/web";

export const enterRequestAction = formAction(enterRequest, {
  success: ({ number }) => requestMessages.text((t) => t.entered(number)),
  redirect: ({ id }) => `/staff/requests/${id}`,
});

export const decideRequestAction = formAction(decideRequest, {
  success: ({ decision }) => requestMessages.text((t) => t.decided[decision]),
  redirect: ({ id }) => `/staff/requests/${id}`,
});

export const revokeApprovalAction = formAction(revokeApproval, { success: requestMessages.text((t) => t.revoked) });

export const markLetterPostedAction = formAction(markLetterPosted);
