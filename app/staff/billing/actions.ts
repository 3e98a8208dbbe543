"use server";

import { billRunMessages } from "@/lib/i18n/messages/bill-runs";
import { doubtMessages } from "@/lib/i18n/messages/doubts";
import { gasMessages } from "@/lib/i18n/messages/gas";
import { agreeValue, removeAgreedValues } from "@/lib/money/billing/agree-value";
import { decideDraft } from "@/lib/money/billing/decide-draft";
import { draftBills, issueDrafts, type StartedRun } from "@/lib/money/billing/start-run";
import { releaseFromGas } from "@/lib/money/gas/save-gas";
import { formAction } from "@/lib/web";

const toMonth = { redirect: ({ billMonth }: StartedRun): string => `/staff/billing/${billMonth}` };

export const draftBillsAction = formAction(draftBills, toMonth);
export const issueDraftsAction = formAction(issueDrafts, toMonth);
export const agreeValueAction = formAction(agreeValue, { success: billRunMessages.text((t) => t.agreedSaved) });
export const removeAgreedValuesAction = formAction(removeAgreedValues, {
  success: billRunMessages.text((t) => t.agreedRemoved),
});

export const releaseFromGasAction = formAction(releaseFromGas, { success: gasMessages.text((t) => t.released) });

export const decideDraftAction = formAction(decideDraft, { success: doubtMessages.text((t) => t.saved) });
