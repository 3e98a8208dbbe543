import { and, eq, isNull } from "drizzle-orm";
import { z } from "zod";
import { sites } from "@/db/schema/customers";
import { demandThresholds } from "@/db/schema/warnings";
import { inEachLocale } from "@/lib/i18n/locale";
import { usageMessages } from "@/lib/i18n/messages/usage";
import { warningMessages } from "@/lib/i18n/messages/warnings";
import { Refusal } from "@/lib/i18n/refusal";
import { inTransaction, type Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound, Forbidden } from "@/lib/platform/use-case/errors";
import { field } from "@/lib/platform/use-case/fields";
import { requireCustomer, visibleTo } from "@/lib/platform/use-case/guards";
import { lockCustomers } from "@/lib/platform/use-case/lock-customers";
import { parseId, parseInput } from "@/lib/platform/use-case/parse-input";
import { changesBetween, recordAudit } from "@/lib/platform/use-case/record-audit";
import { queueDemandChecks } from "./check-demand";
import { loadThresholds } from "./thresholds";

export const PERCENT_RANGE = { min: 50, max: 120 };

const schema = z.object({
  mode: field.choice(["on", "off", "shared"]),
  percent: field.optional(field.integer(PERCENT_RANGE)),
});

/** Sets the share for one site, or without `siteId` for all that have none of their own. */
export async function saveThreshold(outer: Context, input: Record<string, unknown>): Promise<void> {
  const { customerId, siteIds } = requireCustomer(outer, "administrator");
  const visible = visibleTo(outer, { customerId: sites.customerId, siteId: sites.id });
  const site = input.siteId
    ? firstOrNotFound(
        await outer.db
          .select()
          .from(sites)
          .where(and(visible, eq(sites.id, parseId(input.siteId)))),
      )
    : undefined;
  if (!site && siteIds) throw new Forbidden("Only for an administrator of all sites");
  const { mode, percent } = parseInput(schema, input);
  if (mode === "on" && percent === undefined) {
    throw new Refusal(
      warningMessages.text((t) => t.percentNeeded),
      "percent",
    );
  }
  const siteId = site?.id ?? null;
  const after = { on: percent, off: null, shared: site ? undefined : null }[mode];

  await inTransaction(outer, async (context) => {
    const { db } = context;
    await lockCustomers(db, [customerId]);
    const before = (await loadThresholds(db, [customerId])).own(customerId, siteId);
    if (before === after) return;
    const thisSite = siteId ? eq(demandThresholds.siteId, siteId) : isNull(demandThresholds.siteId);
    await db.delete(demandThresholds).where(and(eq(demandThresholds.customerId, customerId), thisSite));
    if (after !== undefined) await db.insert(demandThresholds).values({ customerId, siteId, percent: after });
    await recordAudit(context, {
      action: "warnings.set",
      customerId,
      summary: inEachLocale((locale) => warningMessages[locale].changed(site?.name ?? usageMessages[locale].allSites)),
      changes: changesBetween(warningMessages, (t, state) => [[t.threshold, t.setting(state.percent)]], {
        before: { percent: site ? before : (before ?? null) },
        after: { percent: after },
      }),
    });
    await queueDemandChecks(context, siteId ? eq(sites.id, siteId) : eq(sites.customerId, customerId));
  });
}
