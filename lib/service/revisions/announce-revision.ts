import { and, eq, gt, gte, sql } from "drizzle-orm";
import { z } from "zod";
import { insertMany, isAnyOf } from "@/db/bulk";
import { bills } from "@/db/schema/bills";
import { contractPrices, contracts } from "@/db/schema/contracts";
import { priceRevisions, requests, revisedPrices } from "@/db/schema/requests";
import type { Text } from "@/lib/i18n/locale";
import { questionFigure } from "@/lib/i18n/messages/questions";
import { revisionMessages } from "@/lib/i18n/messages/revisions";
import { Refusal } from "@/lib/i18n/refusal";
import { notifyAll } from "@/lib/platform/notices/notify";
import { ask } from "@/lib/platform/use-case/ask";
import { actorNameOf, type Context, inTransaction } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { field } from "@/lib/platform/use-case/fields";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { lockCustomers } from "@/lib/platform/use-case/lock-customers";
import { once } from "@/lib/platform/use-case/once";
import { parseId, parseInput, type RawInput } from "@/lib/platform/use-case/parse-input";
import { recordAudit } from "@/lib/platform/use-case/record-audit";
import { aboutContract } from "@/lib/supply/contracts/contract-notices";
import { loadSupplies } from "@/lib/supply/contracts/load-supplies";
import { ALL_BANDS } from "@/lib/supply/contracts/price-fields";
import { type Digits, exact } from "@/lib/terms/money";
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
    revised.map(({ supply, fromDay, bands, after: { basicUnit, energyUnits, adjustment = null } }) => {
      return { contractId: supply.contract.id, fromDay, bands, basicUnit, energyUnits, adjustment };
    }),
  );
  await notifyAll(
    context,
    revised.map((each) => aheadNotice(revisionId, reason, each)),
  );
}

function unusualChanges(revised: readonly RevisedContract[]): Text[] {
  const changeOf = (after?: Digits, before?: Digits): string | undefined =>
    after && before && exact(after).minus(before).toFixed();
  const questions = revised.flatMap(({ before, after }) => [
    questionFigure("basicChange", changeOf(after.basicUnit, before.basicUnit)),
    after.adjustment?.scheme === "spot" ? questionFigure("lossPercent", after.adjustment.lossPercent) : undefined,
    // Under another scheme the energy price holds other things, so it is weighed by itself.
    ...ALL_BANDS.map((band) =>
      before.energyUnits[band] && !after.adjustment
        ? questionFigure("energyChange", changeOf(after.energyUnits[band], before.energyUnits[band]))
        : questionFigure(after.adjustment?.scheme === "spot" ? "marginUnit" : "energyUnit", after.energyUnits[band]),
    ),
  ]);
  return [...new Map(questions.flatMap((text) => (text ? [[text.en, text] as const] : []))).values()];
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

    ask(inner, unusualChanges(revised));
    const row = {
      reason: { ja, en },
      startsOn,
      groupFields: parseInput(revisionSchema, input).contractId ? null : parseInput(groupSchema, input),
      announcedOn: today,
      announcedByName: actorNameOf(actor),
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

/** Takes a revision back, unless a customer has acted on it. Bills at its prices are then listed for correction. */
export async function withdrawRevision(context: Context, input: RawInput): Promise<void> {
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
    const hasStarted = rows.some(({ fromDay }) => fromDay <= today);
    const { reason } = parseInput(z.object({ reason: hasStarted ? field.text() : field.orBlank(field.text()) }), input);
    const isBilled = and(
      isAnyOf(
        bills.contractId,
        rows.map((each) => each.contractId),
      ),
      gte(bills.firstDay, revision.startsOn),
    );
    await inner.wiring.recheckBills(inner, isBilled);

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
      summary: words((t) => [t.auditWithdraw(revision.startsOn), reason].filter(Boolean).join(": ")),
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
        body: words((t) =>
          [t.withdrawnBody(revision.announcedOn), hasStarted && t.billsToCorrect, reason].filter(Boolean).join("\n"),
        ),
      })),
    );
  });
}
