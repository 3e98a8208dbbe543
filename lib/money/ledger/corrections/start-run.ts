import { randomUUID } from "node:crypto";
import { and, eq, exists, gte, inArray, isNotNull, sql, type SQL } from "drizzle-orm";
import { z } from "zod";
import { insertMany } from "@/db/bulk";
import { isLiveMonthlyBill } from "@/db/live-bills";
import { bills } from "@/db/schema/bills";
import { contracts } from "@/db/schema/contracts";
import { correctionChunks, correctionDrafts, correctionRuns } from "@/db/schema/corrections";
import { customers, sites } from "@/db/schema/customers";
import { correctionMessages } from "@/lib/i18n/messages/corrections";
import { Refusal } from "@/lib/i18n/refusal";
import { enqueueAll } from "@/lib/platform/jobs/enqueue";
import { chunksOf } from "@/lib/platform/use-case/chunks";
import { inTransaction, type Context } from "@/lib/platform/use-case/context";
import { field } from "@/lib/platform/use-case/fields";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { parseInput, type RawInput } from "@/lib/platform/use-case/parse-input";
import { recordAudit } from "@/lib/platform/use-case/record-audit";
import { matchesContract } from "../find-records";
import { correctionChunkJob } from "./correction-job";
import { totalFindings } from "./view-corrections";

const words = correctionMessages.text;

/** Each contract can bring years of bills, all of which a chunk may hold in memory. */
const CHUNK_SIZE = 100;

async function takeTurn({ db }: Context): Promise<void> {
  await db.execute(sql`select pg_advisory_xact_lock(hashtext('correction run'))`);
  if ((await db.$count(correctionChunks, eq(correctionChunks.state, "waiting"))) > 0)
    throw new Refusal(words((t) => t.alreadyRunning));
}

async function startRun(
  context: Context,
  run: typeof correctionRuns.$inferInsert,
  condition: SQL | undefined,
): Promise<void> {
  const { db } = context;
  const chosen = await db
    .select({ id: contracts.id })
    .from(contracts)
    .innerJoin(sites, eq(sites.id, contracts.siteId))
    .innerJoin(customers, eq(customers.id, contracts.customerId))
    .where(condition)
    .orderBy(contracts.customerId, contracts.number);
  if (chosen.length === 0) throw new Refusal(words((t) => t.noBillsToCheck));
  const runId = randomUUID();
  await db.insert(correctionRuns).values({ ...run, id: runId });
  const ids = chosen.map((row) => row.id);
  const chunks = chunksOf(ids, CHUNK_SIZE).map((contractIds, position) => ({ runId, position, contractIds }));
  await insertMany(db, correctionChunks, chunks);
  const keys = chunks.map(({ position }) => ({ runId, position }));
  await enqueueAll(context, correctionChunkJob, keys);
}

const findInput = z.object({ fromBillMonth: field.month, keyword: field.optional(field.text(100)) });

/** Prices issued bills afresh in the background, and lists those that differ. */
export async function findCorrections(outer: Context, input: RawInput): Promise<void> {
  requireStaff(outer);
  const { fromBillMonth, keyword } = parseInput(findInput, input);
  await inTransaction(outer, async (context) => {
    await takeTurn(context);
    const issued = context.db
      .select({ id: bills.id })
      .from(bills)
      .where(and(eq(bills.contractId, contracts.id), gte(bills.billMonth, fromBillMonth), isLiveMonthlyBill));
    await startRun(context, { mode: "find", fromBillMonth, keyword }, and(exists(issued), matchesContract(keyword)));
  });
}

const issueInput = z.object({
  reason: field.text(),
  count: field.integer(),
  differenceYen: field.yen({ min: -999_999_999_999 }),
});

/** Corrects everything on the list, provided that it is still the number and the sum that staff confirmed. */
export async function correctAllFound(outer: Context, input: RawInput): Promise<void> {
  requireStaff(outer, "approver");
  const { reason, count, differenceYen } = parseInput(issueInput, input);
  await inTransaction(outer, async (context) => {
    await takeTurn(context);
    const now = await totalFindings(context);
    if (now.count === 0) throw new Refusal(words((t) => t.nothingToCorrect));
    if (now.count !== count || now.differenceYen !== differenceYen)
      throw new Refusal(words((t) => t.differencesChanged));
    const found = context.db
      .select({ id: correctionDrafts.contractId })
      .from(correctionDrafts)
      .where(isNotNull(correctionDrafts.amountDueYen));
    await startRun(context, { mode: "issue", fromBillMonth: "", reason }, inArray(contracts.id, found));
    await recordAudit(context, {
      action: "correction.issue-all",
      summary: words((t) => t.auditCorrectedAll(count, differenceYen, reason)),
    });
  });
}
