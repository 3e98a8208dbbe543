import { and, eq, sql } from "drizzle-orm";
import { insertMany } from "@/db/bulk";
import { noticeReads, notices } from "@/db/schema/notices";
import type { Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { requireCustomer } from "@/lib/platform/use-case/guards";
import { parseId } from "@/lib/platform/use-case/parse-input";
import { noticesFor } from "./audience";
import { isUnread } from "./list-notices";

/** The marks are the user's own and not the company's data, so viewers set them too, and they are not audited. */
async function mark(context: Context, read: readonly { id: string }[]): Promise<void> {
  const { userId, viewedByStaff } = requireCustomer(context);
  if (viewedByStaff) return;
  const rows = read.map(({ id }) => ({ userId, noticeId: id }));
  await insertMany(context.db, noticeReads, rows, sql`on conflict do nothing`);
}

/** Gives the page that the notice leads to, if any. */
export async function markNoticeRead(context: Context, input: { noticeId?: unknown }): Promise<string | undefined> {
  const visible = noticesFor(requireCustomer(context));
  const found = await context.db
    .select()
    .from(notices)
    .where(and(visible, eq(notices.id, parseId(input.noticeId))));
  const notice = firstOrNotFound(found);
  await mark(context, [notice]);
  return notice.link ?? undefined;
}

export async function markAllNoticesRead(context: Context): Promise<void> {
  const unread = and(noticesFor(requireCustomer(context)), isUnread(context));
  await mark(context, await context.db.select({ id: notices.id }).from(notices).where(unread));
}
