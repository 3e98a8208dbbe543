import { eq, sql } from "drizzle-orm";
import { people, sessions, users, type Person, type User } from "@/db/schema/accounts";
import type { Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound, Forbidden } from "@/lib/platform/use-case/errors";
import { loadAccounts, personIdOf, type Account } from "./account";
import type { SignedIn } from "./visit";

const reload = async ({ db }: Context, userId: string): Promise<Account> =>
  firstOrNotFound(await loadAccounts(db, eq(users.id, userId)));

/**
 * Take it before touching a user's links, sessions or codes, so that changes to one account go one at a time. It holds
 * the person too, always after the user.
 */
export async function lockUser(context: Context, userId: string): Promise<Account> {
  const { db } = context;
  const { email } = firstOrNotFound(await db.select().from(users).where(eq(users.id, userId)).for("no key update"));
  await lockAddress(context, email);
  return reload(context, userId);
}

/** The lock on a person goes by their address, so that it can be held before they have a row. */
export async function lockAddress({ db }: Context, email: string): Promise<void> {
  await db.execute(sql`select pg_advisory_xact_lock(hashtext('person'), hashtext(${email}))`);
}

/** A session that was ended while this request ran must not be traded for a new one. */
export async function lockSessionUser(context: Context, { session }: SignedIn): Promise<Account> {
  const user = await lockUser(context, session.userId);
  if ((await context.db.$count(sessions, eq(sessions.id, session.id))) === 0)
    throw new Forbidden("The session has ended");
  return user;
}

export async function updateUser(context: Context, userId: string, changes: Partial<User>): Promise<Account> {
  await context.db.update(users).set(changes).where(eq(users.id, userId));
  return reload(context, userId);
}

type Credentials = Partial<Pick<Person, "passwordHash" | "totpKey" | "totpLastStep">>;

/** They hold for every team that the person is in. */
export async function updateCredentials(context: Context, user: User, changes: Credentials): Promise<Account> {
  await context.db
    .update(people)
    .set(changes)
    .where(eq(people.id, personIdOf(user)));
  return reload(context, user.id);
}

/** Joins an invited user to the person with that address, who is recorded now if they are new. */
export async function attachPerson(context: Context, { id, email }: User, credentials: Credentials): Promise<Account> {
  const person = firstOrNotFound(
    await context.db
      .insert(people)
      .values({ email, ...credentials })
      .onConflictDoUpdate({ target: people.email, set: { email, ...credentials } })
      .returning({ id: people.id }),
  );
  return updateUser(context, id, { personId: person.id });
}
