import { and, eq, gt, sql } from "drizzle-orm";
import { z } from "zod";
import { insertMany } from "@/db/bulk";
import { contractPrices, contracts } from "@/db/schema/contracts";
import { priceRevisions, requests, revisedPrices } from "@/db/schema/requests";
import { revisionMessages } from "@/lib/i18n/messages/revisions";
import { Refusal } from "@/lib/i18n/refusal";
import { notifyAll } from "@/lib/platform/notices/notify";
import { inTransaction, type Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { field } from "@/lib/platform/use-case/fields";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { lockCustomers } from "@/lib/platform/use-case/lock-customers";
import { once } from "@/lib/platform/use-case/once";
import { parseId, parseInput } from "@/lib/platform/use-case/parse-input";
import { recordAudit } from "@/lib/platform/use-case/record-audit";
import { aboutContract } from "@/lib/supply/contracts/contract-notices";
import { loadSupplies } from "@/lib/supply/contracts/load-supplies";
import { planRevision, type RevisedContract } from "./plan-revision";
import { refusesRevision, type Revision } from "./view-revisions";
import { groupSchema, revisionSchema } from "./revision-fields";
import { aheadNotice } from "./revision-notices";

const words = revisionMessages.text;

const inputSchema = z.object({
  reason: field.paragraph(1000),
  reasonInEnglish: field.optional(field.paragraph(2000)),
  /** The number of contracts that was on the screen. */
  seenCount: field.optional(field.integer()),
  idempotencyKey: field.idempotencyKey,
});

/** Silence is consent, so the new prices are recorded at once; a refusal ends the contract before they start. */
export async function giveNotice(
  context: Context,
  { id: revisionId, reason }: Pick<Revision, "id" | "reason">,
  revised: readonly RevisedContract[],
): Promise<void> {
  await insertMany(
    context.db,
    revisedPrices,
    revised.map(({ supply, fromDay, refuseBy, before, after }) => {
      return { revisionId, contractId: supply.contract.id, fromDay, refuseBy, before, after };
    }),
  );
  await insertMany(
    context.db,
    contractPrices,
    revised.map(({ supply, fromDay, bands, after: { basicUnit, energyUnits } }) => {
      return { contractId: supply.contract.id, fromDay, bands, basicUnit, energyUnits };
    }),
  );
  await notifyAll(
    context,
    revised.map((each) => aheadNotice(revisionId, reason, each)),
  );
}

/** H23: gives notice of new prices to every contract that they concern. */
export async function announceRevision(context: Context, input: unknown): Promise<{ id: string; count: number }> {
  requireStaff(context, "approver");
  const { reason: ja, reasonInEnglish: en = ja, seenCount, idempotencyKey } = parseInput(inputSchema, input);

  return once(context, { action: "revision.announce", key: idempotencyKey }, async (inner) => {
    const { db, today, actor } = inner;
    const customerIds = new Set((await planRevision(inner, input)).revised.map(({ supply }) => supply.customer.id));
    await lockCustomers(db, [...customerIds]);
    const { startsOn, revised } = await planRevision(inner, input);
    if (revised.length === 0) throw new Refusal(words((t) => t.reachesNobody));
    if (
      (seenCount ?? revised.length) !== revised.length ||
      revised.some(({ supply }) => !customerIds.has(supply.customer.id))
    )
      throw new Refusal(words((t) => t.countChanged));

    const row = {
      reason: { ja, en },
      startsOn,
      groupFields: parseInput(revisionSchema, input).contractId ? null : parseInput(groupSchema, input),
      announcedOn: today,
      announcedByName: "name" in actor ? actor.name : "",
    };
    const { id } = firstOrNotFound(await db.insert(priceRevisions).values(row).returning({ id: priceRevisions.id }));
    await giveNotice(inner, { id, reason: row.reason }, revised);
    await recordAudit(inner, {
      action: "revision.announce",
      customerId: customerIds.size === 1 ? [...customerIds][0] : null,
      summary: words((t) => t.auditAnnounce(startsOn, revised.length)),
    });
    return { id, count: revised.length };
  });
}

/** Takes a revision back before any of its prices start, unless a customer has acted on it. */
export async function withdrawRevision(context: Context, input: { revisionId?: unknown }): Promise<void> {
  requireStaff(context, "approver");
  const id = parseId(input.revisionId);
  await inTransaction(context, async (inner) => {
    const { db, today } = inner;
    const revision = firstOrNotFound(
      await db.select().from(priceRevisions).where(eq(priceRevisions.id, id)).for("update"),
    );
    if (revision.withdrawnOn) return;
    const isOfRevision = eq(revisedPrices.revisionId, id);
    const rows = await db
      .select({ contractId: contracts.id, customerId: contracts.customerId, fromDay: revisedPrices.fromDay })
      .from(revisedPrices)
      .innerJoin(contracts, eq(contracts.id, revisedPrices.contractId))
      .where(isOfRevision);
    await lockCustomers(
      db,
      rows.map((each) => each.customerId),
    );
    if (rows.some(({ fromDay }) => fromDay <= today)) throw new Refusal(words((t) => t.alreadyStarted));

    const [refusal] = await db
      .select({ number: requests.number })
      .from(revisedPrices)
      .innerJoin(requests, refusesRevision)
      .where(isOfRevision)
      .limit(1);
    if (refusal) throw new Refusal(words((t) => t.hasRefusal(refusal.number)));
    const isOfContract = eq(contractPrices.contractId, revisedPrices.contractId);
    const [later] = await db
      .select({ fromDay: contractPrices.fromDay })
      .from(revisedPrices)
      .innerJoin(contractPrices, and(isOfContract, gt(contractPrices.fromDay, revisedPrices.fromDay)))
      .where(isOfRevision)
      .limit(1);
    if (later) throw new Refusal(words((t) => t.hasLaterPrices(later.fromDay)));

    await db.execute(sql`
      delete from ${contractPrices} using ${revisedPrices}
      where ${isOfRevision} and ${isOfContract} and ${contractPrices.fromDay} = ${revisedPrices.fromDay}`);
    await db.update(revisedPrices).set({ isConfirmed: true }).where(isOfRevision);
    await db.update(priceRevisions).set({ withdrawnOn: today }).where(eq(priceRevisions.id, id));
    await recordAudit(inner, {
      action: "revision.withdraw",
      summary: words((t) => t.auditWithdraw(revision.startsOn)),
    });
    const supplies = await loadSupplies(
      db,
      rows.map((each) => each.contractId),
    );
    await notifyAll(
      inner,
      supplies.map((supply) => ({
        ...aboutContract(supply, `price-withdrawn:${id}`, "price"),
        title: words((t) => t.withdrawnTitle(supply.site.name)),
        body: words((t) => t.withdrawnBody(revision.announcedOn)),
      })),
    );
  });
}
