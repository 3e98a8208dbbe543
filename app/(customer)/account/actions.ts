"use server";

import { changePassword } from "@/lib/accounts/change-password";
import { disableSecondFactor, enableSecondFactor, renewRecoveryCodes } from "@/lib/accounts/change-second-factor";
import { endOtherSessions, endOwnSession, renameSelf } from "@/lib/accounts/own-account";
import { formAction } from "@/lib/web";
import { credentialAction } from "@/lib/web/session-action";
import { accountMessages } from "@/messages/accounts";
import { commonMessages } from "@/messages/common";
import { secondFactorMessages } from "@/messages/second-factor";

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
