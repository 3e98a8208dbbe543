import { eq } from "drizzle-orm";
import { sessions, users, type User } from "@/db/schema/accounts";
import type { Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound, Forbidden } from "@/lib/platform/use-case/errors";
import type { SignedIn } from "./visit";

/** Take it before touching a user's links, sessions or codes, so that changes to one account go one at a time. */
export async function lockUser({ db }: Context, userId: string): Promise<User> {
  return firstOrNotFound(await db.select().from(users).where(eq(users.id, userId)).for("no key update"));
}

/** A session that was ended while this request ran must not be traded for a new one. */
export async function lockSessionUser(context: Context, { session }: SignedIn): Promise<User> {
  const user = await lockUser(context, session.userId);
  if ((await context.db.$count(sessions, eq(sessions.id, session.id))) === 0)
    throw new Forbidden("The session has ended");
  return user;
}

export async function updateUser({ db }: Context, userId: string, changes: Partial<User>): Promise<User> {
  return firstOrNotFound(await db.update(users).set(changes).where(eq(users.id, userId)).returning());
}
