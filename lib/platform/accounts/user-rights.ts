import { and, eq, isNull, type SQL } from "drizzle-orm";
import { z } from "zod";
import { isAnyOf } from "@/db/bulk";
import { users, type User } from "@/db/schema/accounts";
import { sites } from "@/db/schema/customers";
import { userMessages } from "@/lib/i18n/messages/users";
import { Refusal } from "@/lib/i18n/refusal";
import { CUSTOMER_ROLES, STAFF_ROLES, type Actor, type Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound, Forbidden, NotFound } from "@/lib/platform/use-case/errors";
import { field } from "@/lib/platform/use-case/fields";
import { isStaff, requireStaff, visibleTo } from "@/lib/platform/use-case/guards";
import { parseId, parseInput } from "@/lib/platform/use-case/parse-input";

/** The users who are managed together: a customer's, by its id, or the retailer's staff, as null. */
export type Team = string | null;

export const isInTeam = (team: Team): SQL => (team ? eq(users.customerId, team) : isNull(users.customerId));

/** An administrator of some sites only could otherwise invite their way to the rest. */
export const managesColleagues = (actor: Actor): boolean =>
  actor.kind === "customer" && actor.role === "administrator" && !actor.siteIds;

export function requireManagerOf(context: Context, team: Team): void {
  const { actor } = context;
  if (actor.kind !== "customer") return requireStaff(context, team ? "operator" : "administrator");
  if (!managesColleagues(actor)) throw new Forbidden("Only for an administrator of all the customer's sites");
  if (actor.customerId !== team) throw new NotFound("No such record");
}

/** The team that a form names in `customerId`, once the actor is known to manage it. */
export function managedTeam(context: Context, input: { customerId?: unknown }): Team {
  const team = input.customerId ? parseId(input.customerId) : null;
  requireManagerOf(context, team);
  return team;
}

export async function managedUser(context: Context, userId: unknown): Promise<User> {
  if (!isStaff(context) && !managesColleagues(context.actor)) throw new Forbidden("Only for those who manage users");
  const user = firstOrNotFound(
    await context.db
      .select()
      .from(users)
      .where(eq(users.id, parseId(userId))),
  );
  requireManagerOf(context, user.customerId);
  return user;
}

const staffRights = z.object({ name: field.text(100), role: field.choice(STAFF_ROLES) });
export const siteScope = z.object({ scope: field.choice(["all", "some"]), siteIds: field.list(field.id) });
const customerRights = staffRights.extend({ role: field.choice(CUSTOMER_ROLES), ...siteScope.shape });

/** The form's fields for what a user is called and may do. */
export const rightsSchema = (team: Team): typeof staffRights | typeof customerRights =>
  team ? customerRights : staffRights;

export async function parseRights(
  context: Context,
  team: Team,
  input: unknown,
): Promise<Pick<User, "name" | "role" | "siteIds">> {
  if (!team) return { ...parseInput(staffRights, input), siteIds: null };
  const { name, role, ...scope } = parseInput(customerRights, input);
  return { name, role, siteIds: await chosenSites(context, team, scope) };
}

/** Null for all sites. Those chosen must be the customer's, and open to the actor. */
export async function chosenSites(
  context: Context,
  customerId: string,
  chosen: z.output<typeof siteScope>,
): Promise<string[] | null> {
  if (chosen.scope === "all") return null;
  const siteIds = [...new Set(chosen.siteIds)].sort();
  const visible = visibleTo(context, { customerId: sites.customerId, siteId: sites.id });
  const ownCount = await context.db.$count(
    sites,
    and(visible, eq(sites.customerId, customerId), isAnyOf(sites.id, siteIds)),
  );
  if (siteIds.length === 0 || ownCount !== siteIds.length)
    throw new Refusal(
      userMessages.text((t) => t.chooseSites),
      "siteIds",
    );
  return siteIds;
}
