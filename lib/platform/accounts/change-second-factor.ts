import { eq } from "drizzle-orm";
import { z } from "zod";
import { recoveryCodes, type User } from "@/db/schema/accounts";
import { layoutMessages } from "@/lib/i18n/messages/layout";
import { secondFactorMessages } from "@/lib/i18n/messages/second-factor";
import { Refusal } from "@/lib/i18n/refusal";
import { loadBrand } from "@/lib/platform/settings/load-brand";
import type { Context } from "@/lib/platform/use-case/context";
import { field } from "@/lib/platform/use-case/fields";
import { issue, parseInput } from "@/lib/platform/use-case/parse-input";
import { type Account, personIdOf } from "./account";
import { mailSecurityChange } from "./account-mail";
import { lockSessionUser, updateCredentials } from "./lock-user";
import { codeField, plainCode, proveIdentity } from "./prove-identity";
import { recordOwnEvent } from "./record-account-event";
import { endSessionsOf } from "./sessions";
import { admit, renewSession, type NewSession } from "./sign-in";
import { hashToken } from "./tokens";
import { inGroups, keyUri, offeredTo, sealKey, stepOfCode } from "./totp";
import { inVisitTransaction, requireSignedIn, type Visit } from "./visit";

export interface SecondFactorOffer {
  uri: string;
  /** For typing into an app that cannot scan. */
  key: string;
  recoveryCodes: string[];
}

const words = secondFactorMessages.text;
const savedCodes = z.object({ savedCodes: field.flag.refine(Boolean, issue(words((t) => t.saveCodesFirst))) });
const enrolment = savedCodes.extend({ code: codeField });

export async function offerSecondFactor(visit: Visit): Promise<SecondFactorOffer> {
  const { session, user } = requireSignedIn(visit, "enrol");
  const { key, recoveryCodes } = await offeredTo(visit, session.id);
  const issuer = (await loadBrand(visit.db)).name || layoutMessages.ja.product;
  return { uri: keyUri(key, issuer, user.email), key: inGroups(key, " "), recoveryCodes };
}

async function replaceRecoveryCodes({ db }: Context, user: User, codes: readonly string[]): Promise<void> {
  const personId = personIdOf(user);
  await db.delete(recoveryCodes).where(eq(recoveryCodes.personId, personId));
  if (codes.length === 0) return;
  await db.insert(recoveryCodes).values(codes.map((code) => ({ personId, codeHash: hashToken(plainCode(code)) })));
}

/** Call it with the user locked. */
export async function removeSecondFactor(context: Context, locked: User): Promise<Account> {
  const user = await updateCredentials(context, locked, { totpKey: null, totpLastStep: 0 });
  await replaceRecoveryCodes(context, user, []);
  await endSessionsOf(context, user);
  await mailSecurityChange(context, "secondFactorOff", user);
  return user;
}

/** Sets up an authenticator app, or moves to another one. */
export async function enableSecondFactor(visit: Visit, input: unknown): Promise<NewSession> {
  const signedIn = requireSignedIn(visit, "enrol");
  const offer = await offeredTo(visit, signedIn.session.id);
  const totpLastStep = stepOfCode(offer.key, parseInput(enrolment, input).code, visit.now);
  if (totpLastStep === undefined)
    throw new Refusal(
      words((t) => t.wrongNewCode),
      "code",
    );
  // Someone who is still signing in has only just given the password.
  if (!signedIn.awaiting) await proveIdentity(visit, signedIn.user, input);

  return inVisitTransaction(visit, async (inner) => {
    const locked = await lockSessionUser(inner, signedIn);
    const user = await updateCredentials(inner, locked, { totpKey: await sealKey(inner, offer.key), totpLastStep });
    await replaceRecoveryCodes(inner, user, offer.recoveryCodes);
    await endSessionsOf(inner, user);
    await recordOwnEvent(inner, "enableSecondFactor", user);
    await mailSecurityChange(inner, "secondFactorOn", user);
    return signedIn.awaiting ? admit(inner, user, { passedSecondFactor: true }) : renewSession(inner, user);
  });
}

export async function renewRecoveryCodes(visit: Visit, input: unknown): Promise<NewSession> {
  const signedIn = requireSignedIn(visit);
  if (!signedIn.user.totpKey) throw new Refusal(words((t) => t.notSetUp));
  parseInput(savedCodes, input);
  await proveIdentity(visit, signedIn.user, input);
  return inVisitTransaction(visit, async (inner) => {
    const user = await lockSessionUser(inner, signedIn);
    await replaceRecoveryCodes(inner, user, (await offeredTo(inner, signedIn.session.id)).recoveryCodes);
    await recordOwnEvent(inner, "renewRecoveryCodes", user);
    await mailSecurityChange(inner, "recoveryCodes", user);
    return renewSession(inner, user);
  });
}

export async function disableSecondFactor(visit: Visit, input: unknown): Promise<NewSession> {
  const signedIn = requireSignedIn(visit);
  if (!signedIn.user.totpKey) throw new Refusal(words((t) => t.notSetUp));
  if (signedIn.needsSecondFactor) throw new Refusal(words((t) => t.cannotTurnOff));
  await proveIdentity(visit, signedIn.user, input);
  return inVisitTransaction(visit, async (inner) => {
    const user = await removeSecondFactor(inner, await lockSessionUser(inner, signedIn));
    await recordOwnEvent(inner, "disableSecondFactor", user);
    return renewSession(inner, user);
  });
}
