import { and, desc, eq, getTableColumns, gte, notExists, sql, type SQL } from "drizzle-orm";
import { z } from "zod";
import { sites } from "@/db/schema/customers";
import { NOTICE_KINDS, noticeReads, notices, type Notice } from "@/db/schema/notices";
import type { Context } from "@/lib/platform/use-case/context";
import { field } from "@/lib/platform/use-case/fields";
import { requireCustomer } from "@/lib/platform/use-case/guards";
import { containsText, pageNumber, pageOf, type Page } from "@/lib/platform/use-case/paging";
import { parseInput } from "@/lib/platform/use-case/parse-input";
import { addDays } from "@/lib/terms/calendar";
import { noticesFor } from "./audience";

export interface ListedNotice extends Notice {
  siteName: string | null;
  isUnread: boolean;
}

/** Older notices stop asking for attention, so a new colleague does not start with years of them. */
const UNREAD_FOR_DAYS = 60;

const querySchema = z.object({
  q: field.optional(field.text()),
  kind: z.enum(NOTICE_KINDS).optional().catch(undefined),
  unread: field.flag.catch(false),
  page: pageNumber,
});

export function isUnread(context: Context): SQL {
  const { userId } = requireCustomer(context);
  const read = context.db
    .select({ noticeId: noticeReads.noticeId })
    .from(noticeReads)
    .where(and(eq(noticeReads.userId, userId), eq(noticeReads.noticeId, notices.id)));
  return sql`(${gte(notices.day, addDays(context.today, -UNREAD_FOR_DAYS))} and ${notExists(read)})`;
}

export async function countUnreadNotices(context: Context): Promise<number> {
  return context.db.$count(notices, and(noticesFor(requireCustomer(context)), isUnread(context)));
}

export async function listNotices(context: Context, query: unknown): Promise<Page<ListedNotice>> {
  const actor = requireCustomer(context);
  const { q, kind, unread, page } = parseInput(querySchema, query);
  const texts = [notices.title, notices.body].flatMap((text) => [sql`${text} ->> 'ja'`, sql`${text} ->> 'en'`]);
  const where = and(
    noticesFor(actor),
    kind && eq(notices.kind, kind),
    unread ? isUnread(context) : undefined,
    containsText(q, ...texts),
  );
  const found = context.db
    .select({ ...getTableColumns(notices), siteName: sites.name, isUnread: isUnread(context).mapWith(Boolean) })
    .from(notices)
    .leftJoin(sites, eq(sites.id, notices.siteId))
    .where(where)
    .orderBy(desc(notices.day), desc(notices.createdAt), notices.id);
  return pageOf(found, { page, total: await context.db.$count(notices, where), pageSize: 20 });
}
