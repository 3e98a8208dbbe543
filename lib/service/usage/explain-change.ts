import { and, desc, eq, inArray, sql } from "drizzle-orm";
import { isLiveMonthlyBill } from "@/db/live-bills";
import { billInputs, bills, type Bill } from "@/db/schema/bills";
import type { Context } from "@/lib/platform/use-case/context";
import { visibleTo } from "@/lib/platform/use-case/guards";
import { addMonths, type Month } from "@/lib/terms/calendar";
import { differenceBetween, type Difference, type EarlierUnits } from "@/lib/terms/insight/difference";

export type Against = "month" | "year";

export interface BillChange {
  against: Against;
  billMonth: Month;
  /** Absent where the site has no bill for that month. */
  found?: { billId: string; amountDueYen: number; difference: Difference };
}

/** A monthly bill against its site's bills of a month and a year before. Other kinds have nothing to compare. */
export async function explainChange(context: Context, bill: Bill): Promise<BillChange[]> {
  if (bill.kind !== "monthly") return [];
  const wanted = [
    { against: "month", billMonth: addMonths(bill.billMonth, -1) },
    { against: "year", billMonth: addMonths(bill.billMonth, -12) },
  ] as const;
  const months = wanted.map(({ billMonth }) => billMonth);
  const earlier = await context.db
    .select({
      id: bills.id,
      priced: bills.priced,
      units: sql<EarlierUnits | null>`${billInputs.input}->'plain'->'contract'->'energyUnits'`,
    })
    .from(bills)
    .leftJoin(billInputs, eq(billInputs.billId, bills.id))
    .where(
      and(
        visibleTo(context, bills),
        eq(bills.customerId, bill.customerId),
        eq(bills.siteId, bill.siteId),
        inArray(bills.billMonth, months),
        isLiveMonthlyBill,
      ),
    )
    .orderBy(desc(bills.lastDay));
  return wanted.map((each) => {
    const other = earlier.find(({ priced }) => priced.billMonth === each.billMonth);
    if (!other) return each;
    const difference = differenceBetween(other.priced, bill.priced, other.units ?? {});
    return { ...each, found: { billId: other.id, amountDueYen: other.priced.amountDue, difference } };
  });
}
