import { eq, like } from "drizzle-orm";
import { announcements, notices, type Announcement } from "@/db/schema/notices";
import { Refusal } from "@/lib/i18n/refusal";
import { inTransaction, type Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { parseId } from "@/lib/platform/use-case/parse-input";
import { recordAudit } from "@/lib/platform/use-case/record-audit";
import type { Day } from "@/lib/terms/calendar";
import { aheadKey, announcementText } from "./announce";
import { notifyAll } from "./notify";

export const canWithdraw = ({ withdrawnOn, effectiveOn }: Announcement, today: Day): boolean =>
  withdrawnOn === null && today < effectiveOn;

export async function withdrawAnnouncement(context: Context, input: { announcementId?: unknown }): Promise<void> {
  requireStaff(context, "approver");
  const id = parseId(input.announcementId);
  await inTransaction(context, async (inner) => {
    const thisOne = eq(announcements.id, id);
    const announcement = firstOrNotFound(await inner.db.select().from(announcements).where(thisOne).for("update"));
    if (!canWithdraw(announcement, inner.today)) throw new Refusal(announcementText((t) => t.cannotWithdraw));
    await inner.db.update(announcements).set({ withdrawnOn: inner.today }).where(thisOne);
    await recordAudit(inner, {
      action: "announcement.withdraw",
      summary: announcementText((t, locale) => t.auditWithdraw(announcement.title[locale])),
    });

    const told = await inner.db
      .select({ customerId: notices.customerId })
      .from(notices)
      .where(like(notices.key, `${aheadKey(id)}%`));
    const notice = {
      kind: "terms",
      title: announcementText((t, locale) => t.withdrawnTitle(announcement.title[locale])),
      body: announcementText((t) => t.withdrawnBody(announcement.effectiveOn)),
    } as const;
    await notifyAll(
      inner,
      told.map(({ customerId }) => ({ ...notice, customerId, key: `terms-withdrawn:${id}:${customerId}` })),
    );
  });
}
