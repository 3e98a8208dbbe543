"use server";

import { enableSecondFactor } from "@/lib/platform/accounts/change-second-factor";
import { createFirstAdministrator } from "@/lib/platform/accounts/create-first-administrator";
import { signInToDemo } from "@/lib/platform/accounts/demo-accounts";
import { joinCompany } from "@/lib/platform/accounts/join-company";
import { requestPasswordReset } from "@/lib/platform/accounts/request-password-reset";
import { acceptInvitation, resetPassword } from "@/lib/platform/accounts/set-password-by-link";
import { signIn } from "@/lib/platform/accounts/sign-in";
import { verifySecondFactor } from "@/lib/platform/accounts/verify-second-factor";
import { publicFormAction } from "@/lib/web/form-action";
import { secondStepAction, sessionAction } from "@/lib/web/session-action";

export const signInAction = sessionAction(signIn);
export const signInToDemoAction = sessionAction(signInToDemo);
export const verifySecondFactorAction = secondStepAction(verifySecondFactor);
export const enrolAction = secondStepAction(enableSecondFactor);
export const createFirstAdministratorAction = sessionAction(createFirstAdministrator);
export const acceptInvitationAction = sessionAction(acceptInvitation);
export const resetPasswordAction = sessionAction(resetPassword);
export const requestPasswordResetAction = publicFormAction(requestPasswordReset, {
  redirect: "/forgot-password?sent=1",
});
export const joinCompanyAction = sessionAction(joinCompany);
