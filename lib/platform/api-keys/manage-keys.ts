import { and, desc, eq, inArray, isNotNull, isNull, type SQL } from "drizzle-orm";
import { z } from "zod";
import { type ApiKey, apiKeys, type User, users } from "@/db/schema/accounts";
import { sites } from "@/db/schema/customers";
import { connectionMessages } from "@/lib/i18n/messages/connections";
import { managesColleagues } from "@/lib/platform/accounts/user-rights";
import { type Context, inTransaction } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { field } from "@/lib/platform/use-case/fields";
import { requireCustomer, visibleTo } from "@/lib/platform/use-case/guards";
import { type Page, pageNumber, pageOf } from "@/lib/platform/use-case/paging";
import { parseId, parseInput, type RawInput } from "@/lib/platform/use-case/parse-input";
import { recordAudit } from "@/lib/platform/use-case/record-audit";
import { sitesReached } from "./admit-key";

export const keyName = field.text(60);

export function recordKeyEvent(
  context: Context,
  event: "create" | "rename" | "revoke",
  name: string,
  user: User,
): Promise<void> {
  const summary = connectionMessages.text((t) => t.audit[event](name, user.email));
  return recordAudit(context, { action: `api-keys.${event}`, customerId: user.customerId, summary });
}

/** Whoever manages the company's users manages all its keys. An administrator of some sites has only their own. */
function managedKeys(context: Context): SQL {
  const actor = requireCustomer(context, "administrator");
  return managesColleagues(actor) ? eq(users.customerId, actor.customerId) : eq(users.id, actor.userId);
}

export interface ListedKey extends Omit<ApiKey, "tokenHash" | "userId"> {
  userName: string;
}

export interface Keys {
  /** Active keys first. Their `siteIds` are the sites that they reach now. */
  keys: Page<ListedKey>;
  /** Those that a new key can be given. */
  sites: { id: string; name: string }[];
}

export async function viewKeys(context: Context, query: RawInput): Promise<Keys> {
  const { db } = context;
  const managed = db
    .select({ key: apiKeys, user: users })
    .from(apiKeys)
    .innerJoin(users, eq(users.id, apiKeys.userId))
    .where(managedKeys(context))
    .orderBy(isNotNull(apiKeys.revokedAt), desc(apiKeys.createdAt), apiKeys.id);
  const total = await db.$count(
    apiKeys,
    inArray(apiKeys.userId, db.select({ id: users.id }).from(users).where(managedKeys(context))),
  );
  const page = await pageOf(managed, { page: pageNumber.parse(query.page), total });
  const rows = page.rows.map(({ key: { tokenHash, userId, ...key }, user }) => ({
    ...key,
    siteIds: sitesReached(key, user),
    userName: user.name,
  }));
  return {
    keys: { ...page, rows },
    sites: await db
      .select({ id: sites.id, name: sites.name })
      .from(sites)
      .where(visibleTo(context, { customerId: sites.customerId, siteId: sites.id }))
      .orderBy(sites.name),
  };
}

async function lockKey(context: Context, keyId: unknown): Promise<{ key: ApiKey; user: User }> {
  return firstOrNotFound(
    await context.db
      .select({ key: apiKeys, user: users })
      .from(apiKeys)
      .innerJoin(users, eq(users.id, apiKeys.userId))
      .where(and(managedKeys(context), eq(apiKeys.id, parseId(keyId))))
      .for("no key update", { of: apiKeys }),
  );
}

export function renameKey(context: Context, input: RawInput): Promise<void> {
  return inTransaction(context, async (inner) => {
    const { key, user } = await lockKey(inner, input.keyId);
    const { name } = parseInput(z.object({ name: keyName }), input);
    if (name === key.name) return;
    await inner.db.update(apiKeys).set({ name }).where(eq(apiKeys.id, key.id));
    await recordKeyEvent(inner, "rename", name, user);
  });
}

async function revoke(context: Context, user: User, which: SQL): Promise<void> {
  const revoked = await context.db
    .update(apiKeys)
    .set({ revokedAt: context.now })
    .where(and(which, isNull(apiKeys.revokedAt)))
    .returning();
  for (const { name } of revoked) await recordKeyEvent(context, "revoke", name, user);
}

export function revokeKey(context: Context, input: RawInput): Promise<void> {
  return inTransaction(context, async (inner) => {
    const { key, user } = await lockKey(inner, input.keyId);
    await revoke(inner, user, eq(apiKeys.id, key.id));
  });
}

/** For good: enabling the user again brings none of them back. */
export const revokeKeysOf = (context: Context, user: User): Promise<void> =>
  revoke(context, user, eq(apiKeys.userId, user.id));
