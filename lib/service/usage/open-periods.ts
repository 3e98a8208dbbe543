import { and, gte } from "drizzle-orm";
import { isAnyOf } from "@/db/bulk";
import { isLiveMonthlyBill } from "@/db/live-bills";
import { bills } from "@/db/schema/bills";
import type { Context } from "@/lib/platform/use-case/context";
import { contractIdsOf, type Supply } from "@/lib/supply/contracts/load-supplies";
import { addMonths, monthOf, type Month } from "@/lib/terms/calendar";
import { billedPeriod, billMonthOf, type Period } from "@/lib/terms/metering-period";

export interface OpenPeriod {
  supply: Supply;
  billMonth: Month;
  period: Period;
}

/** Each contract's running period and the one before, where they have no bill yet. The caller checks the actor. */
export async function findOpenPeriods({ db, today }: Context, supplies: readonly Supply[]): Promise<OpenPeriod[]> {
  const rows = await db
    .select({ contractId: bills.contractId, billMonth: bills.billMonth })
    .from(bills)
    .where(
      and(
        isAnyOf(bills.contractId, contractIdsOf(supplies)),
        gte(bills.billMonth, addMonths(monthOf(today), -2)),
        isLiveMonthlyBill,
      ),
    );
  const billed = new Set(rows.map((row) => row.contractId + row.billMonth));
  return supplies.flatMap((supply) => {
    const { id, firstBillMonth } = supply.contract;
    const current = billMonthOf(supply.dates, today);
    return [current, addMonths(current, -1)].flatMap((billMonth) => {
      const period = billedPeriod(supply.dates, billMonth);
      const isOurs = billMonth >= (firstBillMonth ?? billMonth) && !billed.has(id + billMonth);
      return period && period.firstDay <= today && isOurs ? [{ supply, billMonth, period }] : [];
    });
  });
}
