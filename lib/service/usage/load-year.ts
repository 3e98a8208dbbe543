import { and, between } from "drizzle-orm";
import { isAnyOf } from "@/db/bulk";
import { isLiveMonthlyBill } from "@/db/live-bills";
import { bills } from "@/db/schema/bills";
import { pastPeriods } from "@/db/schema/contracts";
import { METERS } from "@/db/schema/metering";
import type { Context } from "@/lib/platform/use-case/context";
import { loadByContract } from "@/lib/supply/contracts/load-by-contract";
import { addMonths, type Month } from "@/lib/terms/calendar";
import { billedPeriod, periodOfMonths } from "@/lib/terms/metering-period";
import { contractIdsOf, type Supply } from "@/lib/supply/contracts/load-supplies";
import { loadMonths } from "./load-months";
import { monthOfUse, type Remark } from "./load-usage";
import { type Scope, suppliedDays } from "./scope";

/** A month's use in Wh. Only a whole month has a figure: a part of one would pass for the whole in a report. */
export type MonthUse = number | "missing" | "notSupplied";

export interface YearUse {
  usedIn(supply: Supply, month: Month): MonthUse;
  remarks: Extract<Remark, "lossCorrection" | "periodTotal">[];
}

/** From the half hours of the main, reserve and backup meters together. */
export async function loadYearByCalendar(context: Context, scope: Scope, first: Month, last: Month): Promise<YearUse> {
  const found = new Map<string, MonthUse>();
  const remarks = new Set<Remark>();
  for (const meter of METERS) {
    for (const [index, usage] of (await loadMonths(context, { ...scope, meter }, first, last)).entries()) {
      const month = addMonths(first, index);
      for (const remark of usage.remarks) remarks.add(remark);
      for (const { contractId, figures } of usage.contracts) {
        const before = found.get(contractId + month) ?? 0;
        const isWhole = typeof before === "number" && figures.missing === 0;
        found.set(contractId + month, isWhole && figures.wh !== null ? before + figures.wh : "missing");
      }
    }
  }
  return {
    remarks: [...remarks].filter((remark) => remark === "periodTotal" || remark === "lossCorrection"),
    usedIn(supply, month) {
      const days = suppliedDays(supply, periodOfMonths(month));
      if (days && days.lastDay >= context.today) return "missing";
      return found.get(supply.contract.id + month) ?? (days ? "missing" : "notSupplied");
    },
  };
}

/** From the live bills, and from the periods that were billed before a contract was moved in. */
export async function loadYearByBills(
  { db }: Context,
  { supplies }: Scope,
  first: Month,
  last: Month,
): Promise<YearUse> {
  const pastOf = await loadByContract(db, pastPeriods, supplies);
  const billed = await db
    .select({ contractId: bills.contractId, billMonth: bills.billMonth, kwh: bills.kwh })
    .from(bills)
    .where(
      and(
        isAnyOf(bills.contractId, contractIdsOf(supplies)),
        isLiveMonthlyBill,
        between(bills.billMonth, first, addMonths(last, 1)),
      ),
    );
  const kwhOf = new Map(billed.map(({ contractId, billMonth, kwh }) => [contractId + billMonth, kwh]));
  return {
    remarks: [],
    usedIn(supply, month) {
      const billMonth = monthOfUse(supply, month) === month ? month : addMonths(month, 1);
      const kwh =
        kwhOf.get(supply.contract.id + billMonth) ??
        pastOf(supply).find((past) => past.billMonth === billMonth)?.kwh ??
        null;
      if (kwh !== null) return kwh * 1000;
      return billedPeriod(supply.dates, billMonth) ? "missing" : "notSupplied";
    },
  };
}
