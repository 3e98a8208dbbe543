import { and, eq, isNull } from "drizzle-orm";
import { users } from "@/db/schema/accounts";
import { revokeKeysOf } from "@/lib/platform/api-keys/manage-keys";
import type { Context } from "@/lib/platform/use-case/context";
import { lockUser, updateUser } from "./lock-user";
import { isInTeam } from "./user-rights";

/**
 * For a customer that is merged into another. A person who is in both keeps the rights that they have in the one that
 * stays. Keys end, since the bills that their programs have read are voided where they can no longer see it.
 */
export async function moveUsers(context: Context, fromCustomerId: string, customerId: string): Promise<void> {
  const { db } = context;
  for (const user of await db.select().from(users).where(isInTeam(fromCustomerId)).orderBy(users.id)) {
    await lockUser(context, user.id);
    await revokeKeysOf(context, user);
    const isTwin = and(isInTeam(customerId), eq(users.email, user.email));
    if (user.personId && !user.disabledAt) await db.delete(users).where(and(isTwin, isNull(users.personId)));
    const hasTwin = (await db.$count(users, isTwin)) > 0;
    await updateUser(context, user.id, hasTwin ? { disabledAt: user.disabledAt ?? context.now } : { customerId });
  }
}
