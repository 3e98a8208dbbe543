import { and, eq, isNull } from "drizzle-orm";
import { type ApiKey, apiKeys, type User, users } from "@/db/schema/accounts";
import type { Locale } from "@/lib/i18n/locale";
import { isActiveUser } from "@/lib/platform/accounts/account";
import { countAttempt } from "@/lib/platform/accounts/throttle";
import { hashToken } from "@/lib/platform/accounts/tokens";
import { actorOf } from "@/lib/platform/accounts/visit";
import type { Context, CustomerActor } from "@/lib/platform/use-case/context";

const MINUTE_MS = 60_000;

/** The sites that both the key and its user have now. Null is all of the customer's. */
export function sitesReached(key: Pick<ApiKey, "siteIds">, { siteIds }: User): string[] | null {
  return key.siteIds?.filter((id) => !siteIds || siteIds.includes(id)) ?? siteIds;
}

/** Whom a key reads as, worked out afresh for each request, which it counts against the key's limit. */
export async function admitKey(
  context: Context,
  token: string,
): Promise<{ actor: CustomerActor; locale: Locale } | undefined> {
  const { db, now } = context;
  const [found] = await db
    .select({ key: apiKeys, user: users })
    .from(apiKeys)
    .innerJoin(users, eq(users.id, apiKeys.userId))
    .where(and(eq(apiKeys.tokenHash, hashToken(token)), isNull(apiKeys.revokedAt), isActiveUser));
  if (!found) return undefined;
  const { key, user } = found;
  const own = actorOf(user);
  if (own.kind !== "customer") return undefined;

  await countAttempt(context, ["apiRequests", key.id]);
  if (!key.lastUsedAt || now.getTime() - key.lastUsedAt.getTime() >= MINUTE_MS)
    await db.update(apiKeys).set({ lastUsedAt: now }).where(eq(apiKeys.id, key.id));
  return { actor: { ...own, role: "viewer", siteIds: sitesReached(key, user) }, locale: user.locale };
}
