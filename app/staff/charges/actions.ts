"use server";

import { cancelCharge, issueCharge, previewCharge } from "@/lib/ledger/other-charges";
import { formAction, withQuery } from "@/lib/web";
import { otherChargeMessages } from "@/messages/other-charges";

export const reviewChargeAction = formAction(previewCharge, {
  redirect: (_, input) => withQuery("/staff/charges/review", input),
});
export const issueChargeAction = formAction(issueCharge, {
  success: ({ number }) => otherChargeMessages.text((t) => t.issued(number)),
  redirect: ({ billId }) => `/staff/bills/${billId}`,
});
export const cancelChargeAction = formAction(cancelCharge, { success: otherChargeMessages.text((t) => t.cancelled) });
