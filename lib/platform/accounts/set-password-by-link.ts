import { z } from "zod";
import { companyMessages } from "@/lib/i18n/messages/companies";
import { Refusal } from "@/lib/i18n/refusal";
import { parseInput, type RawInput } from "@/lib/platform/use-case/parse-input";
import { findActiveAccount } from "./account";
import { mailSecurityChange } from "./account-mail";
import { deadLink, findLink, revokeResetLinksOf, spendLink } from "./links";
import { attachPerson, lockUser } from "./lock-user";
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
    // One company's invitation must not replace the password with which the person signs in to another.
    if (purpose === "invitation" && (await findActiveAccount(inner.db, owner.email)))
      throw new Refusal(companyMessages.text((t) => t.hasSignIn));
    const user = await attachPerson(inner, owner, { passwordHash });
    await endSessionsOf(inner, user);
    await revokeResetLinksOf(inner, user);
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
