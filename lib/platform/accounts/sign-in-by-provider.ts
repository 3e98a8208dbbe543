import { and, eq, gt, isNull } from "drizzle-orm";
import { z } from "zod";
import { accountLinks, users } from "@/db/schema/accounts";
import { ANONYMOUS, type Context } from "@/lib/platform/use-case/context";
import { type Account, loadAccounts } from "./account";
import { revokeLinksOf } from "./links";
import { attachPerson, lockUser } from "./lock-user";
import { addressOf, recordAccountEvent, recordOwnEvent } from "./record-account-event";
import { admit, type NewSession } from "./sign-in";
import { inVisitTransaction, type Visit } from "./visit";

const claimsSchema = z.object({
  // Only ASCII, since our own field would fold a look-alike such as "ａdmin@…" into somebody else's address.
  email: z.email().max(254).toLowerCase(),
  // Some providers send the flag as text.
  email_verified: z.literal([true, "true"]).optional().catch(undefined),
});

async function mayEnter({ db, now }: Context, user: Account): Promise<boolean> {
  if (user.disabledAt) return false;
  if (user.personId) return true;
  return (await db.$count(accountLinks, and(eq(accountLinks.userId, user.id), gt(accountLinks.expiresAt, now)))) > 0;
}

async function enter(visit: Visit, email: string): Promise<NewSession | undefined> {
  const [found] = await loadAccounts(visit.db, and(eq(users.email, email), isNull(users.customerId)));
  let user = found && (await lockUser(visit, found.id));
  if (!user || !(await mayEnter(visit, user))) return undefined;
  if (!user.personId) {
    await revokeLinksOf(visit, user.id);
    user = await attachPerson(visit, user, {});
    await recordOwnEvent(visit, "acceptByProvider", user);
  }
  return admit(visit, user, { passedSecondFactor: false, isFromProvider: true });
}

/**
 * Signs in the member of staff whose address the provider vouches for, and accepts their open invitation if they are
 * new. The caller has checked that the claims are the provider's. Gives nothing for anybody else.
 */
export async function signInByProvider(visit: Visit, claims: unknown): Promise<NewSession | undefined> {
  const { email = "?", email_verified: isVerified } = claimsSchema.safeParse(claims).data ?? {};
  const session = isVerified ? await inVisitTransaction(visit, (inner) => enter(inner, email)) : undefined;
  if (!session)
    await recordAccountEvent(
      { ...visit, actor: ANONYMOUS },
      "failProvider",
      { email, customerId: null },
      addressOf(visit),
    );
  return session;
}
