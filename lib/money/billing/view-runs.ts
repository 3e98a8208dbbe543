import { and, count, desc, eq, inArray, sql, type SQL } from "drizzle-orm";
import type { PgColumn } from "drizzle-orm/pg-core";
import type { Database } from "@/db/database";
import { isLiveBill } from "@/db/live-bills";
import { billDrafts, billRunChunks, billRuns, type DoubtedBill, type DraftState } from "@/db/schema/bill-runs";
import { bills } from "@/db/schema/bills";
import { sumOrZero } from "@/db/sum";
import type { Context } from "@/lib/platform/use-case/context";
import { groupBy } from "@/lib/platform/use-case/group-by";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { addMonths, eachMonth, monthOf, type Month } from "@/lib/terms/calendar";
import { isDoubted } from "./search-drafts";

export interface Tally {
  count: number;
  kwh: number;
  amountDueYen: number;
}

export interface MonthTotals {
  billMonth: Month;
  issued: Tally;
  /** Priced, and so the sum of the next two. */
  ready: Tally;
  doubted: Tally;
  undoubted: Tally;
  drafts: Partial<Record<DraftState, number>>;
}

export type RunProgress = typeof billRuns.$inferSelect & {
  /** In contracts. */
  total: number;
  waiting: number;
  failed: number;
  issued: number;
};

const MONTHS_LISTED = 12;
const NOTHING: Tally = { count: 0, kwh: 0, amountDueYen: 0 };

async function loadTotals(db: Database, isWanted: (month: PgColumn) => SQL): Promise<(month: Month) => MonthTotals> {
  const issued = await db
    .select({
      billMonth: bills.billMonth,
      count: count(),
      kwh: sumOrZero(bills.kwh),
      amountDueYen: sumOrZero(bills.amountDueYen),
    })
    .from(bills)
    .where(and(isWanted(bills.billMonth), isLiveBill))
    .groupBy(bills.billMonth);
  const drafts = await db
    .select({
      billMonth: billDrafts.billMonth,
      state: billDrafts.state,
      isDoubted,
      count: count(),
      kwh: sumOrZero(billDrafts.kwh),
      amountDueYen: sumOrZero(billDrafts.amountDueYen),
    })
    .from(billDrafts)
    .where(isWanted(billDrafts.billMonth))
    .groupBy(billDrafts.billMonth, billDrafts.state, isDoubted);

  const add = (rows: readonly Tally[]): Tally =>
    rows.reduce(
      (sum, row) => ({
        count: sum.count + row.count,
        kwh: sum.kwh + row.kwh,
        amountDueYen: sum.amountDueYen + row.amountDueYen,
      }),
      NOTHING,
    );
  return (billMonth) => {
    const own = drafts.filter((row) => row.billMonth === billMonth);
    const ready = own.filter((row) => row.state === "ready" || row.state === "changed");
    return {
      billMonth,
      issued: add(issued.filter((row) => row.billMonth === billMonth)),
      ready: add(ready),
      doubted: add(ready.filter((row) => row.isDoubted)),
      undoubted: add(ready.filter((row) => !row.isDoubted)),
      drafts: Object.fromEntries(
        [...groupBy(own, (row) => row.state)].map(([state, rows]) => [state, add(rows).count]),
      ),
    };
  };
}

export async function viewMonthTotals(context: Context, billMonth: Month): Promise<MonthTotals> {
  requireStaff(context);
  return (await loadTotals(context.db, (month) => eq(month, billMonth)))(billMonth);
}

/** The last twelve months, and any other that still has drafts; newest first. */
export async function listBillMonths(context: Context): Promise<MonthTotals[]> {
  requireStaff(context);
  const thisMonth = monthOf(context.today);
  const drafted = await context.db.selectDistinct({ month: billDrafts.billMonth }).from(billDrafts);
  const recent = eachMonth(addMonths(thisMonth, 1 - MONTHS_LISTED), thisMonth);
  const months = [...new Set([...recent, ...drafted.map((row) => row.month)])].sort().reverse();
  return months.map(await loadTotals(context.db, (month) => inArray(month, months)));
}

async function latestRunWhere(context: Context, condition: SQL): Promise<RunProgress | undefined> {
  requireStaff(context);
  const [run] = await context.db.select().from(billRuns).where(condition).orderBy(desc(billRuns.createdAt)).limit(1);
  if (!run) return undefined;
  const size = sql`cardinality(${billRunChunks.contractIds})`;
  const [progress] = await context.db
    .select({
      total: sumOrZero(size),
      waiting: sumOrZero(size, eq(billRunChunks.state, "waiting")),
      failed: sumOrZero(size, eq(billRunChunks.state, "failed")),
      issued: sumOrZero(billRunChunks.issued),
    })
    .from(billRunChunks)
    .where(eq(billRunChunks.runId, run.id));
  return progress && { ...run, ...progress };
}

export const viewRun = (context: Context, runId: string): Promise<RunProgress | undefined> =>
  latestRunWhere(context, eq(billRuns.id, runId));

export const viewLatestRun = (context: Context, billMonth: Month): Promise<RunProgress | undefined> =>
  latestRunWhere(context, eq(billRuns.billMonth, billMonth));

/** The bills that a run issued in spite of their doubts. */
export async function listIssuedDoubted(context: Context, runId: string): Promise<DoubtedBill[]> {
  requireStaff(context);
  const chunks = await context.db
    .select({ doubted: billRunChunks.doubted })
    .from(billRunChunks)
    .where(eq(billRunChunks.runId, runId))
    .orderBy(billRunChunks.position);
  return chunks.flatMap((chunk) => chunk.doubted);
}
