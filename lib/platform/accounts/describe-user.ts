import { isAnyOf } from "@/db/bulk";
import type { User } from "@/db/schema/accounts";
import type { AuditChange } from "@/db/schema/audit";
import { sites } from "@/db/schema/customers";
import { userMessages } from "@/lib/i18n/messages/users";
import type { Context } from "@/lib/platform/use-case/context";
import { changesBetween } from "@/lib/platform/use-case/record-audit";

/** Null for all sites. */
export async function siteNamesOf({ db }: Context, { siteIds }: User): Promise<string[] | null> {
  if (!siteIds) return null;
  const rows = await db.select({ name: sites.name }).from(sites).where(isAnyOf(sites.id, siteIds)).orderBy(sites.name);
  return rows.map(({ name }) => name);
}

export async function changesOfUser(
  context: Context,
  { before, after }: { before?: User; after: User },
): Promise<AuditChange[]> {
  const withSites = async (user: User): Promise<User & { siteNames: string[] | null }> => ({
    ...user,
    siteNames: await siteNamesOf(context, user),
  });
  return changesBetween(
    userMessages,
    (words, user) => [
      [words.name, user.name],
      [words.role, words.roles[user.role]],
      [words.sites, user.customerId ? words.siteList(user.siteNames) : ""],
    ],
    { before: before && (await withSites(before)), after: await withSites(after) },
  );
}
