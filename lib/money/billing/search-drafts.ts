import { and, count, desc, eq, inArray, not, sql, type SQL } from "drizzle-orm";
import { z } from "zod";
import { isAnyOf } from "@/db/bulk";
import { isLiveMonthlyBill } from "@/db/live-bills";
import { billDrafts, type DraftProblem, type DraftState } from "@/db/schema/bill-runs";
import { bills } from "@/db/schema/bills";
import { contracts } from "@/db/schema/contracts";
import { customers, sites } from "@/db/schema/customers";
import type { Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { field } from "@/lib/platform/use-case/fields";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { containsText, pageNumber, pageOf, type Page } from "@/lib/platform/use-case/paging";
import { parseInput } from "@/lib/platform/use-case/parse-input";
import type { Missing } from "@/lib/terms/bill/result";
import { addMonths, type Month } from "@/lib/terms/calendar";
import type { Doubt } from "@/lib/terms/insight/doubts";
import { sumWhole } from "@/lib/terms/money";
import type { MonthTotals } from "./view-runs";

/** The groups in which staff see drafts. */
export const DRAFT_VIEWS = {
  doubted: ["ready", "changed"],
  ready: ["ready", "changed"],
  held: ["held", "failed"],
  early: ["early"],
} satisfies Record<string, DraftState[]>;
export type DraftView = keyof typeof DRAFT_VIEWS;

export const isDoubted = sql<boolean>`${billDrafts.doubts} <> '[]'`;

/** `priced` is both doubted and ready drafts, as the command lists them. */
export const isInView = (view: DraftView | "priced"): SQL | undefined =>
  and(
    inArray(billDrafts.state, DRAFT_VIEWS[view === "priced" ? "ready" : view]),
    view === "priced" ? undefined : view === "doubted" ? isDoubted : not(isDoubted),
  );

export interface DraftSummary {
  contractId: string;
  contractNumber: string;
  customerName: string;
  siteName: string;
  state: DraftState;
  kwh: number | null;
  amountDueYen: number | null;
  monthBeforeYen: number | null;
  problems: DraftProblem[];
  /** Those that staff have not accepted. */
  doubts: Doubt[];
}

const searchInput = z.object({ q: field.optional(field.text()), page: pageNumber });

export async function searchDrafts(
  context: Context,
  { billMonth, view, pageSize }: { billMonth: Month; view: DraftView | "priced"; pageSize?: number },
  query: unknown = {},
): Promise<Page<DraftSummary>> {
  requireStaff(context);
  const { q, page } = parseInput(searchInput, query);
  const matching = context.db
    .select({
      contractId: billDrafts.contractId,
      contractNumber: sql<string>`${contracts.number}`.as("contract_number"),
      customerName: sql<string>`${customers.name}`.as("customer_name"),
      siteName: sql<string>`${sites.name}`.as("site_name"),
      state: billDrafts.state,
      kwh: billDrafts.kwh,
      amountDueYen: billDrafts.amountDueYen,
      problems: billDrafts.problems,
      doubts: billDrafts.doubts,
    })
    .from(billDrafts)
    .innerJoin(contracts, eq(contracts.id, billDrafts.contractId))
    .innerJoin(customers, eq(customers.id, contracts.customerId))
    .innerJoin(sites, eq(sites.id, contracts.siteId))
    .where(
      and(
        eq(billDrafts.billMonth, billMonth),
        isInView(view),
        containsText(q, customers.name, customers.number, sites.name, sites.supplyPoint, contracts.number),
      ),
    )
    .as("matching");
  const { total } = firstOrNotFound(await context.db.select({ total: count() }).from(matching));
  const found = await pageOf(
    context.db
      .select()
      .from(matching)
      .orderBy(sql`${matching.doubts} = '[]'`, matching.state, matching.contractNumber),
    {
      page,
      total,
      pageSize,
    },
  );

  const before = await context.db
    .select({ contractId: bills.contractId, yen: bills.amountDueYen })
    .from(bills)
    .where(
      and(
        isAnyOf(
          bills.contractId,
          found.rows.map((row) => row.contractId),
        ),
        eq(bills.billMonth, addMonths(billMonth, -1)),
        isLiveMonthlyBill,
      ),
    );
  const yenBefore = new Map(before.map((row) => [row.contractId, row.yen]));
  return {
    ...found,
    rows: found.rows.map((row) => ({ ...row, monthBeforeYen: yenBefore.get(row.contractId) ?? null })),
  };
}

/** Rates that hold bills, with how many each holds: one entry frees them all. */
export async function listMissingRates(
  context: Context,
  billMonth: Month,
): Promise<{ missing: Missing; count: number }[]> {
  requireStaff(context);
  const missing = sql<Missing>`problem -> 'missing'`;
  return context.db
    .select({ missing, count: count() })
    .from(billDrafts)
    .crossJoinLateral(sql`jsonb_array_elements(${billDrafts.problems}) as problem`)
    .where(and(eq(billDrafts.billMonth, billMonth), eq(billDrafts.state, "held"), sql`${missing} ? 'key'`))
    .groupBy(missing)
    .orderBy(desc(count()), missing);
}

export const countInView = ({ drafts, doubted, undoubted }: MonthTotals, view: DraftView): number =>
  view === "doubted"
    ? doubted.count
    : view === "ready"
      ? undoubted.count
      : sumWhole(DRAFT_VIEWS[view].map((state) => drafts[state] ?? 0));
