import { randomUUID } from "node:crypto";
import { eq } from "drizzle-orm";
import { Secret, TOTP } from "otpauth";
import { users, type User } from "@/db/schema/accounts";
import { hashPassword } from "@/lib/platform/accounts/passwords";
import { sealKey } from "@/lib/platform/accounts/totp";
import { actorOf } from "@/lib/platform/accounts/visit";
import type { Actor, Context } from "@/lib/platform/use-case/context";

export const PASSWORD = "lantern otter meadow";

export interface TestUser extends User {
  actor: Actor;
  /** What the user's authenticator app holds. */
  appKey?: string;
}

export const codeOf = (appKey: string, at = new Date()): string =>
  new TOTP({ secret: appKey.replaceAll(" ", "") }).generate({ timestamp: at.getTime() });

let passwordHash: Promise<string> | undefined;

/** A user who has accepted an invitation. One without a `customerId` is staff, and has a second factor. */
export async function createUser(
  context: Context,
  { secondFactor, ...given }: Pick<User, "role"> & Partial<User> & { secondFactor?: boolean },
): Promise<TestUser> {
  const appKey = (secondFactor ?? !given.customerId) ? new Secret().base32 : undefined;
  const [user] = await context.db
    .insert(users)
    .values({
      email: `${given.role}-${randomUUID().slice(0, 8)}@example.com`,
      name: `Test ${given.role}`,
      passwordHash: await (passwordHash ??= hashPassword(PASSWORD)),
      totpKey: appKey && (await sealKey(context, appKey)),
      ...given,
    })
    .returning();
  return { ...user!, actor: actorOf(user!), appKey };
}

/** Lets a test sign in twice within one code's 30 seconds. */
export async function forgetUsedCodes({ db }: Context, user: Pick<User, "id">): Promise<void> {
  await db.update(users).set({ totpLastStep: 0 }).where(eq(users.id, user.id));
}
