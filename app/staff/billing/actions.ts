"use server";

import { agreeValue, removeAgreedValues } from "@/lib/billing/agree-value";
import { draftBills, issueDrafts, type StartedRun } from "@/lib/billing/start-run";
import { formAction } from "@/lib/web";
import { billRunMessages } from "@/messages/bill-runs";

const toMonth = { redirect: ({ billMonth }: StartedRun): string => `/staff/billing/${billMonth}` };

export const draftBillsAction = formAction(draftBills, toMonth);
export const issueDraftsAction = formAction(issueDrafts, toMonth);
export const agreeValueAction = formAction(agreeValue, { success: billRunMessages.text((t) => t.agreedSaved) });
export const removeAgreedValuesAction = formAction(removeAgreedValues, {
  success: billRunMessages.text((t) => t.agreedRemoved),
});
