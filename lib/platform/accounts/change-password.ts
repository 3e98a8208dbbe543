import { z } from "zod";
import { parseInput } from "@/lib/platform/use-case/parse-input";
import { mailSecurityChange } from "./account-mail";
import { revokeResetLinksOf } from "./links";
import { lockSessionUser, updateCredentials } from "./lock-user";
import { hashNewPassword } from "./password-policy";
import { passwordField } from "./passwords";
import { provePassword } from "./prove-identity";
import { recordOwnEvent } from "./record-account-event";
import { endSessionsOf } from "./sessions";
import { renewSession, type NewSession } from "./sign-in";
import { inVisitTransaction, requireSignedIn, type Visit } from "./visit";

const schema = z.object({ currentPassword: passwordField, password: passwordField });

/** Signs every other device out. */
export async function changePassword(visit: Visit, input: unknown): Promise<NewSession> {
  const signedIn = requireSignedIn(visit);
  const { currentPassword, password } = parseInput(schema, input);
  await provePassword(visit, signedIn.user, currentPassword);
  const passwordHash = await hashNewPassword(password, signedIn.user.email);
  return inVisitTransaction(visit, async (inner) => {
    const user = await updateCredentials(inner, await lockSessionUser(inner, signedIn), { passwordHash });
    await endSessionsOf(inner, user);
    await revokeResetLinksOf(inner, user);
    await recordOwnEvent(inner, "changePassword", user);
    await mailSecurityChange(inner, "password", user);
    return renewSession(inner, user);
  });
}
