import { redirect } from "next/navigation";
import type { Text } from "@/lib/i18n/locale";
import type { NewSession } from "@/lib/platform/accounts/sign-in";
import type { Visit } from "@/lib/platform/accounts/visit";
import { formAction, publicFormAction } from "./form-action";
import type { FormAction, FormValues } from "./form-state";
import { signInPath } from "./guard";
import { localPath } from "./query";
import { writeSessionToken } from "./session-cookie";

export function pageAfter({ awaiting, isStaff }: NewSession, input: FormValues): string {
  const next = localPath(input.next);
  return awaiting ? signInPath(awaiting, next) : (next ?? (isStaff ? "/staff" : "/"));
}

type UseCase = (visit: Visit, input: FormValues) => Promise<NewSession>;

function withCookie(useCase: UseCase): UseCase {
  return async (visit, input) => {
    const session = await useCase(visit, input);
    await writeSessionToken(session.token);
    return session;
  };
}

/** A step of signing in. It leads to the next step, or to the page first asked for. */
export const sessionAction = (useCase: UseCase): FormAction =>
  publicFormAction(withCookie(useCase), { redirect: pageAfter });

/** A step after the password, which starts again from the password if that was too long ago. */
export const secondStepAction = (useCase: UseCase): FormAction =>
  sessionAction((visit, input) =>
    visit.signedIn ? useCase(visit, input) : redirect(signInPath(null, localPath(input.next))),
  );

/** A change to one's own credentials, which replaces the session. */
export const credentialAction = (useCase: UseCase, success: Text): FormAction =>
  formAction(withCookie(useCase), { redirect: "/account", success });
