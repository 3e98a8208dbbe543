import { and, count, eq, sql } from "drizzle-orm";
import { isAnyOf } from "@/db/bulk";
import { isLiveBill } from "@/db/live-bills";
import { bills } from "@/db/schema/bills";
import { customers, sites } from "@/db/schema/customers";
import { sumOrZero } from "@/db/sum";
import type { Problem } from "@/lib/i18n/refusal";
import { problemsOf } from "@/lib/i18n/zod-problems";
import type { Context } from "@/lib/platform/use-case/context";
import { isStaff, visibleTo } from "@/lib/platform/use-case/guards";
import { PAGE_SIZE, pageNumber, pageOf, type Page } from "@/lib/platform/use-case/paging";
import { billCondition, billSearch, NEWEST_FIRST, type BillSearch } from "./bill-search";
import { loadBillSummaries, type BillSummary } from "./bill-summaries";

export interface FoundBills extends Page<BillSummary> {
  search: BillSearch;
  /** What is wrong with the search. They are returned and not thrown, so that the form stays on the page. */
  problems: Problem[];
  isFiltered: boolean;
  /** Over the bills that still hold. Left out for the whole retailer, where it would read every bill. */
  sums?: { count: number; amountDueYen: number; taxYen: number };
  /** A customer's sites to choose from. */
  sites: { id: string; name: string }[];
  /** Whose bills staff are looking at. */
  customerName?: string;
}

async function loadChoices(context: Context, customerId?: string): Promise<Pick<FoundBills, "sites" | "customerName">> {
  const { db } = context;
  const visible = visibleTo(context, { customerId: sites.customerId, siteId: sites.id });
  const ofCustomer = customerId ? eq(sites.customerId, customerId) : undefined;
  if (!visible && !ofCustomer) return { sites: [] };
  const rows = await db
    .select({ id: sites.id, name: sites.name, customerName: customers.name })
    .from(sites)
    .innerJoin(customers, eq(customers.id, sites.customerId))
    .where(and(visible, ofCustomer))
    .orderBy(sites.name);
  return { sites: rows.map(({ id, name }) => ({ id, name })), customerName: ofCustomer && rows[0]?.customerName };
}

export async function searchBills(context: Context, query: Record<string, unknown>): Promise<FoundBills> {
  const { db } = context;
  const parsed = billSearch.safeParse(query);
  const search = parsed.data ?? {};
  const choices = await loadChoices(context, search.customerId);
  if (!parsed.success) {
    const nothing = { rows: [], page: 1, pageSize: PAGE_SIZE, total: 0 };
    return { ...nothing, ...choices, search, problems: problemsOf(parsed.error), isFiltered: true };
  }

  const condition = billCondition(context, search);
  const isFiltered = Object.values(search).some((value) => value !== undefined);
  const [sums] =
    isStaff(context) && !isFiltered
      ? []
      : await db
          .select({
            all: count(),
            count: sql`count(*) filter (where ${isLiveBill})`.mapWith(Number),
            amountDueYen: sumOrZero(bills.amountDueYen, isLiveBill),
            taxYen: sumOrZero(bills.taxYen, isLiveBill),
          })
          .from(bills)
          .where(condition);
  const page = await pageOf(
    db
      .select({ id: bills.id })
      .from(bills)
      .where(condition)
      .orderBy(...NEWEST_FIRST),
    { page: pageNumber.parse(query.page), total: sums?.all ?? (await db.$count(bills, condition)) },
  );
  const rows = await loadBillSummaries(
    context,
    isAnyOf(
      bills.id,
      page.rows.map((row) => row.id),
    ),
  );
  return { ...page, ...choices, rows, search, problems: [], isFiltered, sums };
}
