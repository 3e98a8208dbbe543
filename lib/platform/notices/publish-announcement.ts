import { z } from "zod";
import { ANNOUNCEMENT_AUDIENCES, announcements } from "@/db/schema/notices";
import { Refusal } from "@/lib/i18n/refusal";
import { loadRetailer } from "@/lib/platform/settings/load-retailer";
import type { Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { field } from "@/lib/platform/use-case/fields";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { once } from "@/lib/platform/use-case/once";
import { parseInput } from "@/lib/platform/use-case/parse-input";
import { recordAudit } from "@/lib/platform/use-case/record-audit";
import { announcementText, notifyAhead } from "./announce";

const inputSchema = z.object({
  title: field.text(80),
  changes: field.paragraph(4000),
  titleInEnglish: field.optional(field.text(160)),
  changesInEnglish: field.optional(field.paragraph(8000)),
  audience: field.choice(ANNOUNCEMENT_AUDIENCES),
  effectiveOn: field.day,
  idempotencyKey: field.idempotencyKey,
});

export async function publishAnnouncement(
  context: Context,
  input: unknown,
): Promise<{ id: string; customers: number }> {
  requireStaff(context, "approver");
  const { audience, effectiveOn, idempotencyKey, ...typed } = parseInput(inputSchema, input);
  if (effectiveOn <= context.today)
    throw new Refusal(
      announcementText((t) => t.mustBeAhead),
      "effectiveOn",
    );
  const title = { ja: typed.title, en: typed.titleInEnglish ?? typed.title };
  const changes = { ja: typed.changes, en: typed.changesInEnglish ?? typed.changes };

  return once(context, { action: "announcement.publish", key: idempotencyKey }, async (inner) => {
    const retailer = await loadRetailer(inner.db);
    if (!retailer.name || !retailer.address) throw new Refusal(announcementText((t) => t.retailerMissing));
    const row = { audience, title, changes, effectiveOn, publishedOn: inner.today };
    const announcement = firstOrNotFound(await inner.db.insert(announcements).values(row).returning());
    await recordAudit(inner, {
      action: "announcement.publish",
      summary: announcementText((t, locale) => t.auditPublish(title[locale], effectiveOn)),
    });
    return { id: announcement.id, customers: await notifyAhead(inner, announcement) };
  });
}
