import { and, count, desc, eq, sql } from "drizzle-orm";
import { z } from "zod";
import { isAnyOf } from "@/db/bulk";
import { isLiveMonthlyBill } from "@/db/live-bills";
import { bills } from "@/db/schema/bills";
import { contracts, type PaymentMethod } from "@/db/schema/contracts";
import { customers, sites } from "@/db/schema/customers";
import { billBalances } from "@/db/schema/ledger";
import { loadOpenBills } from "@/lib/money/ledger/open-bills";
import type { Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { field } from "@/lib/platform/use-case/fields";
import { groupBy } from "@/lib/platform/use-case/group-by";
import { requireCustomer, visibleTo } from "@/lib/platform/use-case/guards";
import { containsText, pageNumber, pageOf, type Page } from "@/lib/platform/use-case/paging";
import { parseInput } from "@/lib/platform/use-case/parse-input";
import type { Day } from "@/lib/terms/calendar";
import { sumWhole } from "@/lib/terms/money";
import { loadBillSummaries, type BillSummary } from "./bill-summaries";

const SITES_SHOWN = 20;
const OVERDUE_SHOWN = 3;

export interface Owed {
  count: number;
  yen: number;
}

export interface LatestBill {
  contractId: string;
  siteId: string;
  siteName: string;
  lastSupplyDay: Day | null;
  bill?: BillSummary;
}

export interface Home {
  customerName: string;
  owed: Owed;
  /** With the few that are longest overdue. */
  overdue: Owed & { oldest: BillSummary[] };
  /** What is not overdue, by date and method, soonest first. */
  coming: (Owed & { dueOn: Day; method: PaymentMethod })[];
  /** All that falls due on the first of those dates. */
  next?: Owed & { dueOn: Day };
  sites: Page<LatestBill>;
  hasManySites: boolean;
}

const homeInput = z.object({ q: field.optional(field.text()), page: pageNumber });

const sumOf = (rows: readonly { id: string; yen: number }[]): Owed => ({
  count: new Set(rows.map((row) => row.id)).size,
  yen: sumWhole(rows.map((row) => row.yen)),
});

async function loadWhatIsDue(
  context: Context,
  customerId: string,
): Promise<Pick<Home, "owed" | "overdue" | "coming" | "next">> {
  const owing = await loadOpenBills(
    context.db,
    and(eq(billBalances.customerId, customerId), visibleTo(context, bills)),
  );
  const open = owing
    .flatMap(({ id, method, portions, awaitsDebitResult }) =>
      portions.map(({ dueOn, owedYen: yen }) => ({
        id,
        method,
        dueOn,
        yen,
        isLate: dueOn < context.today && !awaitsDebitResult,
      })),
    )
    .sort((a, b) => a.dueOn.localeCompare(b.dueOn));
  const late = open.filter((bill) => bill.isLate);
  const inTime = open.filter((bill) => !bill.isLate);
  const oldestIds = late.slice(0, OVERDUE_SHOWN).map((bill) => bill.id);
  const oldest = late.length ? await loadBillSummaries(context, isAnyOf(bills.id, oldestIds)) : [];
  const nextOn = inTime.find((bill) => bill.dueOn >= context.today)?.dueOn;
  return {
    owed: sumOf(open),
    overdue: { ...sumOf(late), oldest: oldest.reverse() },
    coming: [...groupBy(inTime, (bill) => bill.dueOn + bill.method).values()].flatMap((group) =>
      group.slice(0, 1).map(({ dueOn, method }) => ({ dueOn, method, ...sumOf(group) })),
    ),
    next: nextOn ? { dueOn: nextOn, ...sumOf(inTime.filter((bill) => bill.dueOn === nextOn)) } : undefined,
  };
}

async function loadLatestBills(context: Context, { q, page }: z.output<typeof homeInput>): Promise<Page<LatestBill>> {
  const { db, today } = context;
  const condition = and(visibleTo(context, contracts), containsText(q, sites.name, sites.address, contracts.number));
  const latest = db
    .select({ id: bills.id })
    .from(bills)
    .where(and(eq(bills.contractId, contracts.id), isLiveMonthlyBill))
    .orderBy(desc(bills.billMonth))
    .limit(1);
  const [counted] = await db
    .select({ total: count() })
    .from(contracts)
    .innerJoin(sites, eq(sites.id, contracts.siteId))
    .where(condition);
  const found = await pageOf(
    db
      .select({
        contractId: contracts.id,
        siteId: sites.id,
        siteName: sites.name,
        lastSupplyDay: contracts.lastSupplyDay,
        billId: sql<string | null>`(${latest})`,
      })
      .from(contracts)
      .innerJoin(sites, eq(sites.id, contracts.siteId))
      .where(condition)
      .orderBy(sql`coalesce(${contracts.lastSupplyDay} < ${today}, false)`, contracts.number),
    { page, total: counted?.total ?? 0, pageSize: SITES_SHOWN },
  );
  const summaries = await loadBillSummaries(
    context,
    isAnyOf(
      bills.id,
      found.rows.flatMap((row) => row.billId ?? []),
    ),
  );
  const rows = found.rows.map(({ billId, ...site }) => ({ ...site, bill: summaries.find(({ id }) => id === billId) }));
  return { ...found, rows };
}

/** What a customer owes and when, and each site's latest bill. */
export async function viewHome(context: Context, query: unknown): Promise<Home> {
  const { customerId } = requireCustomer(context);
  const input = parseInput(homeInput, query);
  const { name } = firstOrNotFound(
    await context.db.select({ name: customers.name }).from(customers).where(eq(customers.id, customerId)),
  );
  const latest = await loadLatestBills(context, input);
  return {
    customerName: name,
    ...(await loadWhatIsDue(context, customerId)),
    sites: latest,
    hasManySites: input.q !== undefined || latest.total > SITES_SHOWN,
  };
}
