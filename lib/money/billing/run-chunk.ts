import { and, eq, sql } from "drizzle-orm";
import { z } from "zod";
import { insertMany, isAnyOf } from "@/db/bulk";
import { billDrafts, billRunChunks, billRuns, type DoubtedBill, draftDecisions } from "@/db/schema/bill-runs";
import { contracts } from "@/db/schema/contracts";
import { doubtMessages } from "@/lib/i18n/messages/doubts";
import { defineJob } from "@/lib/platform/jobs/define-job";
import { inTransaction, type Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { lockCustomers } from "@/lib/platform/use-case/lock-customers";
import { loadByContract } from "@/lib/supply/contracts/load-by-contract";
import { loadSupplies } from "@/lib/supply/contracts/load-supplies";
import type { Month } from "@/lib/terms/calendar";
import type { Doubt } from "@/lib/terms/insight/doubts";
import { known } from "@/lib/terms/known";
import { billedPeriod } from "@/lib/terms/metering-period";
import { withFields } from "@/lib/terms/with-fields";
import { draftMonth, type MonthDraft } from "./draft-month";
import { issueBills } from "./issue-bills";
import { fingerprintOfDoubts, loadDoubts } from "./load-doubts";

export type RunMode = (typeof billRuns.$inferSelect)["mode"];
type DraftRow = typeof billDrafts.$inferInsert;

function toDraftRow(draft: MonthDraft, billMonth: Month, { today }: Context, mode: RunMode): DraftRow {
  const contractId = draft.supply.contract.id;
  if (draft.state === "ready") {
    // An issue leaves a ready draft behind only when its amount is no longer the one that staff saw.
    const state = mode === "issue" ? "changed" : "ready";
    return { billMonth, contractId, state, kwh: draft.priced.kwh, amountDueYen: draft.priced.amountDue, problems: [] };
  }
  const isEarly = draft.state === "held" && (billedPeriod(draft.supply.dates, billMonth)?.lastDay ?? "") >= today;
  return {
    billMonth,
    contractId,
    state: isEarly ? "early" : draft.state,
    kwh: null,
    amountDueYen: null,
    problems: draft.problems,
  };
}

export interface Billing {
  contractIds: readonly string[];
  billMonth: Month;
  mode: RunMode;
  /** With `draft-and-issue`. Issuing from the screen always leaves doubted drafts. */
  holdsDoubted?: boolean;
}

/** Prices these contracts under their customers' lock, issues what `mode` allows, and keeps the rest as drafts. */
export async function billContracts(
  context: Context,
  { contractIds, billMonth, mode, holdsDoubted }: Billing,
): Promise<{ issued: number; doubted: DoubtedBill[] }> {
  const { db } = context;
  const owners = await db
    .select({ id: contracts.customerId })
    .from(contracts)
    .where(isAnyOf(contracts.id, contractIds));
  await lockCustomers(
    db,
    owners.map((owner) => owner.id),
  );
  const supplies = await loadSupplies(db, contractIds);
  const decisionsOf = await loadByContract(db, draftDecisions, supplies, {
    where: eq(draftDecisions.billMonth, billMonth),
  });
  const drafts = (await draftMonth(context, supplies, billMonth)).map((draft): MonthDraft => {
    const [decision] = decisionsOf(draft.supply);
    if (!decision || decision.accepted) return draft;
    return { ...draft, state: "held", problems: [{ text: doubtMessages.text((t) => t.heldBack(decision.reason)) }] };
  });
  const doubtsIn = await loadDoubts(db, drafts, billMonth);
  const open = new Map(
    drafts.map((draft) => {
      const doubts = doubtsIn(draft);
      return [
        draft,
        doubts.length > 0 && decisionsOf(draft.supply)[0]?.accepted !== fingerprintOfDoubts(doubts) ? doubts : [],
      ];
    }),
  );
  const doubtsOn = (draft: MonthDraft): Doubt[] => known(open.get(draft));
  const seen = await db
    .delete(billDrafts)
    .where(and(eq(billDrafts.billMonth, billMonth), isAnyOf(billDrafts.contractId, contractIds)))
    .returning({ contractId: billDrafts.contractId, amountDueYen: billDrafts.amountDueYen });
  const seenYen = new Map(seen.map((row) => [row.contractId, row.amountDueYen]));

  const mayIssue = (draft: MonthDraft): draft is MonthDraft & { state: "ready" } =>
    draft.state === "ready" &&
    (doubtsOn(draft).length === 0 || (mode === "draft-and-issue" && !holdsDoubted)) &&
    (mode === "draft-and-issue" ||
      (mode === "issue" && seenYen.get(draft.supply.contract.id) === draft.priced.amountDue));
  const kept = drafts
    .filter((draft) => !mayIssue(draft))
    .map((draft) => withFields(toDraftRow(draft, billMonth, context, mode), { doubts: doubtsOn(draft) }));
  await insertMany(db, billDrafts, kept);
  const issuing = drafts.filter(mayIssue);
  await issueBills(context, issuing);
  const doubted = issuing
    .filter((draft) => doubtsOn(draft).length > 0)
    .map((draft) => {
      const { contract, customer, site } = draft.supply;
      return {
        contractNumber: contract.number,
        customerName: customer.name,
        siteName: site.name,
        amountDueYen: draft.priced.amountDue,
        doubts: doubtsOn(draft),
      };
    });
  return { issued: issuing.length, doubted };
}

const chunkKey = z.object({ runId: z.guid(), position: z.int() });
const isChunk = ({ runId, position }: z.infer<typeof chunkKey>): ReturnType<typeof and> =>
  and(eq(billRunChunks.runId, runId), eq(billRunChunks.position, position), eq(billRunChunks.state, "waiting"));

/** A chunk commits with its bills, so a repeat after a crash finds it either untouched or done. */
export const runChunkJob = defineJob({
  name: "billing.run-chunk",
  payload: chunkKey,
  async run(outer, key) {
    await inTransaction(outer, async (context) => {
      const [chunk] = await context.db.select().from(billRunChunks).where(isChunk(key)).for("update");
      if (!chunk) return;
      const run = firstOrNotFound(await context.db.select().from(billRuns).where(eq(billRuns.id, key.runId)));
      const outcome = await billContracts(
        { ...context, today: run.startedOn },
        { ...run, contractIds: chunk.contractIds },
      );
      await context.db
        .update(billRunChunks)
        .set({ state: "done", ...outcome })
        .where(isChunk(key));
    });
    // Early in a long run. With no statistics, as in a retailer's first month, each chunk would read every bill so far.
    if (key.position === 1) await outer.db.execute(sql`analyze (skip_locked) bills`);
  },
  onFailure: ({ db }, key) => db.update(billRunChunks).set({ state: "failed" }).where(isChunk(key)),
});
