"use server";

import { billRunMessages } from "@/lib/i18n/messages/bill-runs";
import { agreeValue, removeAgreedValues } from "@/lib/money/billing/agree-value";
import { draftBills, issueDrafts, type StartedRun } from "@/lib/money/billing/start-run";
import { formAction } from "@/lib/web";

const toMonth = { redirect: ({ billMonth }: StartedRun): string => `/staff/billing/${billMonth}` };

export const draftBillsAction = formAction(draftBills, toMonth);
export const issueDraftsAction = formAction(issueDrafts, toMonth);
export const agreeValueAction = formAction(agreeValue, { success: billRunMessages.text((t) => t.agreedSaved) });
export const removeAgreedValuesAction = formAction(removeAgreedValues, {
  success: billRunMessages.text((t) => t.agreedRemoved),
});
