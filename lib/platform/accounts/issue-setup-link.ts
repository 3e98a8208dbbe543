import { and, eq, isNull } from "drizzle-orm";
import { users } from "@/db/schema/accounts";
import type { Context } from "@/lib/platform/use-case/context";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { issueLink } from "./links";

export async function hasAdministrator({ db }: Context): Promise<boolean> {
  return (await db.$count(users, and(isNull(users.customerId), eq(users.role, "administrator")))) > 0;
}

/** The path of a link that creates the first administrator, or null once there is one. */
export async function issueSetupLink(context: Context): Promise<string | null> {
  requireStaff(context, "administrator");
  return (await hasAdministrator(context)) ? null : (await issueLink(context, "setup", null)).path;
}
