import { and, count, desc, eq, isNotNull, ne, or, sql, type SQL } from "drizzle-orm";
import { alias } from "drizzle-orm/pg-core";
import { isLiveBill } from "@/db/live-bills";
import type { DraftProblem } from "@/db/schema/bill-runs";
import { bills } from "@/db/schema/bills";
import { contracts } from "@/db/schema/contracts";
import { correctionChunks, correctionDrafts, correctionRuns } from "@/db/schema/corrections";
import { customers, sites } from "@/db/schema/customers";
import { sumOrZero } from "@/db/sum";
import type { Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { pageOf, type Page } from "@/lib/platform/use-case/paging";
import type { RawInput } from "@/lib/platform/use-case/parse-input";
import { listQuery, matchesContract } from "../find-records";

export type RunView = typeof correctionRuns.$inferSelect & Record<"total" | "waiting" | "failed" | "issued", number>;

/** Counted in contracts. */
export async function viewLatestRun(context: Context): Promise<RunView | undefined> {
  requireStaff(context);
  // A recheck is shown only while it is under way or has failed.
  const isUnfinished = sql`exists (select from correction_chunks k where k.run_id = correction_runs.id and k.state <> 'done')`;
  const [run] = await context.db
    .select()
    .from(correctionRuns)
    .where(or(ne(correctionRuns.mode, "recheck"), isUnfinished))
    .orderBy(desc(correctionRuns.createdAt))
    .limit(1);
  if (!run) return undefined;
  const size = sql`jsonb_array_length(${correctionChunks.contractIds})`;
  const inState = (state: "waiting" | "failed"): SQL<number> => sumOrZero(size, eq(correctionChunks.state, state));
  const counts = await context.db
    .select({
      total: sumOrZero(size),
      waiting: inState("waiting"),
      failed: inState("failed"),
      issued: sumOrZero(correctionChunks.issued),
    })
    .from(correctionChunks)
    .where(eq(correctionChunks.runId, run.id));
  return { ...run, ...firstOrNotFound(counts) };
}

/** Of the bills on the list that can be corrected. */
export async function totalCorrectionDrafts(context: Context): Promise<{ count: number; differenceYen: number }> {
  requireStaff(context);
  return firstOrNotFound(
    await context.db
      .select({
        count: count(),
        differenceYen: sumOrZero(sql`${correctionDrafts.amountDueYen} - ${bills.amountDueYen}`),
      })
      .from(correctionDrafts)
      .innerJoin(bills, eq(bills.id, correctionDrafts.billId))
      .where(and(isLiveBill, isNotNull(correctionDrafts.amountDueYen))),
  );
}

type Named = Record<"id" | "number" | "billMonth" | "contractId" | "siteName" | "customerName", string>;
export type CorrectionDraft = Named & { beforeYen: number; afterYen: number | null; problems: DraftProblem[] };
export type IssuedCorrection = Named & { beforeYen: number; afterYen: number; issuedOn: string; reason: string | null };

const named = {
  id: bills.id,
  number: bills.number,
  billMonth: bills.billMonth,
  contractId: bills.contractId,
  siteName: sites.name,
  customerName: sql<string>`${customers.name}`.as("customer_name"),
};

export async function searchCorrectionDrafts(context: Context, query: RawInput): Promise<Page<CorrectionDraft>> {
  requireStaff(context);
  const { q, page } = listQuery.parse(query);
  const rows = context.db
    .select({
      ...named,
      beforeYen: bills.amountDueYen,
      afterYen: correctionDrafts.amountDueYen,
      problems: correctionDrafts.problems,
    })
    .from(correctionDrafts)
    .innerJoin(bills, eq(bills.id, correctionDrafts.billId))
    .innerJoin(contracts, eq(contracts.id, bills.contractId))
    .innerJoin(sites, eq(sites.id, bills.siteId))
    .innerJoin(customers, eq(customers.id, bills.customerId))
    .where(and(isLiveBill, matchesContract(q)))
    .orderBy(contracts.number, bills.billMonth);
  const { total } = firstOrNotFound(await context.db.select({ total: count() }).from(rows.as("matching")));
  return pageOf(rows, { page, total });
}

export async function searchIssuedCorrections(context: Context, query: RawInput): Promise<Page<IssuedCorrection>> {
  requireStaff(context);
  const { q, page } = listQuery.parse(query);
  const originals = alias(bills, "originals");
  const rows = context.db
    .select({
      ...named,
      beforeYen: originals.amountDueYen,
      afterYen: bills.amountDueYen,
      issuedOn: bills.issuedOn,
      reason: bills.correctionReason,
    })
    .from(bills)
    .innerJoin(originals, eq(originals.id, bills.correctsBillId))
    .innerJoin(contracts, eq(contracts.id, bills.contractId))
    .innerJoin(sites, eq(sites.id, bills.siteId))
    .innerJoin(customers, eq(customers.id, bills.customerId))
    .where(and(isNotNull(bills.correctsBillId), matchesContract(q)))
    .orderBy(desc(bills.issuedOn), desc(bills.number));
  const { total } = firstOrNotFound(await context.db.select({ total: count() }).from(rows.as("matching")));
  return pageOf(rows, { page, total });
}
