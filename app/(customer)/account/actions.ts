"use server";

import { accountMessages } from "@/lib/i18n/messages/accounts";
import { commonMessages } from "@/lib/i18n/messages/common";
import { secondFactorMessages } from "@/lib/i18n/messages/second-factor";
import { changePassword } from "@/lib/platform/accounts/change-password";
import {
  disableSecondFactor,
  enableSecondFactor,
  renewRecoveryCodes,
} from "@/lib/platform/accounts/change-second-factor";
import { endOtherSessions, endOwnSession, renameSelf } from "@/lib/platform/accounts/own-account";
import { formAction } from "@/lib/web";
import { credentialAction } from "@/lib/web/session-action";

const sessionEnded = accountMessages.text((t) => t.sessionEnded);

export const renameSelfAction = formAction(renameSelf, { success: commonMessages.text((t) => t.saved) });
export const endOwnSessionAction = formAction(endOwnSession, { success: sessionEnded });
export const endOtherSessionsAction = formAction(endOtherSessions, { success: sessionEnded });
export const changePasswordAction = credentialAction(
  changePassword,
  accountMessages.text((t) => t.passwordChanged),
);
export const enableSecondFactorAction = credentialAction(
  enableSecondFactor,
  secondFactorMessages.text((t) => t.enabled),
);
export const renewRecoveryCodesAction = credentialAction(
  renewRecoveryCodes,
  secondFactorMessages.text((t) => t.renewed),
);
export const disableSecondFactorAction = credentialAction(
  disableSecondFactor,
  secondFactorMessages.text((t) => t.turnedOff),
);
