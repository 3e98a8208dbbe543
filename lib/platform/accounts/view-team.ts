import { and, eq, gt, isNotNull, sql, type SQL } from "drizzle-orm";
import { z } from "zod";
import { accountLinks, people, secondFactorRequirements, type User, users } from "@/db/schema/accounts";
import { customers, sites } from "@/db/schema/customers";
import { userIdOf, type Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { field } from "@/lib/platform/use-case/fields";
import { containsText, pageNumber, pageOf, type Page } from "@/lib/platform/use-case/paging";
import { parseId, parseInput } from "@/lib/platform/use-case/parse-input";
import { isInTeam, requireManagerOf, type Team } from "./user-rights";

export interface Member extends Pick<User, "id" | "name" | "email" | "role" | "siteIds" | "lastSignInAt"> {
  status: "active" | "invited" | "lapsed" | "disabled";
  hasSecondFactor: boolean;
  isSelf: boolean;
}

export interface Company {
  id: string;
  name: string;
  sites: { id: string; name: string }[];
  requiresSecondFactor: boolean;
}

const searchSchema = z.object({ q: field.optional(field.text()), page: pageNumber });

export async function viewCompany(context: Context, customerId: unknown): Promise<Company> {
  const { db } = context;
  const id = parseId(customerId);
  requireManagerOf(context, id);
  const { name } = firstOrNotFound(await db.select().from(customers).where(eq(customers.id, id)));
  return {
    id,
    name,
    sites: await db
      .select({ id: sites.id, name: sites.name })
      .from(sites)
      .where(eq(sites.customerId, id))
      .orderBy(sites.name),
    requiresSecondFactor: (await db.$count(secondFactorRequirements, eq(secondFactorRequirements.customerId, id))) > 0,
  };
}

async function loadMembers(context: Context, where: SQL | undefined, page: number): Promise<Page<Member>> {
  const { id, name, email, role, siteIds, lastSignInAt } = users;
  const query = context.db
    .select({
      ...{ id, name, email, role, siteIds, lastSignInAt },
      status: sql<Member["status"]>`case
        when ${users.disabledAt} is not null then 'disabled'
        when ${users.personId} is not null then 'active'
        when ${gt(accountLinks.expiresAt, context.now)} then 'invited'
        else 'lapsed' end`,
      hasSecondFactor: sql<boolean>`${people.totpKey} is not null`,
      isSelf: sql<boolean>`${id} is not distinct from ${userIdOf(context.actor)}`,
    })
    .from(users)
    .leftJoin(people, eq(people.id, users.personId))
    .leftJoin(accountLinks, eq(accountLinks.userId, id))
    .where(where)
    .orderBy(isNotNull(users.disabledAt), users.createdAt, email);
  return pageOf(query, { page, total: await context.db.$count(users, where) });
}

export async function searchMembers(context: Context, team: Team, input: unknown): Promise<Page<Member>> {
  requireManagerOf(context, team);
  const { q, page } = parseInput(searchSchema, input);
  return loadMembers(context, and(isInTeam(team), containsText(q, users.name, users.email)), page);
}

export async function viewMember(context: Context, team: Team, userId: unknown): Promise<Member> {
  requireManagerOf(context, team);
  return firstOrNotFound((await loadMembers(context, and(isInTeam(team), eq(users.id, parseId(userId))), 1)).rows);
}
