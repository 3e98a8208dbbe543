import { and, count, desc, eq, getTableColumns, notExists, sql, type SQL } from "drizzle-orm";
import { isAnyOf } from "@/db/bulk";
import type { Database } from "@/db/database";
import { isLiveMonthlyBill } from "@/db/live-bills";
import { bills } from "@/db/schema/bills";
import { contracts } from "@/db/schema/contracts";
import { customers, sites } from "@/db/schema/customers";
import {
  installmentOrderContracts as members,
  installmentOrders,
  installmentParts,
  installmentPlans,
  type InstallmentOrder,
  type Plan,
} from "@/db/schema/installments";
import { billBalances } from "@/db/schema/ledger";
import type { Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { groupBy } from "@/lib/platform/use-case/group-by";
import { visibleTo } from "@/lib/platform/use-case/guards";
import { pageOf, type Page } from "@/lib/platform/use-case/paging";
import { parseId, type RawInput } from "@/lib/platform/use-case/parse-input";
import { isAfter, type Slice, sliceOf, sliceOrder, type SliceRequest } from "@/lib/platform/use-case/slices";
import { adjustmentInSql } from "@/lib/supply/contracts/adjustments";
import { addMonths, later, type Month } from "@/lib/terms/calendar";
import type { AdjustmentScheme } from "@/lib/terms/high-voltage/schemes";
import { sumWhole } from "@/lib/terms/money";
import { listQuery, matchesContract } from "../find-records";
import { isRunning } from "./add-installments";

export interface PartView {
  part: number;
  /** The last part that it stands for. */
  lastPart: number;
  amountYen: number;
  state: "elsewhere" | "paid" | "unpaid" | "toCome";
  /** For a part to come, the month that is expected to carry it. */
  billMonth?: Month;
  bill?: { id: string; number: string };
}

type PlanRow = Plan & Record<"siteName" | "customerName", string> & { reason: string | null; scheme: AdjustmentScheme };
export type PlanView = PlanRow & { parts: PartView[]; paidYen: number; unpaidYen: number };

/** A part counts as paid once the bill that carries it owes nothing. */
async function withParts(db: Database, plans: readonly PlanRow[]): Promise<PlanView[]> {
  const billed = groupBy(
    await db
      .select({
        ...getTableColumns(installmentParts),
        number: bills.number,
        billMonth: bills.billMonth,
        owedYen: billBalances.owedYen,
      })
      .from(installmentParts)
      .innerJoin(bills, eq(bills.id, installmentParts.billId))
      .leftJoin(billBalances, eq(billBalances.billId, bills.id))
      .where(
        isAnyOf(
          installmentParts.planId,
          plans.map((plan) => plan.id),
        ),
      )
      .orderBy(installmentParts.part),
    (part) => part.planId,
  );
  return plans.map((plan) => {
    const { schedule, partsBilled, partsBilledBefore, originMonth } = plan;
    const onBills = billed.get(plan.id) ?? [];
    const lastMonth = onBills.map((part) => part.billMonth).reduce(later, addMonths(originMonth, partsBilled - 1));
    const parts: PartView[] = [
      ...schedule
        .slice(0, partsBilledBefore)
        .map(({ part, amountYen }): PartView => ({ part, lastPart: part, amountYen, state: "elsewhere" })),
      ...onBills.map(({ part, isBalance, amountYen, billId, number, billMonth, owedYen }, index): PartView => ({
        ...{ part, amountYen, billMonth, bill: { id: billId, number } },
        lastPart: isBalance ? (onBills[index + 1]?.part ?? partsBilled + 1) - 1 : part,
        state: owedYen ? "unpaid" : "paid",
      })),
      ...schedule.slice(partsBilled).map(({ part, amountYen }, index): PartView => {
        return { part, lastPart: part, amountYen, state: "toCome", billMonth: addMonths(lastMonth, index + 1) };
      }),
    ];
    const yenOf = (state: PartView["state"]): number =>
      sumWhole(parts.map((part) => (part.state === state ? part.amountYen : 0)));
    return { ...plan, parts, paidYen: yenOf("paid"), unpaidYen: yenOf("unpaid") };
  });
}

/** The scheme that the spread month was billed under. A plan that was moved in has no bill, and goes by its month. */
const originScheme = sql<AdjustmentScheme>`coalesce(${adjustmentInSql(
  sql`installment_plans.contract_id`,
  sql`coalesce((select b.first_day from bills b where b.id = installment_plans.origin_bill_id),
    greatest((installment_plans.origin_month || '-01')::date - 1, contracts.supply_start))`,
)}->>'scheme', 'terms')`;

async function findPlans(
  context: Context,
  condition: SQL | undefined,
  page = 1,
  pageSize?: number,
): Promise<Page<PlanView>> {
  const { db } = context;
  const rows = db
    .select({
      ...getTableColumns(installmentPlans),
      siteName: sites.name,
      customerName: sql<string>`${customers.name}`.as("customer_name"),
      reason: installmentOrders.reason,
      scheme: originScheme.as("scheme"),
    })
    .from(installmentPlans)
    .innerJoin(contracts, eq(contracts.id, installmentPlans.contractId))
    .innerJoin(sites, eq(sites.id, contracts.siteId))
    .innerJoin(customers, eq(customers.id, contracts.customerId))
    .leftJoin(members, and(eq(members.contractId, contracts.id), eq(members.billMonth, installmentPlans.originMonth)))
    .leftJoin(installmentOrders, eq(installmentOrders.id, members.orderId))
    .where(and(visibleTo(context, contracts), condition))
    .orderBy(desc(isRunning), desc(installmentPlans.originMonth), contracts.number);
  const { total } = firstOrNotFound(await db.select({ total: count() }).from(rows.as("matching")));
  const found = await pageOf(rows, { page, total, pageSize });
  return { ...found, rows: await withParts(db, found.rows) };
}

/** Running plans first, as far as the actor may see them. */
export function searchPlans(context: Context, query: RawInput): Promise<Page<PlanView>> {
  const { q, page } = listQuery.parse(query);
  return findPlans(context, matchesContract(q), page);
}

export async function listPlans(context: Context, slice: SliceRequest): Promise<Slice<PlanView>> {
  const { id, contractId } = installmentPlans;
  const ids = await context.db
    .select({ id })
    .from(installmentPlans)
    .innerJoin(contracts, eq(contracts.id, contractId))
    .where(and(visibleTo(context, contracts), isAfter(id, slice)))
    .orderBy(sliceOrder(id))
    .limit(slice.limit + 1);
  const { rows, next } = sliceOf(
    ids.map((row) => row.id),
    slice,
    String,
  );
  return { rows: (await findPlans(context, isAnyOf(id, rows), 1, slice.limit)).rows, next };
}

export const viewPlan = async (context: Context, planId: unknown): Promise<PlanView> =>
  firstOrNotFound((await findPlans(context, eq(installmentPlans.id, parseId(planId)))).rows);

export async function listPlansOnBill(context: Context, billId: string): Promise<PlanView[]> {
  const carried = context.db
    .select({ id: installmentParts.planId })
    .from(installmentParts)
    .where(eq(installmentParts.billId, billId));
  return (await findPlans(context, sql`${installmentPlans.id} in ${carried}`)).rows;
}

export type OrderView = InstallmentOrder & { count: number; firstSiteName: string };

/** Orders with bills still to be issued, counting only the contracts that the actor may see. */
export function listComingOrders(context: Context): Promise<OrderView[]> {
  const { db } = context;
  const issued = db
    .select({ id: bills.id })
    .from(bills)
    .where(and(eq(bills.contractId, members.contractId), eq(bills.billMonth, members.billMonth), isLiveMonthlyBill));
  return db
    .select({ ...getTableColumns(installmentOrders), count: count(), firstSiteName: sql<string>`min(${sites.name})` })
    .from(installmentOrders)
    .innerJoin(members, eq(members.orderId, installmentOrders.id))
    .innerJoin(contracts, eq(contracts.id, members.contractId))
    .innerJoin(sites, eq(sites.id, contracts.siteId))
    .where(and(visibleTo(context, contracts), notExists(issued)))
    .groupBy(installmentOrders.id)
    .orderBy(installmentOrders.billMonth, installmentOrders.createdAt);
}
