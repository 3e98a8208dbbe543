import { and, desc, eq } from "drizzle-orm";
import { z } from "zod";
import { recoveryCodes, sessions, type Session, type User } from "@/db/schema/accounts";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { field } from "@/lib/platform/use-case/fields";
import { parseId, parseInput } from "@/lib/platform/use-case/parse-input";
import { personIdOf } from "./account";
import { changesOfUser, siteNamesOf } from "./describe-user";
import { lockSessionUser, updateUser } from "./lock-user";
import { recordAccountEvent, recordOwnEvent } from "./record-account-event";
import { endSessionsOf, isLive, isSessionOf } from "./sessions";
import { inVisitTransaction, requireSignedIn, type Visit } from "./visit";

export interface OwnSession extends Pick<Session, "id" | "address" | "userAgent" | "startedAt" | "lastSeenAt"> {
  isCurrent: boolean;
}

export interface OwnAccount extends Pick<User, "name" | "email" | "role" | "customerId"> {
  /** Null for all sites. */
  siteNames: string[] | null;
  hasPassword: boolean;
  hasSecondFactor: boolean;
  needsSecondFactor: boolean;
  recoveryCodesLeft: number;
  sessions: OwnSession[];
}

export async function viewOwnAccount(visit: Visit): Promise<OwnAccount> {
  const { user, session, needsSecondFactor } = requireSignedIn(visit);
  const { id, address, userAgent, startedAt, lastSeenAt } = sessions;
  const live = await visit.db
    .select({ id, address, userAgent, startedAt, lastSeenAt })
    .from(sessions)
    .where(and(isSessionOf(user), isLive(visit.now)))
    .orderBy(desc(eq(id, session.id)), desc(lastSeenAt));
  return {
    name: user.name,
    email: user.email,
    role: user.role,
    customerId: user.customerId,
    siteNames: await siteNamesOf(visit, user),
    hasPassword: user.passwordHash !== null,
    hasSecondFactor: user.totpKey !== null,
    needsSecondFactor,
    recoveryCodesLeft: await visit.db.$count(recoveryCodes, eq(recoveryCodes.personId, personIdOf(user))),
    sessions: live.map((each) => ({ ...each, isCurrent: each.id === session.id })),
  };
}

export async function renameSelf(visit: Visit, input: unknown): Promise<void> {
  const signedIn = requireSignedIn(visit);
  const { name } = parseInput(z.object({ name: field.text(100) }), input);
  await inVisitTransaction(visit, async (inner) => {
    const before = await lockSessionUser(inner, signedIn);
    if (before.name === name) return;
    const after = await updateUser(inner, before.id, { name });
    await recordAccountEvent(inner, "change", after, await changesOfUser(inner, { before, after }));
  });
}

export async function endOwnSession(visit: Visit, input: { sessionId?: unknown }): Promise<void> {
  const { user } = requireSignedIn(visit);
  const own = and(eq(sessions.id, parseId(input.sessionId)), isSessionOf(user));
  await inVisitTransaction(visit, async (inner) => {
    firstOrNotFound(await inner.db.delete(sessions).where(own).returning());
    await recordOwnEvent(inner, "endSession", user);
  });
}

export async function endOtherSessions(visit: Visit): Promise<void> {
  const signedIn = requireSignedIn(visit);
  await inVisitTransaction(visit, async (inner) => {
    const user = await lockSessionUser(inner, signedIn);
    await endSessionsOf(inner, user, signedIn.session.id);
    await recordOwnEvent(inner, "endSession", user);
  });
}
