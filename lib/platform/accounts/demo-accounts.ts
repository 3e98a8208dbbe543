import { and, asc, eq, isNull, sql } from "drizzle-orm";
import { users, type User } from "@/db/schema/accounts";
import { customers } from "@/db/schema/customers";
import type { Context } from "@/lib/platform/use-case/context";
import { NotFound } from "@/lib/platform/use-case/errors";
import { signIn, type NewSession } from "./sign-in";
import type { Visit } from "./visit";

export const DEMO_PASSWORD = "denki-demo";

export interface DemoAccount extends Pick<User, "email" | "role"> {
  customerName: string | null;
}

/** The accounts that the sign-in page offers to anyone. Only the demo's database has any. */
export function listDemoAccounts({ db }: Context): Promise<DemoAccount[]> {
  return db
    .select({ email: users.email, role: users.role, customerName: customers.name })
    .from(users)
    .leftJoin(customers, eq(customers.id, users.customerId))
    .where(and(eq(users.isDemo, true), isNull(users.disabledAt)))
    .orderBy(isNull(users.customerId), sql`${users.role} = 'administrator'`, asc(users.email));
}

export async function signInToDemo(visit: Visit, input: { account?: unknown }): Promise<NewSession> {
  const account = (await listDemoAccounts(visit)).find(({ email }) => email === input.account);
  if (!account) throw new NotFound("No such demo account");
  return signIn(visit, { email: account.email, password: DEMO_PASSWORD });
}
