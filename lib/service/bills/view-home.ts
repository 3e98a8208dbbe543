import { and, count, desc, eq, sql } from "drizzle-orm";
import { z } from "zod";
import { isAnyOf } from "@/db/bulk";
import { isLiveMonthlyBill } from "@/db/live-bills";
import { bills } from "@/db/schema/bills";
import { contracts } from "@/db/schema/contracts";
import { sites } from "@/db/schema/customers";
import type { Context } from "@/lib/platform/use-case/context";
import { field } from "@/lib/platform/use-case/fields";
import { visibleTo } from "@/lib/platform/use-case/guards";
import { containsText, pageNumber, pageOf, type Page } from "@/lib/platform/use-case/paging";
import { parseInput } from "@/lib/platform/use-case/parse-input";
import { type ExitDeadline, loadExitDeadlines } from "@/lib/service/contracts/exit-deadlines";
import { type RequestRow, searchRequests } from "@/lib/service/requests/search-requests";
import type { Day } from "@/lib/terms/calendar";
import { loadBillSummaries, type BillSummary } from "./bill-summaries";
import { type PaymentsDue, viewPaymentsDue } from "./view-payments-due";

const SITES_SHOWN = 20;
/** A company needs some weeks to decide on leaving. */
const DEADLINE_DAYS = 30;

export interface LatestBill {
  contractId: string;
  siteId: string;
  siteName: string;
  lastSupplyDay: Day | null;
  bill?: BillSummary;
}

export interface Home {
  due: PaymentsDue;
  /** Requests on which the retailer waits for an answer. */
  questions: RequestRow[];
  deadlines: ExitDeadline[];
  sites: Page<LatestBill>;
  hasManySites: boolean;
}

const homeInput = z.object({ q: field.optional(field.text()), page: pageNumber });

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

/** What a customer has to do, and each site's latest bill. */
export async function viewHome(context: Context, query: unknown): Promise<Home> {
  const due = await viewPaymentsDue(context);
  const input = parseInput(homeInput, query);
  const latest = await loadLatestBills(context, input);
  return {
    due,
    questions: (await searchRequests(context, { state: "asked" })).rows,
    deadlines: await loadExitDeadlines(context, visibleTo(context, contracts), DEADLINE_DAYS),
    sites: latest,
    hasManySites: input.q !== undefined || latest.total > SITES_SHOWN,
  };
}
