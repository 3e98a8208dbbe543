import type { NewSession } from "@/lib/accounts/sign-in";
import type { Visit } from "@/lib/accounts/visit";
import type { Text } from "@/lib/i18n/locale";
import { publicFormAction } from "./form-action";
import type { FormAction, FormValues } from "./form-state";
import { signInPath } from "./guard";
import { localPath } from "./query";
import { writeSessionToken } from "./session-cookie";

function pageAfter({ awaiting, isStaff }: NewSession, input: FormValues): string {
  const next = localPath(input.next);
  return awaiting ? signInPath(awaiting, next) : (next ?? (isStaff ? "/staff" : "/"));
}

/** A server action whose use case starts a session. It goes on to the next step, or to the page first asked for. */
export function sessionAction(
  useCase: (visit: Visit, input: FormValues) => Promise<NewSession>,
  success?: Text,
): FormAction {
  return publicFormAction(
    async (visit, input) => {
      const session = await useCase(visit, input);
      await writeSessionToken(session.token);
      return session;
    },
    { redirect: pageAfter, success },
  );
}
