"use server";

import type { ChangedContract } from "@/lib/contracts/change-contract";
import { notifyBackupUse } from "@/lib/standby/notify-backup-use";
import { endStandby, saveBackup, saveReserve } from "@/lib/standby/save-standby-terms";
import { formAction, withQuery } from "@/lib/web";
import { commonMessages } from "@/messages/common";

const success = commonMessages.text((t) => t.saved);
const redirect = ({ contractId, issuedBills }: ChangedContract): string =>
  withQuery(`/staff/contracts/${contractId}/standby`, { issuedBills: issuedBills || undefined });

export const saveReserveAction = formAction(saveReserve, { success, redirect });
export const saveBackupAction = formAction(saveBackup, { success, redirect });
export const endStandbyAction = formAction(endStandby, { success, redirect });
export const enterBackupUseAction = formAction(notifyBackupUse, { success });
