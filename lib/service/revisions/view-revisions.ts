import { and, desc, eq, getTableColumns, inArray, sql } from "drizzle-orm";
import { contractPrices, contracts, type ContractPrice } from "@/db/schema/contracts";
import { customers, sites } from "@/db/schema/customers";
import { OPEN_STATES, priceRevisions, requests, revisedPrices, type RevisedPrice } from "@/db/schema/requests";
import type { Problem } from "@/lib/i18n/refusal";
import type { Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { pageNumber, pageOf, type Page } from "@/lib/platform/use-case/paging";
import { parseId, type RawInput } from "@/lib/platform/use-case/parse-input";
import { problemsFrom } from "@/lib/service/requests/draft-request";
import { findSupply, type Supply } from "@/lib/supply/contracts/load-supplies";
import { loadTableNames } from "@/lib/supply/rates/unit-tables";
import { loadStandbyRows, type StandbyRow, type StandbyTerms } from "@/lib/supply/standby/load-standby-terms";
import { planRevision, type RevisionPlan } from "./plan-revision";

export type Revision = typeof priceRevisions.$inferSelect;

/** Joins a revised contract to its customer's refusal, open or approved. */
export const refusesRevision = and(
  eq(requests.contractId, revisedPrices.contractId),
  eq(requests.kind, "price-refusal"),
  inArray(requests.state, [...OPEN_STATES, "approved"]),
  sql`${requests.effectiveOn} + 1 = ${revisedPrices.fromDay}`,
);

export async function listRevisions(context: Context, query: RawInput): Promise<Page<Revision & { count: number }>> {
  requireStaff(context);
  const { db } = context;
  const count = db.$count(revisedPrices, eq(revisedPrices.revisionId, priceRevisions.id));
  const rows = db
    .select({ ...getTableColumns(priceRevisions), count })
    .from(priceRevisions)
    .orderBy(desc(priceRevisions.announcedOn), desc(priceRevisions.createdAt));
  return pageOf(rows, { page: pageNumber.parse(query.page), total: await db.$count(priceRevisions) });
}

export type RevisedRow = RevisedPrice & {
  number: string;
  siteName: string;
  customerName: string;
  refusalId: string | null;
};

export async function viewRevision(
  context: Context,
  revisionId: unknown,
  query: RawInput,
): Promise<{ revision: Revision; reached: Page<RevisedRow>; mayWithdraw: boolean }> {
  requireStaff(context);
  const { db } = context;
  const revision = firstOrNotFound(
    await db
      .select()
      .from(priceRevisions)
      .where(eq(priceRevisions.id, parseId(revisionId))),
  );
  const isOfRevision = eq(revisedPrices.revisionId, revision.id);
  const rows = db
    .select({
      ...getTableColumns(revisedPrices),
      number: contracts.number,
      siteName: sites.name,
      customerName: customers.name,
      refusalId: requests.id,
    })
    .from(revisedPrices)
    .innerJoin(contracts, eq(contracts.id, revisedPrices.contractId))
    .innerJoin(sites, eq(sites.id, contracts.siteId))
    .innerJoin(customers, eq(customers.id, contracts.customerId))
    .leftJoin(requests, refusesRevision)
    .where(isOfRevision)
    .orderBy(sql`${requests.id} is null`, contracts.number);
  return {
    revision,
    reached: await pageOf(rows, {
      page: pageNumber.parse(query.page),
      total: await db.$count(revisedPrices, isOfRevision),
    }),
    mayWithdraw: !revision.withdrawnOn,
  };
}

export interface RevisionDraft {
  /** For a revision of one contract: that contract, and its latest prices. */
  single?: { supply: Supply; prices: ContractPrice; standby: StandbyTerms };
  tableNames: string[];
  plan?: RevisionPlan;
  problems: readonly Problem[];
}

/** What the form's present values would do. It stores nothing. */
export async function draftRevision(context: Context, query: RawInput): Promise<RevisionDraft> {
  requireStaff(context, "approver");
  const draft: RevisionDraft = { problems: [], tableNames: await loadTableNames(context.db) };
  if (query.contractId) {
    const supply = await findSupply(context, query.contractId);
    const prices = await context.db
      .select()
      .from(contractPrices)
      .where(eq(contractPrices.contractId, supply.contract.id))
      .orderBy(desc(contractPrices.fromDay))
      .limit(1);
    const rows = (await loadStandbyRows(context.db, [supply]))(supply);
    // One that has been given an end can still be there when the prices start.
    const latest = <Terms>(all: readonly StandbyRow<Terms>[]): Terms | undefined =>
      all.findLast((row) => row.terms || row.fromDay <= context.today)?.terms ?? undefined;
    const standby = { reserve: latest(rows.reserve), backup: latest(rows.backup) };
    draft.single = { supply, prices: firstOrNotFound(prices), standby };
  }
  if (query.estimate) {
    draft.problems = await problemsFrom(async () => {
      draft.plan = await planRevision(context, query);
    });
  }
  return draft;
}
