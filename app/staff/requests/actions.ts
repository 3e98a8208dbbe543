"use server";

import { decideRequest } from "@/lib/requests/decide-request";
import { revokeApproval } from "@/lib/requests/revoke-approval";
import { enterRequest } from "@/lib/requests/submit-request";
import { formAction } from "@/lib/web";
import { requestMessages } from "@/messages/requests";

export const enterRequestAction = formAction(enterRequest, {
  success: ({ number }) => requestMessages.text((t) => t.entered(number)),
  redirect: ({ id }) => `/staff/requests/${id}`,
});

export const decideRequestAction = formAction(decideRequest, {
  success: ({ decision }) => requestMessages.text((t) => t.decided[decision]),
  redirect: ({ id }) => `/staff/requests/${id}`,
});

export const revokeApprovalAction = formAction(revokeApproval, { success: requestMessages.text((t) => t.revoked) });
