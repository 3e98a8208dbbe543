"use server";

import { commonMessages } from "@/lib/i18n/messages/common";
import { standbyMessages } from "@/lib/i18n/messages/standby";
import {
  changeBackupEnd,
  checkBackupUse,
  reportBackupUse,
  withdrawBackupUse,
} from "@/lib/supply/standby/report-backup-use";
import { planInspection, withdrawInspection } from "@/lib/supply/standby/plan-inspection";
import { formAction, withQuery } from "@/lib/web";

const withdrawn = { success: standbyMessages.text((t) => t.withdrawn) };

export const reviewBackupUseAction = formAction(checkBackupUse, {
  redirect: ({ supply }, input) => withQuery(`/contracts/${supply.contract.id}/backup/review`, input),
});
export const reportBackupUseAction = formAction(reportBackupUse, {
  redirect: ({ contractId, windowId }) => `/contracts/${contractId}/backup?received=${windowId}`,
});
export const changeBackupEndAction = formAction(changeBackupEnd, { success: commonMessages.text((t) => t.saved) });
export const withdrawBackupUseAction = formAction(withdrawBackupUse, withdrawn);
export const planInspectionAction = formAction(planInspection, { success: standbyMessages.text((t) => t.planned) });
export const withdrawInspectionAction = formAction(withdrawInspection, withdrawn);
