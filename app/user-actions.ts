"use server";

import { teamPath } from "@/components/accounts/team-path";
import type { Text } from "@/lib/i18n/locale";
import { accountMessages } from "@/lib/i18n/messages/accounts";
import { commonMessages } from "@/lib/i18n/messages/common";
import { userMessages } from "@/lib/i18n/messages/users";
import { inviteUser, resendInvitation, withdrawInvitation } from "@/lib/platform/accounts/invite-user";
import {
  changeUser,
  changeUserAddress,
  disableUser,
  enableUser,
  resetSecondFactor,
  setSecondFactorRequirement,
  signUserOut,
} from "@/lib/platform/accounts/manage-user";
import { leaveSecondFactorToProvider } from "@/lib/platform/accounts/provider-second-factor";
import { formAction } from "@/lib/web";

const words = userMessages.text;
const saved = commonMessages.text((t) => t.saved);
const invited = ({ email }: { email: string }): Text => words((t) => t.invited(email));

export const inviteUserAction = formAction(inviteUser, { success: invited });
export const resendInvitationAction = formAction(resendInvitation, { success: invited });
export const withdrawInvitationAction = formAction(
  async (context, input) => teamPath(context.actor, (await withdrawInvitation(context, input)).customerId),
  { success: words((t) => t.withdrawn), redirect: (path) => path },
);
export const changeUserAction = formAction(changeUser, { success: saved });
export const changeUserAddressAction = formAction(changeUserAddress, { success: invited });
export const disableUserAction = formAction(disableUser, { success: words((t) => t.disabled) });
export const enableUserAction = formAction(enableUser, { success: words((t) => t.enabled) });
export const signUserOutAction = formAction(signUserOut, { success: accountMessages.text((t) => t.sessionEnded) });
export const resetSecondFactorAction = formAction(resetSecondFactor, { success: words((t) => t.secondFactorReset) });
export const setSecondFactorRequirementAction = formAction(setSecondFactorRequirement, { success: saved });
export const leaveSecondFactorToProviderAction = formAction(leaveSecondFactorToProvider, { success: saved });
