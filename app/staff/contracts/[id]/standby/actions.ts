"use server";

import { commonMessages } from "@/lib/i18n/messages/common";
import type { ChangedContract } from "@/lib/supply/contracts/change-contract";
import { reportBackupUse } from "@/lib/supply/standby/report-backup-use";
import { endStandby, saveBackup, saveReserve } from "@/lib/supply/standby/save-standby-terms";
import { formAction, withQuery } from "@/lib/web";

const success = commonMessages.text((t) => t.saved);
const redirect = ({ contractId, issuedBills }: ChangedContract): string =>
  withQuery(`/staff/contracts/${contractId}/standby`, { issuedBills: issuedBills || undefined });

export const saveReserveAction = formAction(saveReserve, { success, redirect });
export const saveBackupAction = formAction(saveBackup, { success, redirect });
export const endStandbyAction = formAction(endStandby, { success, redirect });
export const enterBackupUseAction = formAction(reportBackupUse, { success });
