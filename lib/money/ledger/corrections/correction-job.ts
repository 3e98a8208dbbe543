import { and, eq, gte, inArray, type SQL } from "drizzle-orm";
import { z } from "zod";
import { isAnyOf } from "@/db/bulk";
import { bills } from "@/db/schema/bills";
import { correctionChunks, correctionRuns, dismissedCorrections } from "@/db/schema/corrections";
import { defineJob } from "@/lib/platform/jobs/define-job";
import { inTransaction, type Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { groupBy } from "@/lib/platform/use-case/group-by";
import { loadSupplies } from "@/lib/supply/contracts/load-supplies";
import { lockHolders } from "@/lib/supply/contracts/successors";
import { issueCorrections, keepCorrectionDrafts, loadCorrectionDrafts } from "./issue-corrections";
import { newAmountOf, reprice } from "./reprice";

/** Corrects the contracts whose differences are still those that were found. The others stay on the list, updated. */
async function issueFound(context: Context, contractIds: readonly string[], reason: string): Promise<number> {
  const { db } = context;
  await lockHolders(db, contractIds);
  const found = groupBy(await loadCorrectionDrafts(db, contractIds), (finding) => finding.contractId);
  const repricings = await reprice(
    context,
    await loadSupplies(db, [...found.keys()]),
    (id) => found.get(id)?.[0]?.billMonth ?? "",
  );
  const unchanged = [...groupBy(repricings, ({ original }) => original.contractId)].flatMap(([contractId, now]) => {
    const seen = found.get(contractId)?.map((finding) => [finding.billId, finding.amountDueYen]);
    return String(seen) === String(now.map((each) => [each.original.id, newAmountOf(each)])) ? now : [];
  });
  await keepCorrectionDrafts(db, { contractIds, fromBillMonth: "" }, repricings);
  return (await issueCorrections(context, unchanged, reason)).length;
}

const chunkKey = z.object({ runId: z.guid(), position: z.int() });
const isWaitingChunk = ({ runId, position }: z.infer<typeof chunkKey>): SQL | undefined =>
  and(
    eq(correctionChunks.runId, runId),
    eq(correctionChunks.position, position),
    eq(correctionChunks.state, "waiting"),
  );

export const correctionChunkJob = defineJob({
  name: "ledger.correction-chunk",
  payload: chunkKey,
  run: (outer, key) =>
    inTransaction(outer, async (context) => {
      const { db } = context;
      const [chunk] = await db.select().from(correctionChunks).where(isWaitingChunk(key)).for("update");
      if (!chunk) return;
      const { contractIds } = chunk;
      const { mode, fromBillMonth, reason } = firstOrNotFound(
        await db.select().from(correctionRuns).where(eq(correctionRuns.id, key.runId)),
      );
      let issued = 0;
      if (mode === "issue") issued = await issueFound(context, contractIds, reason);
      else {
        // A search by hand brings back what was dismissed, which is how a dismissal is undone.
        const theirs = db
          .select({ id: bills.id })
          .from(bills)
          .where(and(isAnyOf(bills.contractId, contractIds), gte(bills.billMonth, fromBillMonth)));
        if (mode === "find") await db.delete(dismissedCorrections).where(inArray(dismissedCorrections.billId, theirs));
        const repricings = await reprice(context, await loadSupplies(db, contractIds), () => fromBillMonth);
        await keepCorrectionDrafts(db, { contractIds, fromBillMonth }, repricings);
      }
      await db.update(correctionChunks).set({ state: "done", issued }).where(isWaitingChunk(key));
    }),
  onFailure: ({ db }, key) => db.update(correctionChunks).set({ state: "failed" }).where(isWaitingChunk(key)),
});
