import { eq } from "drizzle-orm";
import { z } from "zod";
import { users, type User } from "@/db/schema/accounts";
import { signInMessages } from "@/lib/i18n/messages/sign-in";
import { Refusal } from "@/lib/i18n/refusal";
import { ANONYMOUS } from "@/lib/platform/use-case/context";
import { field } from "@/lib/platform/use-case/fields";
import { parseInput } from "@/lib/platform/use-case/parse-input";
import { type Account, findActiveAccount } from "./account";
import { lockUser } from "./lock-user";
import { isRightPassword, passwordField } from "./passwords";
import { addressOf, recordAccountEvent, recordOwnEvent } from "./record-account-event";
import { type Proof, resumeSession, startSession } from "./sessions";
import { countAttempt, excuseAttempt, forgetAttempts } from "./throttle";
import { inVisitTransaction, type SignedIn, type Visit } from "./visit";

export interface NewSession {
  token: string;
  isStaff: boolean;
  awaiting: SignedIn["awaiting"];
}

const schema = z.object({ email: field.email, password: passwordField });

const wrongDetails = (): Refusal => new Refusal(signInMessages.text((t) => t.wrongDetails));

/** Starts a session for a user who has proved who they are. Call it in a transaction. */
export async function admit(
  visit: Visit,
  user: User,
  proof: Proof = { passedSecondFactor: false },
): Promise<NewSession> {
  const token = await startSession(visit, user, proof);
  const awaiting = (await resumeSession(visit, token))?.awaiting ?? null;
  if (!awaiting) await visit.db.update(users).set({ lastSignInAt: visit.now }).where(eq(users.id, user.id));
  const event = proof.isFromProvider ? "passProvider" : "passPassword";
  await recordOwnEvent(visit, awaiting ? event : "signIn", user);
  return { token, isStaff: user.customerId === null, awaiting };
}

/** A new token for a signed-in user who has just changed a credential. Call it in a transaction. */
export async function renewSession(visit: Visit, user: Account): Promise<NewSession> {
  const isFromProvider = visit.signedIn?.session.isFromProvider;
  const token = await startSession(visit, user, { passedSecondFactor: user.totpKey !== null, isFromProvider });
  return { token, isStaff: user.customerId === null, awaiting: null };
}

/**
 * Gives the address's account if this is its password. An unknown address, a wrong password and a disabled user all
 * get the same answer. It counts the attempt, so call it outside a transaction.
 */
export async function checkPassword(visit: Visit, email: string, password: string): Promise<Account> {
  const { address } = visit.client;
  const fromHere = ["passwordFromAddress", `${email} ${address}`] as const;
  await countAttempt(visit, ["signInsFromAddress", address], fromHere, ["passwordOfAccount", email]);

  const user = await findActiveAccount(visit.db, email);
  const isRight = await isRightPassword(user?.passwordHash, password);
  if (!isRight || !user?.passwordHash) {
    await recordAccountEvent(
      { ...visit, actor: ANONYMOUS },
      "failSignIn",
      user ?? { email, customerId: null },
      addressOf(visit),
    );
    throw wrongDetails();
  }
  await forgetAttempts(visit, fromHere);
  await excuseAttempt(visit, ["signInsFromAddress", address], ["passwordOfAccount", email]);

  return user;
}

export async function signIn(visit: Visit, input: unknown): Promise<NewSession> {
  const { email, password } = parseInput(schema, input);
  const user = await checkPassword(visit, email, password);
  return inVisitTransaction(visit, async (inner) => {
    const locked = await lockUser(inner, user.id);
    // The password may have been changed, or the user disabled, while the hash was being checked.
    if (locked.passwordHash !== user.passwordHash || locked.disabledAt) throw wrongDetails();
    return admit(inner, locked);
  });
}
