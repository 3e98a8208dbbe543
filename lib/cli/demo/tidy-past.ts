import { eq, lt } from "drizzle-orm";
import { users } from "@/db/schema/accounts";
import { mails, noticeReads, notices } from "@/db/schema/notices";
import type { Context } from "@/lib/platform/use-case/context";
import { firstDayOf, monthOf } from "@/lib/terms/calendar";

/** Two years pass in seconds, with nobody there to read the notices or a server to take the mail. */
export async function tidyPast({ db, today }: Context): Promise<void> {
  const monthStart = firstDayOf(monthOf(today));
  await db
    .insert(noticeReads)
    .select(
      db
        .select({ userId: users.id, noticeId: notices.id })
        .from(notices)
        .innerJoin(users, eq(users.customerId, notices.customerId))
        .where(lt(notices.day, monthStart)),
    );
  await db.delete(mails).where(lt(mails.createdAt, new Date(`${monthStart}T00:00+09:00`)));
}
