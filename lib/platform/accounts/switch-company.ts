import { eq } from "drizzle-orm";
import { type Session, sessions, type User } from "@/db/schema/accounts";
import { companyMessages } from "@/lib/i18n/messages/companies";
import { Refusal } from "@/lib/i18n/refusal";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { parseId } from "@/lib/platform/use-case/parse-input";
import { lockUser, updateUser } from "./lock-user";
import { recordOwnEvent } from "./record-account-event";
import { inVisitTransaction, requireSignedIn, type Visit } from "./visit";

/** A company that has signed the person out since their session began is closed to that session. */
const isOpenTo = ({ startedAt }: Session, { disabledAt, signedOutAt }: User): boolean =>
  !disabledAt && (!signedOutAt || signedOutAt < startedAt);

/** The person's users in the other companies that this session may switch to. */
export function otherUsersOf({ signedIn }: Visit): User[] {
  if (!signedIn || signedIn.awaiting) return [];
  return signedIn.companies
    .map(({ user }) => user)
    .filter((user) => user.id !== signedIn.user.id && isOpenTo(signedIn.session, user));
}

/** Moves the session to the person's user in another company, and gives that company's name. */
export async function switchCompany(visit: Visit, input: { userId?: unknown }): Promise<string> {
  const { session, companies } = requireSignedIn(visit);
  const userId = parseId(input.userId);
  const { name } = firstOrNotFound(companies.filter(({ user }) => user.id === userId));
  if (userId === session.userId) return name;

  return inVisitTransaction(visit, async (inner) => {
    const user = await lockUser(inner, userId);
    if (!isOpenTo(session, user)) throw new Refusal(companyMessages.text((t) => t.signInAgain(name)));
    await inner.db.update(sessions).set({ userId }).where(eq(sessions.id, session.id));
    await updateUser(inner, userId, { lastSignInAt: inner.now });
    await recordOwnEvent(inner, "switchCompany", user);
    return name;
  });
}
