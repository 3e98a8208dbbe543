import { and, desc, eq, getTableColumns, isNotNull, isNull, not, sql, type SQL } from "drizzle-orm";
import type { Database } from "@/db/database";
import { people, users, type Person, type User } from "@/db/schema/accounts";
import { known } from "@/lib/terms/known";

/** A user, with the credentials of the person behind it. An invited user has none yet. */
export type Account = User & Pick<Person, "passwordHash" | "totpKey">;

/** For a query that joins `people` to `users`. */
export const accountColumns = { ...getTableColumns(users), passwordHash: people.passwordHash, totpKey: people.totpKey };

/** For a user who is known to have accepted. */
export const personIdOf = (user: Pick<User, "personId">): string => known(user.personId ?? undefined);

/** Accepted, and not disabled. */
export const isActiveUser = and(isNotNull(users.personId), isNull(users.disabledAt)) as SQL;

/** Those who have accepted come first, and of them the one that was used last. */
export function loadAccounts(db: Database, condition: SQL | undefined): Promise<Account[]> {
  return db
    .select(accountColumns)
    .from(users)
    .leftJoin(people, eq(people.id, users.personId))
    .where(condition)
    .orderBy(isNull(users.personId), sql`${desc(users.lastSignInAt)} nulls last`, users.createdAt);
}

/** The user that a sign-in with this address opens. */
export async function findActiveAccount(db: Database, email: string): Promise<Account | undefined> {
  return (await loadAccounts(db, and(eq(users.email, email), isActiveUser)))[0];
}

/** Whether the user's person has joined another team too, even one that has since disabled them. */
export async function isShared(db: Database, { personId }: User): Promise<boolean> {
  const isRemoved = sql`exists (select from customers c where c.id = users.customer_id and c.removed_on is not null)`;
  return personId !== null && (await db.$count(users, and(eq(users.personId, personId), not(isRemoved)))) > 1;
}
