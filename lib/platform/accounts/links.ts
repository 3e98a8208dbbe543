import { and, eq, gt, inArray, type SQL } from "drizzle-orm";
import { accountLinks, users, type LinkPurpose, type User } from "@/db/schema/accounts";
import { signInMessages } from "@/lib/i18n/messages/sign-in";
import { Refusal } from "@/lib/i18n/refusal";
import type { Context } from "@/lib/platform/use-case/context";
import { personIdOf } from "./account";
import { hashToken, newToken } from "./tokens";

export const LINKS: Record<LinkPurpose, { path: string; hours: number }> = {
  setup: { path: "/setup", hours: 24 },
  invitation: { path: "/invitation", hours: 7 * 24 },
  reset: { path: "/reset-password", hours: 1 },
};

export async function revokeLinksOf({ db }: Context, userId: string): Promise<void> {
  await db.delete(accountLinks).where(eq(accountLinks.userId, userId));
}

/** Whichever of the person's users they were issued to. Open invitations are not the person's yet, and stay. */
export async function revokeResetLinksOf({ db }: Context, user: User): Promise<void> {
  const own = db
    .select({ id: users.id })
    .from(users)
    .where(eq(users.personId, personIdOf(user)));
  await db.delete(accountLinks).where(inArray(accountLinks.userId, own));
}

/** A user has one link at most: a new one voids the last. */
export async function issueLink(
  context: Context,
  purpose: LinkPurpose,
  userId: string | null,
): Promise<{ path: string; expiresAt: Date }> {
  const token = newToken();
  const expiresAt = new Date(context.now.getTime() + LINKS[purpose].hours * 3_600_000);
  if (userId) await revokeLinksOf(context, userId);
  await context.db.insert(accountLinks).values({ tokenHash: hashToken(token), purpose, userId, expiresAt });
  return { path: `${LINKS[purpose].path}?token=${token}`, expiresAt };
}

const isValid = ({ now }: Context, purpose: LinkPurpose, token: unknown): SQL | undefined =>
  and(
    eq(accountLinks.tokenHash, hashToken(typeof token === "string" ? token : "")),
    eq(accountLinks.purpose, purpose),
    gt(accountLinks.expiresAt, now),
  );

export const deadLink = (): Refusal => new Refusal(signInMessages.text((t) => t.deadLink));

/** Looks without using the link up, since mail scanners open every link. */
export async function findLink(
  context: Context,
  purpose: LinkPurpose,
  token: unknown,
): Promise<{ user: User | null } | undefined> {
  const [found] = await context.db
    .select({ purpose: accountLinks.purpose, user: users })
    .from(accountLinks)
    .leftJoin(users, eq(users.id, accountLinks.userId))
    .where(isValid(context, purpose, token));
  return found?.user?.disabledAt ? undefined : found;
}

/** Of two who use a link at the same time, one is refused. */
export async function spendLink(context: Context, purpose: LinkPurpose, token: unknown): Promise<void> {
  const spent = await context.db
    .delete(accountLinks)
    .where(isValid(context, purpose, token))
    .returning();
  if (spent.length === 0) throw deadLink();
}
