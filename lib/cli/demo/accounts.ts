import { users } from "@/db/schema/accounts";
import { DEMO_PASSWORD } from "@/lib/platform/accounts/demo-accounts";
import { attachPerson } from "@/lib/platform/accounts/lock-user";
import { hashPassword } from "@/lib/platform/accounts/passwords";
import { actorOf } from "@/lib/platform/accounts/visit";
import type { Actor, Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";

export type DemoActors = Record<"customer" | "other" | "staff" | "admin", Actor>;

/** Creates the accounts that the demo's sign-in page offers, and gives them as actors for the later steps. */
export async function addDemoAccounts(
  context: Context,
  companies: { customerId: string; otherCustomerId: string },
): Promise<DemoActors> {
  const passwordHash = await hashPassword(DEMO_PASSWORD);
  const add = async (user: typeof users.$inferInsert): Promise<Actor> => {
    const created = firstOrNotFound(
      await context.db
        .insert(users)
        .values({ ...user, isDemo: true })
        .returning(),
    );
    return actorOf(await attachPerson(context, created, { passwordHash }));
  };
  return {
    customer: await add({
      email: "customer@example.com",
      name: "佐藤 美咲",
      role: "administrator",
      customerId: companies.customerId,
    }),
    other: await add({
      email: "other@example.com",
      name: "高橋 健太",
      role: "administrator",
      customerId: companies.otherCustomerId,
    }),
    staff: await add({ email: "staff@example.com", name: "伊藤 直子", role: "approver" }),
    admin: await add({ email: "admin@example.com", name: "渡辺 誠", role: "administrator" }),
  };
}
