import { and, eq } from "drizzle-orm";
import { sites } from "@/db/schema/customers";
import type { Context } from "@/lib/platform/use-case/context";
import { visibleTo } from "@/lib/platform/use-case/guards";

/** For a file's name: the site that it was narrowed to, if any and if the actor may see it. */
export async function siteNameParts(context: Context, siteId: string | undefined): Promise<string[]> {
  if (!siteId) return [];
  const visible = visibleTo(context, { customerId: sites.customerId, siteId: sites.id });
  const rows = await context.db
    .select({ name: sites.name })
    .from(sites)
    .where(and(visible, eq(sites.id, siteId)));
  return rows.map(({ name }) => name);
}
