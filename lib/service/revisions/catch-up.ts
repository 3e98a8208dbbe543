import { and, eq, gt, gte, inArray, isNotNull, isNull, notInArray } from "drizzle-orm";
import { contracts } from "@/db/schema/contracts";
import { priceRevisions, revisedPrices, type ContractRequest } from "@/db/schema/requests";
import { revisionMessages } from "@/lib/i18n/messages/revisions";
import type { Context } from "@/lib/platform/use-case/context";
import { parseInput } from "@/lib/platform/use-case/parse-input";
import { recordAudit } from "@/lib/platform/use-case/record-audit";
import { loadSuppliesWhere } from "@/lib/supply/contracts/load-supplies";
import { addDays, later } from "@/lib/terms/calendar";
import { priceRevisionDates } from "@/lib/terms/high-voltage/other-ends";
import { giveNotice } from "./announce-revision";
import { earliestStart, planEach, scopeOf } from "./plan-revision";
import { revisionSchema } from "./revision-fields";

/**
 * H23, once an end has been taken back: each revision that left the contract out for that end is announced to it now,
 * from the first metering day that leaves time to refuse. The caller checks the actor and holds the lock.
 */
export async function catchUpRevisions(context: Context, end: ContractRequest): Promise<void> {
  const { db, today } = context;
  const isOwn = eq(revisedPrices.contractId, end.contractId);
  const isStanding = isNull(priceRevisions.withdrawnOn);
  const standing = db.select({ id: priceRevisions.id }).from(priceRevisions).where(isStanding);
  // The notice after a change is passed over for a contract that has ended by then.
  await db
    .update(revisedPrices)
    .set({ isConfirmed: false })
    .where(and(isOwn, gt(revisedPrices.fromDay, end.effectiveOn), inArray(revisedPrices.revisionId, standing)));
  const missed = await db
    .select()
    .from(priceRevisions)
    .where(
      and(
        isStanding,
        isNotNull(priceRevisions.groupFields),
        gte(priceRevisions.announcedOn, end.closedOn ?? end.noticeDate),
        notInArray(priceRevisions.id, db.select({ id: revisedPrices.revisionId }).from(revisedPrices).where(isOwn)),
      ),
    )
    .orderBy(priceRevisions.announcedOn, priceRevisions.createdAt);

  let [missedUntil, earliest] = [end.effectiveOn, earliestStart(today)];
  for (const revision of missed) {
    const input = parseInput(revisionSchema, { ...revision.groupFields, startsOn: later(revision.startsOn, earliest) });
    const [supply] = await loadSuppliesWhere(db, and(scopeOf(context, input), eq(contracts.id, end.contractId)));
    if (!supply) continue;
    const { startDate } = priceRevisionDates(supply.dates, revision.startsOn);
    // It would have been left out anyway, as having prices from that day or later.
    if (startDate <= missedUntil) continue;
    const [revised] = (await planEach(db, [supply], input)).revised;
    if (!revised) continue;
    await giveNotice(context, revision, [revised]);
    await recordAudit(context, {
      action: "revision.announce",
      customerId: end.customerId,
      summary: revisionMessages.text((t) => t.auditAnnounce(revised.fromDay, 1)),
    });
    [missedUntil, earliest] = [startDate, addDays(revised.fromDay, 1)];
  }
}
