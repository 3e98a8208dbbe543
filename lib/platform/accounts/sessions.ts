import { and, eq, gt, ne, not, sql, type SQL } from "drizzle-orm";
import { secondFactorRequirements, sessions, users, type User } from "@/db/schema/accounts";
import { customers } from "@/db/schema/customers";
import type { Context } from "@/lib/platform/use-case/context";
import { hashToken, newToken } from "./tokens";
import type { SignedIn, Visit } from "./visit";

const MINUTE_MS = 60_000;
export const SESSION_LIFETIME_MS = 12 * 60 * MINUTE_MS;
export const SESSION_IDLE_MS = 60 * MINUTE_MS;
/** How long a right password waits for the next step. Setting up may mean installing an app first. */
const STEP_WITHIN_MS = { verify: 10 * MINUTE_MS, enrol: 30 * MINUTE_MS };

const ago = (now: Date, ms: number): Date => new Date(now.getTime() - ms);

export const isLive = (now: Date): SQL =>
  sql`(${gt(sessions.startedAt, ago(now, SESSION_LIFETIME_MS))} and ${gt(sessions.lastSeenAt, ago(now, SESSION_IDLE_MS))})`;

/** Gives the new session's token. The visit's earlier session ends, so no token outlives a change of rights. */
export async function startSession(visit: Visit, user: User, proof: { passedSecondFactor: boolean }): Promise<string> {
  const { db, now, client, signedIn } = visit;
  const token = newToken();
  if (signedIn) await db.delete(sessions).where(eq(sessions.id, signedIn.session.id));
  await db.delete(sessions).where(and(eq(sessions.userId, user.id), not(isLive(now))));
  await db
    .insert(sessions)
    .values({ tokenHash: hashToken(token), userId: user.id, ...proof, ...client, startedAt: now, lastSeenAt: now });
  return token;
}

export async function endSessionsOf({ db }: Context, userId: string, exceptSessionId?: string): Promise<void> {
  await db
    .delete(sessions)
    .where(and(eq(sessions.userId, userId), exceptSessionId ? ne(sessions.id, exceptSessionId) : undefined));
}

/** Read afresh for every request, so that a change of role or sites, or a disabled user, holds at once. */
export async function resumeSession({ db, now }: Context, token: string): Promise<SignedIn | null> {
  const [found] = await db
    .select({
      session: sessions,
      user: users,
      customerName: customers.name,
      requiredBy: secondFactorRequirements.customerId,
    })
    .from(sessions)
    .innerJoin(users, eq(users.id, sessions.userId))
    .leftJoin(customers, eq(customers.id, sql`coalesce(${users.customerId}, ${sessions.viewedCustomerId})`))
    .leftJoin(secondFactorRequirements, eq(secondFactorRequirements.customerId, users.customerId))
    .where(and(eq(sessions.tokenHash, hashToken(token)), isLive(now)));
  if (!found || found.user.disabledAt) return null;

  const { session, user, customerName, requiredBy } = found;
  const needsSecondFactor = !user.isDemo && (user.customerId === null || requiredBy !== null);
  const toVerify = user.totpKey !== null && !session.passedSecondFactor;
  const awaiting = toVerify ? "verify" : needsSecondFactor && user.totpKey === null ? "enrol" : null;
  if (awaiting && session.startedAt <= ago(now, STEP_WITHIN_MS[awaiting])) return null;

  // Once a minute is enough for the idle limit, and spares most requests a write.
  if (session.lastSeenAt < ago(now, MINUTE_MS)) {
    await db.update(sessions).set({ lastSeenAt: now }).where(eq(sessions.id, session.id));
  }
  return { session, user, customerName, needsSecondFactor, awaiting };
}
