import { eq } from "drizzle-orm";
import { z } from "zod";
import type { User } from "@/db/schema/accounts";
import { customers } from "@/db/schema/customers";
import { signInMessages } from "@/lib/i18n/messages/sign-in";
import { Refusal } from "@/lib/i18n/refusal";
import type { Context } from "@/lib/platform/use-case/context";
import { parseInput, type RawInput } from "@/lib/platform/use-case/parse-input";
import { findActiveAccount } from "./account";
import { deadLink, findLink, spendLink } from "./links";
import { attachPerson, lockUser } from "./lock-user";
import { passwordField } from "./passwords";
import { recordOwnEvent } from "./record-account-event";
import { admit, checkPassword, type NewSession } from "./sign-in";
import { inVisitTransaction, type Visit } from "./visit";

export interface Invitation {
  user: User;
  /** Null for the staff. */
  customerName: string | null;
  /** The person signs in for another company already, and joins with that password. */
  hasSignIn: boolean;
}

/** Only whoever holds the link learns this. The company that sent it does not. */
export async function viewInvitation(context: Context, token: unknown): Promise<Invitation | undefined> {
  const user = (await findLink(context, "invitation", token))?.user;
  return user ? describeInvitation(context, user) : undefined;
}

export async function describeInvitation({ db }: Context, user: User): Promise<Invitation> {
  const [customer] = user.customerId ? await db.select().from(customers).where(eq(customers.id, user.customerId)) : [];
  return { user, customerName: customer?.name ?? null, hasSignIn: Boolean(await findActiveAccount(db, user.email)) };
}

/** Accepts an invitation for a person who has a sign-in. It takes both the mailed link and their password. */
export async function joinCompany(visit: Visit, input: RawInput): Promise<NewSession> {
  const invited = (await findLink(visit, "invitation", input.token))?.user;
  if (!invited?.customerId) throw deadLink();
  const { password } = parseInput(z.object({ password: passwordField }), input);
  const { passwordHash } = await checkPassword(visit, invited.email, password);

  return inVisitTransaction(visit, async (inner) => {
    await lockUser(inner, invited.id);
    await spendLink(inner, "invitation", input.token);
    const user = await attachPerson(inner, invited, {});
    if (user.passwordHash !== passwordHash) throw new Refusal(signInMessages.text((t) => t.wrongDetails));
    await recordOwnEvent(inner, "join", user);
    return admit(inner, user);
  });
}
