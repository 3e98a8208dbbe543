import { z } from "zod";
import { parseInput, type RawInput } from "@/lib/platform/use-case/parse-input";
import { mailSecurityChange } from "./account-mail";
import { deadLink, findLink, spendLink } from "./links";
import { lockUser, updateUser } from "./lock-user";
import { hashNewPassword } from "./password-policy";
import { passwordField } from "./passwords";
import { recordOwnEvent } from "./record-account-event";
import { endSessionsOf } from "./sessions";
import { admit, type NewSession } from "./sign-in";
import { forgetAttempts } from "./throttle";
import { inVisitTransaction, type Visit } from "./visit";

const schema = z.object({ password: passwordField });

async function setPasswordByLink(visit: Visit, purpose: "invitation" | "reset", input: RawInput): Promise<NewSession> {
  const owner = (await findLink(visit, purpose, input.token))?.user;
  if (!owner) throw deadLink();
  const passwordHash = await hashNewPassword(parseInput(schema, input).password, owner.email);
  return inVisitTransaction(visit, async (inner) => {
    await lockUser(inner, owner.id);
    await spendLink(inner, purpose, input.token);
    const user = await updateUser(inner, owner.id, { passwordHash });
    await endSessionsOf(inner, user.id);
    await forgetAttempts(
      inner,
      ["passwordOfAccount", user.email],
      ["passwordFromAddress", `${user.email} ${visit.client.address}`],
    );
    await recordOwnEvent(inner, purpose === "reset" ? "resetPassword" : "acceptInvitation", user);
    if (purpose === "reset") await mailSecurityChange(inner, "password", user);
    return admit(inner, user);
  });
}

export const acceptInvitation = (visit: Visit, input: RawInput): Promise<NewSession> =>
  setPasswordByLink(visit, "invitation", input);

/** The link stands in for the password only: a second factor is still asked for. */
export const resetPassword = (visit: Visit, input: RawInput): Promise<NewSession> =>
  setPasswordByLink(visit, "reset", input);
