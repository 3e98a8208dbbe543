"use server";

import { signInToDemo } from "@/lib/accounts/demo-accounts";
import { signIn } from "@/lib/accounts/sign-in";
import { sessionAction } from "@/lib/web/session-action";

export const signInAction = sessionAction(signIn);
export const signInToDemoAction = sessionAction(signInToDemo);
