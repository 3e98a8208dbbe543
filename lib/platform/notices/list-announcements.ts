import { desc } from "drizzle-orm";
import { announcements, type Announcement } from "@/db/schema/notices";
import type { Context } from "@/lib/platform/use-case/context";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { pageNumber, pageOf, type Page } from "@/lib/platform/use-case/paging";

export async function listAnnouncements(context: Context, query: { page?: unknown }): Promise<Page<Announcement>> {
  requireStaff(context);
  const newestFirst = context.db.select().from(announcements).orderBy(desc(announcements.createdAt));
  return pageOf(newestFirst, { page: pageNumber.parse(query.page), total: await context.db.$count(announcements) });
}
