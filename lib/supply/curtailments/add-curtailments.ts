import { and, eq, ne } from "drizzle-orm";
import { isAnyOf } from "@/db/bulk";
import { isLiveMonthlyBill } from "@/db/live-bills";
import { bills } from "@/db/schema/bills";
import { curtailments } from "@/db/schema/metering";
import type { InputStep } from "@/lib/money/billing/inputs/batch";
import { groupBy } from "@/lib/platform/use-case/group-by";
import { loadByContract } from "@/lib/supply/contracts/load-by-contract";
import { contractIdsOf, type Supply } from "@/lib/supply/contracts/load-supplies";
import { carryCurtailment } from "@/lib/terms/high-voltage/curtailment";
import { billedPeriod } from "@/lib/terms/metering-period";
import type { CurtailmentRow } from "./record-curtailment";

/** H13: this month's restrictions, and last month's where they were counted after its bill was issued. */
export const addCurtailments: InputStep = async ({ db }, { supplies, billMonth, revised }) => {
  const isOnThisBill = eq(curtailments.billMonth, billMonth);
  const rowsOf = await loadByContract(db, curtailments, supplies, { where: eq(curtailments.month, billMonth) });
  // An end that was recorded late can leave no next bill to carry it.
  const ownOf = (supply: Supply): CurtailmentRow[] =>
    rowsOf(supply).filter((row) => row.billMonth === billMonth || !billedPeriod(supply.dates, row.billMonth));
  const carried = groupBy(
    await db
      .select({ row: curtailments, priced: bills.priced })
      .from(curtailments)
      .innerJoin(
        bills,
        and(eq(bills.contractId, curtailments.contractId), eq(bills.billMonth, curtailments.month), isLiveMonthlyBill),
      )
      .where(
        and(isAnyOf(curtailments.contractId, contractIdsOf(supplies)), isOnThisBill, ne(curtailments.month, billMonth)),
      )
      .orderBy(curtailments.supply),
    ({ row }) => row.contractId,
  );

  return (given, supply) => {
    if (given.op !== "highVoltageBill") return given;
    const input = ownOf(supply).reduce(
      (sum, { supply: which, days, hours }) => ({
        ...sum,
        [which === "main" ? "curtailment" : "reserveCurtailment"]: { days, hours },
      }),
      given,
    );
    const { id } = supply.contract;
    const carriedCurtailments = carried.get(id)?.map(({ row: { month, supply: which, days, hours }, priced }) => {
      const curtailed = revised?.get(id)?.find((bill) => bill.billMonth === month) ?? priced;
      return carryCurtailment(curtailed, which, { days, hours });
    });
    return carriedCurtailments ? { ...input, carriedCurtailments } : input;
  };
};
