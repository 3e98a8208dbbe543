import { and, eq, sql } from "drizzle-orm";
import { z } from "zod";
import { insertMany, isAnyOf } from "@/db/bulk";
import { billDrafts, billRunChunks, billRuns } from "@/db/schema/bill-runs";
import { contracts } from "@/db/schema/contracts";
import { defineJob } from "@/lib/platform/jobs/define-job";
import { inTransaction, type Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { lockCustomers } from "@/lib/platform/use-case/lock-customers";
import { loadSupplies } from "@/lib/supply/contracts/load-supplies";
import type { Month } from "@/lib/terms/calendar";
import { billedPeriod } from "@/lib/terms/metering-period";
import { draftMonth, type MonthDraft } from "./draft-month";
import { issueBills } from "./issue-bills";

export type RunMode = (typeof billRuns.$inferSelect)["mode"];
type DraftRow = typeof billDrafts.$inferInsert;

function toDraftRow(draft: MonthDraft, billMonth: Month, { today }: Context, mode: RunMode): DraftRow {
  const key = { billMonth, contractId: draft.supply.contract.id };
  if (draft.state === "ready") {
    // An issue leaves a ready draft behind only when its amount is no longer the one that staff saw.
    const state = mode === "issue" ? "changed" : "ready";
    return { ...key, state, kwh: draft.priced.kwh, amountDueYen: draft.priced.amountDue, problems: [] };
  }
  const isEarly = draft.state === "held" && (billedPeriod(draft.supply.dates, billMonth)?.lastDay ?? "") >= today;
  return { ...key, state: isEarly ? "early" : draft.state, kwh: null, amountDueYen: null, problems: draft.problems };
}

/** Prices these contracts under their customers' lock, issues what `mode` allows, and keeps the rest as drafts. */
export async function billContracts(
  context: Context,
  { contractIds, billMonth, mode }: { contractIds: readonly string[]; billMonth: Month; mode: RunMode },
): Promise<number> {
  const { db } = context;
  const owners = await db
    .select({ id: contracts.customerId })
    .from(contracts)
    .where(isAnyOf(contracts.id, contractIds));
  await lockCustomers(
    db,
    owners.map((owner) => owner.id),
  );
  const drafts = await draftMonth(context, await loadSupplies(db, contractIds), billMonth);
  const seen = await db
    .delete(billDrafts)
    .where(and(eq(billDrafts.billMonth, billMonth), isAnyOf(billDrafts.contractId, contractIds)))
    .returning({ contractId: billDrafts.contractId, amountDueYen: billDrafts.amountDueYen });
  const seenYen = new Map(seen.map((row) => [row.contractId, row.amountDueYen]));

  const mayIssue = (draft: MonthDraft): draft is MonthDraft & { state: "ready" } =>
    draft.state === "ready" &&
    (mode === "draft-and-issue" ||
      (mode === "issue" && seenYen.get(draft.supply.contract.id) === draft.priced.amountDue));
  const kept = drafts.filter((draft) => !mayIssue(draft)).map((draft) => toDraftRow(draft, billMonth, context, mode));
  await insertMany(db, billDrafts, kept);
  return (await issueBills(context, drafts.filter(mayIssue))).length;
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
      const issued = await billContracts(
        { ...context, today: run.startedOn },
        { ...run, contractIds: chunk.contractIds },
      );
      await context.db.update(billRunChunks).set({ state: "done", issued }).where(isChunk(key));
    });
    // Early in a long run. With no statistics, as in a retailer's first month, each chunk would read every bill so far.
    if (key.position === 1) await outer.db.execute(sql`analyze (skip_locked) bills`);
  },
  onFailure: ({ db }, key) => db.update(billRunChunks).set({ state: "failed" }).where(isChunk(key)),
});
