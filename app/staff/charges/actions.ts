"use server";

import { otherChargeMessages } from "@/lib/i18n/messages/other-charges";
import { issueCharge, previewCharge } from "@/lib/money/ledger/other-charges";
import { formAction, withQuery } from "@/lib/web";

export const reviewChargeAction = formAction(previewCharge, {
  redirect: (_, input) => withQuery("/staff/charges/review", input),
});
export const issueChargeAction = formAction(issueCharge, {
  success: ({ number }) => otherChargeMessages.text((t) => t.issued(number)),
  redirect: ({ billId }) => `/staff/bills/${billId}`,
});
