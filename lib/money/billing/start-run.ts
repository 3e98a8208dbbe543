import { and, eq, exists, inArray, isNull, lte, not, or, sql } from "drizzle-orm";
import { z } from "zod";
import type { Database } from "@/db/database";
import { isLiveMonthlyBill } from "@/db/live-bills";
import { notEndedBefore } from "@/db/not-ended";
import { billDrafts, billRunChunks, billRuns } from "@/db/schema/bill-runs";
import { bills, pendingCharges } from "@/db/schema/bills";
import { contracts } from "@/db/schema/contracts";
import { billingMessages } from "@/lib/i18n/messages/billing";
import { Refusal } from "@/lib/i18n/refusal";
import { enqueueAll } from "@/lib/platform/jobs/enqueue";
import { loadRetailer } from "@/lib/platform/settings/load-retailer";
import { actorNameOf, type Context, inTransaction } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { field } from "@/lib/platform/use-case/fields";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { parseInput } from "@/lib/platform/use-case/parse-input";
import { recordAudit } from "@/lib/platform/use-case/record-audit";
import { addMonths, firstDayOf, lastDayOf, monthOf, type Month } from "@/lib/terms/calendar";
import { sumWhole } from "@/lib/terms/money";
import { requireIssuer } from "./bill-parties";
import { type Billing, runChunkJob, type RunMode } from "./run-chunk";
import { isInView } from "./search-drafts";
import { type RunContract, splitRun } from "./split-run";

export interface StartedRun {
  runId: string;
  billMonth: Month;
}

/** Generous: each chunk decides exactly. */
function contractsToDraft(db: Database, billMonth: Month): Promise<RunContract[]> {
  const isBilled = exists(
    db
      .select({ id: bills.id })
      .from(bills)
      .where(and(eq(bills.contractId, contracts.id), eq(bills.billMonth, billMonth), isLiveMonthlyBill)),
  );
  const mayBeSupplied = and(
    lte(contracts.supplyStart, lastDayOf(addMonths(billMonth, 1))),
    notEndedBefore(firstDayOf(addMonths(billMonth, -2))),
  );
  const waiting = db
    .select({ id: pendingCharges.contractId })
    .from(pendingCharges)
    .where(isNull(pendingCharges.billId));
  const drafted = db.select({ id: billDrafts.contractId }).from(billDrafts).where(eq(billDrafts.billMonth, billMonth));
  return db
    .select({ id: contracts.id, customerId: contracts.customerId })
    .from(contracts)
    .where(or(and(mayBeSupplied, not(isBilled)), inArray(contracts.id, waiting), inArray(contracts.id, drafted)))
    .orderBy(contracts.customerId, contracts.number);
}

/** Issuing the drafts that staff saw cannot share a month with a run that may change them. */
async function requireNoClash(db: Database, billMonth: Month, mode: RunMode): Promise<void> {
  await db.execute(sql`select pg_advisory_xact_lock(hashtext('bill run'), hashtext(${billMonth}))`);
  const running = await db
    .selectDistinct({ mode: billRuns.mode })
    .from(billRuns)
    .innerJoin(billRunChunks, eq(billRunChunks.runId, billRuns.id))
    .where(and(eq(billRuns.billMonth, billMonth), eq(billRunChunks.state, "waiting")));
  if (running.some((other) => mode === "issue" || other.mode === "issue")) {
    throw new Refusal(billingMessages.text((t) => t.alreadyRunning(billMonth)));
  }
}

function startRun(
  outer: Context,
  { billMonth, mode, holdsDoubted }: Omit<Billing, "contractIds">,
  chooseContracts: (db: Database, billMonth: Month) => Promise<RunContract[]>,
): Promise<StartedRun> {
  const latestMonth = addMonths(monthOf(outer.today), 1);
  if (billMonth > latestMonth)
    throw new Refusal(
      billingMessages.text((t) => t.tooEarly(latestMonth)),
      "billMonth",
    );
  return inTransaction(outer, async (context) => {
    const { db, actor, today } = context;
    if (mode !== "draft") requireIssuer(await loadRetailer(db));
    await requireNoClash(db, billMonth, mode);
    const chosen = await chooseContracts(db, billMonth);
    const startedByName = actorNameOf(actor);
    const { id: runId } = firstOrNotFound(
      await db.insert(billRuns).values({ billMonth, mode, holdsDoubted, startedOn: today, startedByName }).returning(),
    );
    const chunks = splitRun(chosen).map((ids, position) => ({ runId, position, contractIds: ids }));
    for (const chunk of chunks) await db.insert(billRunChunks).values(chunk);
    const keys = chunks.map(({ position }) => ({ runId, position }));
    await enqueueAll(context, runChunkJob, keys);
    await recordAudit(context, {
      action: `billing.${mode}`,
      summary: billingMessages.text((t) => (mode === "draft" ? t.auditDrafted(billMonth) : t.auditIssued(billMonth))),
    });
    return { runId, billMonth };
  });
}

const monthInput = z.object({ billMonth: field.month });

/** Prices every bill that the month still owes, and issues none. */
export async function draftBills(context: Context, input: unknown): Promise<StartedRun> {
  requireStaff(context);
  return startRun(context, { ...parseInput(monthInput, input), mode: "draft" }, contractsToDraft);
}

/** Prices and issues in one pass, for the command line. */
export async function draftAndIssueBills(context: Context, input: unknown): Promise<StartedRun> {
  requireStaff(context);
  return startRun(
    context,
    { ...parseInput(monthInput.extend({ holdsDoubted: field.flag }), input), mode: "draft-and-issue" },
    contractsToDraft,
  );
}

const issueInput = monthInput.extend({ count: field.integer(), amountDueYen: field.yen({ min: -999_999_999_999 }) });

/** Issues the ready drafts that are not doubted, provided that they are still the number and the sum that staff confirmed. */
export async function issueDrafts(context: Context, input: unknown): Promise<StartedRun> {
  requireStaff(context);
  const { billMonth, count, amountDueYen } = parseInput(issueInput, input);
  return startRun(context, { billMonth, mode: "issue" }, async (db) => {
    const ready = await db
      .select({ id: contracts.id, customerId: contracts.customerId, yen: billDrafts.amountDueYen })
      .from(billDrafts)
      .innerJoin(contracts, eq(contracts.id, billDrafts.contractId))
      .where(and(eq(billDrafts.billMonth, billMonth), isInView("ready")))
      .orderBy(contracts.customerId, contracts.number);
    if (ready.length === 0) throw new Refusal(billingMessages.text((t) => t.nothingToIssue));
    if (ready.length !== count || sumWhole(ready.map((row) => row.yen ?? 0)) !== amountDueYen) {
      throw new Refusal(billingMessages.text((t) => t.draftsChanged));
    }
    return ready;
  });
}
