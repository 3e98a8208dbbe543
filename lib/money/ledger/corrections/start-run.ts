import { randomUUID } from "node:crypto";
import { and, eq, exists, gte, inArray, isNotNull, min, ne, sql, type SQL } from "drizzle-orm";
import { z } from "zod";
import { insertMany, isAnyOf } from "@/db/bulk";
import { isLiveBill, isLiveMonthlyBill } from "@/db/live-bills";
import { billInputs, bills } from "@/db/schema/bills";
import { contracts } from "@/db/schema/contracts";
import { correctionChunks, correctionDrafts, correctionRuns } from "@/db/schema/corrections";
import { customers, sites } from "@/db/schema/customers";
import { dailyRuns } from "@/db/schema/runtime";
import { correctionMessages } from "@/lib/i18n/messages/corrections";
import { Refusal } from "@/lib/i18n/refusal";
import { isUnderEarlierRules } from "@/lib/money/billing/stored-inputs";
import { defineJob } from "@/lib/platform/jobs/define-job";
import { enqueueAll } from "@/lib/platform/jobs/enqueue";
import { chunksOf } from "@/lib/platform/use-case/chunks";
import { inTransaction, type Context } from "@/lib/platform/use-case/context";
import { field } from "@/lib/platform/use-case/fields";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { parseInput, type RawInput } from "@/lib/platform/use-case/parse-input";
import { recordAudit } from "@/lib/platform/use-case/record-audit";
import { RULES_VERSION } from "@/lib/terms/bill/input";
import { matchesContract } from "../find-records";
import { correctionChunkJob } from "./correction-job";
import { totalCorrectionDrafts } from "./view-corrections";

const words = correctionMessages.text;

/** Each contract can bring years of bills, all of which a chunk may hold in memory. */
const CHUNK_SIZE = 100;

async function takeTurn({ db }: Context): Promise<void> {
  await db.execute(sql`select pg_advisory_xact_lock(hashtext('correction run'))`);
  const asked = db.select({ id: correctionRuns.id }).from(correctionRuns).where(ne(correctionRuns.mode, "recheck"));
  if (
    (await db.$count(
      correctionChunks,
      and(eq(correctionChunks.state, "waiting"), inArray(correctionChunks.runId, asked)),
    )) > 0
  )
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

/** Called where data under issued bills changes, so that no difference waits for someone to search for it. */
export async function recheckBills(context: Context, condition: SQL | undefined): Promise<void> {
  const reached = await context.db
    .select({ id: bills.contractId, month: min(bills.billMonth) })
    .from(bills)
    .innerJoin(contracts, eq(contracts.id, bills.contractId))
    .innerJoin(sites, eq(sites.id, bills.siteId))
    .where(and(isLiveBill, condition))
    .groupBy(bills.contractId);
  const [fromBillMonth] = reached.flatMap((row) => row.month ?? []).sort();
  if (fromBillMonth)
    await startRun(
      context,
      { mode: "recheck", fromBillMonth },
      isAnyOf(
        contracts.id,
        reached.map((row) => row.id),
      ),
    );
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
    const now = await totalCorrectionDrafts(context);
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

/** Bills that a rule of version 2 can reach: those with a backup, with other charges, or with C3's setting. */
const mayBeOutdated = sql`${billInputs.input} @? '$.plain ? (exists(@.contract.backup) || exists(@.charges[0]) || @.laterRatesOnFirstDay == true && @.op == "lowVoltageBill")'`;

/** Once after an upgrade that corrected rules, puts the bills that they now price otherwise on staff's list. */
export const findOutdatedJob = defineJob({
  name: "ledger.find-outdated",
  payload: z.object({}),
  schedule: "daily",
  run: (outer) =>
    inTransaction(outer, async (context) => {
      const { db, today } = context;
      const claim = { job: `rules-version-${RULES_VERSION}`, day: today };
      if ((await db.insert(dailyRuns).values(claim).onConflictDoNothing().returning()).length === 0) return;
      const earlier = db
        .select({ id: billInputs.billId })
        .from(billInputs)
        .where(and(isUnderEarlierRules, mayBeOutdated));
      await recheckBills(context, inArray(bills.id, earlier));
    }),
});
