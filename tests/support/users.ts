import { randomUUID } from "node:crypto";
import { eq } from "drizzle-orm";
import { Secret, TOTP } from "otpauth";
import { people, type User, users } from "@/db/schema/accounts";
import type { Account } from "@/lib/platform/accounts/account";
import { attachPerson } from "@/lib/platform/accounts/lock-user";
import { hashPassword } from "@/lib/platform/accounts/passwords";
import { sealKey } from "@/lib/platform/accounts/totp";
import { actorOf } from "@/lib/platform/accounts/visit";
import type { Actor, Context } from "@/lib/platform/use-case/context";

export const PASSWORD = "lantern otter meadow";

export interface TestUser extends Account {
  actor: Actor;
  /** What the user's authenticator app holds. */
  appKey?: string;
}

export const codeOf = (appKey: string, at = new Date()): string =>
  new TOTP({ secret: appKey.replaceAll(" ", "") }).generate({ timestamp: at.getTime() });

let passwordHash: Promise<string> | undefined;

/** A user who has accepted an invitation; an address given twice is one person. One without a `customerId` is staff, and has a second factor. */
export async function createUser(
  context: Context,
  {
    secondFactor,
    isInvited,
    ...given
  }: Pick<User, "role"> & Partial<User> & { isInvited?: boolean } & { secondFactor?: boolean },
): Promise<TestUser> {
  const appKey = (secondFactor ?? !given.customerId) ? new Secret().base32 : undefined;
  const [user] = await context.db
    .insert(users)
    .values({
      email: `${given.role}-${randomUUID().slice(0, 8)}@example.com`,
      name: `Test ${given.role}`,
      ...given,
    })
    .returning();
  const credentials = {
    passwordHash: await (passwordHash ??= hashPassword(PASSWORD)),
    totpKey: appKey && (await sealKey(context, appKey)),
  };
  const account = isInvited
    ? { ...user!, passwordHash: null, totpKey: null }
    : await attachPerson(context, user!, credentials);
  return { ...account, actor: actorOf(user!), appKey };
}

/** Lets a test sign in twice within one code's 30 seconds. */
export async function forgetUsedCodes({ db }: Context, user: Pick<User, "email">): Promise<void> {
  await db.update(people).set({ totpLastStep: 0 }).where(eq(people.email, user.email));
}
