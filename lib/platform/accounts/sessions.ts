import { and, eq, gt, ne, not, sql, type SQL } from "drizzle-orm";
import type { Database } from "@/db/database";
import { people, secondFactorRequirements, type Session, sessions, type User, users } from "@/db/schema/accounts";
import { customers } from "@/db/schema/customers";
import type { Context } from "@/lib/platform/use-case/context";
import { accountColumns, isActiveUser, personIdOf } from "./account";
import { isSecondFactorLeftToProvider } from "./provider-second-factor";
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

/** How a session's person has shown who they are. */
export type Proof = Pick<Session, "passedSecondFactor"> & Partial<Pick<Session, "isFromProvider">>;

/** Gives the new session's token. The visit's earlier session ends, so no token outlives a change of rights. */
export async function startSession(visit: Visit, user: User, proof: Proof): Promise<string> {
  const { db, now, client, signedIn } = visit;
  const token = newToken();
  if (signedIn) await db.delete(sessions).where(eq(sessions.id, signedIn.session.id));
  await db.delete(sessions).where(and(eq(sessions.userId, user.id), not(isLive(now))));
  await db
    .insert(sessions)
    .values({ tokenHash: hashToken(token), userId: user.id, ...proof, ...client, startedAt: now, lastSeenAt: now });
  return token;
}

/** The sessions of the user's person, whichever company each is in. */
export const isSessionOf = (user: User): SQL =>
  sql`${sessions.userId} in (select u.id from users u where u.person_id = ${user.personId})`;

export async function endSessionsOf({ db }: Context, user: User, exceptSessionId?: string): Promise<void> {
  await db
    .delete(sessions)
    .where(and(isSessionOf(user), exceptSessionId ? ne(sessions.id, exceptSessionId) : undefined));
}

/** What a team may do to a person's sessions: those in another company go on, but cannot come back to this one. */
export async function endSessionsInTeam({ db, now }: Context, user: User): Promise<void> {
  await db.update(users).set({ signedOutAt: now }).where(eq(users.id, user.id));
  await db.delete(sessions).where(eq(sessions.userId, user.id));
}

function loadCompanies(db: Database, user: User): Promise<{ user: User; name: string; requiredBy: string | null }[]> {
  return db
    .select({ user: users, name: customers.name, requiredBy: secondFactorRequirements.customerId })
    .from(users)
    .innerJoin(customers, eq(customers.id, users.customerId))
    .leftJoin(secondFactorRequirements, eq(secondFactorRequirements.customerId, users.customerId))
    .where(and(eq(users.personId, personIdOf(user)), isActiveUser))
    .orderBy(customers.number);
}

/** Read afresh for every request, so that a change of role or sites, or a disabled user, holds at once. */
export async function resumeSession({ db, now }: Context, token: string): Promise<SignedIn | null> {
  const [found] = await db
    .select({ session: sessions, user: accountColumns, customerName: customers.name })
    .from(sessions)
    .innerJoin(users, eq(users.id, sessions.userId))
    .innerJoin(people, eq(people.id, users.personId))
    .leftJoin(customers, eq(customers.id, sql`coalesce(${users.customerId}, ${sessions.viewedCustomerId})`))
    .where(and(eq(sessions.tokenHash, hashToken(token)), isLive(now)));
  if (!found || found.user.disabledAt) return null;

  const { session, user, customerName } = found;
  const companies = user.customerId ? await loadCompanies(db, user) : [];
  // One sign-in opens all of a person's companies, so the strictest of them decides.
  const needsSecondFactor =
    !user.isDemo && (user.customerId === null || companies.some(({ requiredBy }) => requiredBy !== null));
  const toVerify = user.totpKey !== null && !session.passedSecondFactor;
  const step = toVerify ? "verify" : needsSecondFactor && user.totpKey === null ? "enrol" : null;
  const awaiting = step && session.isFromProvider && (await isSecondFactorLeftToProvider(db)) ? null : step;
  if (awaiting && session.startedAt <= ago(now, STEP_WITHIN_MS[awaiting])) return null;

  // Once a minute is enough for the idle limit, and spares most requests a write.
  if (session.lastSeenAt < ago(now, MINUTE_MS)) {
    await db.update(sessions).set({ lastSeenAt: now }).where(eq(sessions.id, session.id));
  }
  return { session, user, companies, customerName, needsSecondFactor, awaiting };
}
