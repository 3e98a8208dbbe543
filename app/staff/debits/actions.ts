"use server";

import { bankMessages } from "@/lib/i18n/messages/bank";
import { overDebitMessages } from "@/lib/i18n/messages/over-debits";
import { leaveOutOverDebits } from "@/lib/money/ledger/bank/over-debits";
import { previewDebits, requestDebits } from "@/lib/money/ledger/bank/request-debits";
import { stopCollecting, withdrawDebitRequest } from "@/lib/money/ledger/bank/stop-debits";
import { formAction, withQuery } from "@/lib/web";

const words = bankMessages.text;

export const reviewDebitsAction = formAction(previewDebits, {
  redirect: ({ debitOn, dueThrough }) => withQuery("/staff/debits/review", { debitOn, dueThrough }),
});
export const requestDebitsAction = formAction(requestDebits, {
  success: words((t) => t.requested),
  redirect: ({ requestId }) => `/staff/debits/${requestId}`,
});
export const withdrawDebitRequestAction = formAction(withdrawDebitRequest, { success: words((t) => t.withdrawn) });
export const stopCollectingAction = formAction(stopCollecting, { success: words((t) => t.stopped) });

export const leaveOutOverDebitsAction = formAction(leaveOutOverDebits, {
  success: overDebitMessages.text((t) => t.leftOut),
});
