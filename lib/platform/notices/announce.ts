import { and, eq, isNull, lt, type SQL } from "drizzle-orm";
import { z } from "zod";
import { notEndedBefore, wasNotWithdrawn } from "@/db/not-ended";
import { contracts } from "@/db/schema/contracts";
import { sites } from "@/db/schema/customers";
import { announcements, type Announcement } from "@/db/schema/notices";
import { inEachLocale, type Locale, type Text } from "@/lib/i18n/locale";
import { announcementMessages } from "@/lib/i18n/messages/announcements";
import { defineJob } from "@/lib/platform/jobs/define-job";
import { loadRetailer } from "@/lib/platform/settings/load-retailer";
import { inTransaction, type Context } from "@/lib/platform/use-case/context";
import { notifyAll } from "./notify";

export const announcementText = (write: (words: (typeof announcementMessages)["ja"], locale: Locale) => string): Text =>
  inEachLocale((locale) => write(announcementMessages[locale], locale));

export const aheadKey = (announcementId: string): string => `terms-ahead:${announcementId}:`;

/** Contracts under those terms that will still be running on the day of the change. */
function concernedBy({ audience, effectiveOn }: Announcement): SQL | undefined {
  return and(
    audience === "all" ? undefined : eq(contracts.terms, audience),
    notEndedBefore(effectiveOn),
    wasNotWithdrawn,
  );
}

/** Gives the number of customers concerned. */
export async function notifyAhead(context: Context, announcement: Announcement): Promise<number> {
  const { id, title, changes, effectiveOn } = announcement;
  const concerned = await context.db
    .selectDistinct({ customerId: contracts.customerId })
    .from(contracts)
    .where(concernedBy(announcement));
  const notice = {
    kind: "terms",
    title: announcementText((t, locale) => t.aheadTitle(title[locale])),
    body: announcementText((t, locale) => t.aheadBody(effectiveOn, changes[locale])),
  } as const;
  await notifyAll(
    context,
    concerned.map(({ customerId }) => ({ ...notice, customerId, key: aheadKey(id) + customerId })),
  );
  return concerned.length;
}

/** H24: one notice a contract, since it must state the contract's date and supply point. */
async function notifyAfter(context: Context, announcement: Announcement): Promise<void> {
  const { id, title, changes, effectiveOn } = announcement;
  const { name: retailerName, address: retailerAddress } = await loadRetailer(context.db);
  const { id: contractId, customerId, siteId, contractDate } = contracts;
  const concerned = await context.db
    .select({ contractId, customerId, siteId, contractDate, siteName: sites.name, supplyPoint: sites.supplyPoint })
    .from(contracts)
    .innerJoin(sites, eq(sites.id, siteId))
    .where(and(concernedBy(announcement), lt(contractDate, effectiveOn)));
  await notifyAll(
    context,
    concerned.map((contract) => ({
      key: `terms-after:${id}:${contract.contractId}`,
      kind: "terms",
      customerId: contract.customerId,
      siteId: contract.siteId,
      title: announcementText((t, locale) => t.afterTitle(title[locale], contract.siteName)),
      body: announcementText((t, locale) =>
        t.afterBody({ ...contract, effectiveOn, changes: changes[locale], retailerName, retailerAddress }),
      ),
    })),
  );
  await context.db.update(announcements).set({ isConfirmed: true }).where(eq(announcements.id, id));
}

export const announceChangesJob = defineJob({
  name: "notices.announce-changes",
  schedule: "daily",
  payload: z.object({}),
  run: (context) =>
    inTransaction(context, async (inner) => {
      const isOpen = and(isNull(announcements.withdrawnOn), eq(announcements.isConfirmed, false));
      for (const announcement of await inner.db.select().from(announcements).where(isOpen).for("update")) {
        // Telling ahead again reaches only customers who have joined since.
        await (announcement.effectiveOn <= inner.today ? notifyAfter : notifyAhead)(inner, announcement);
      }
    }),
});
