import { and, eq, inArray, isNull, or, type SQL } from "drizzle-orm";
import { notices, type Notice } from "@/db/schema/notices";
import type { CustomerActor } from "@/lib/platform/use-case/context";

// A notice to a whole company may speak of any of its sites, so a user who is kept to some does not get it. Only a
// change of terms is for everyone. The two functions here are that one rule, for rows in hand and for queries.

export function isInAudience(
  siteIds: readonly string[] | null,
  { siteId, kind }: Pick<Notice, "siteId" | "kind">,
): boolean {
  return siteIds === null || (siteId === null ? kind === "terms" : siteIds.includes(siteId));
}

export function noticesFor({ customerId, siteIds }: CustomerActor): SQL | undefined {
  const forEveryone = and(isNull(notices.siteId), eq(notices.kind, "terms"));
  return and(
    eq(notices.customerId, customerId),
    siteIds ? or(forEveryone, inArray(notices.siteId, [...siteIds])) : undefined,
  );
}
