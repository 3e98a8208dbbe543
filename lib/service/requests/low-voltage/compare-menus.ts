import { and, desc, eq } from "drizzle-orm";
import type { Database } from "@/db/database";
import { isLiveMonthlyBill } from "@/db/live-bills";
import { bills } from "@/db/schema/bills";
import { loadBillInputs } from "@/lib/money/billing/stored-inputs";
import type { LowVoltageBillInput, Rates } from "@/lib/terms/bill/input";
import { priceBill } from "@/lib/terms/bill/price-bill";
import { isHeld } from "@/lib/terms/bill/result";
import type { Month } from "@/lib/terms/calendar";
import type { Menu } from "@/lib/terms/low-voltage/contract";

const MONTHS_COMPARED = 12;

/** What the contract's latest bills were worked out from, oldest first. The caller checks the actor. */
export async function loadLastYear(db: Database, contractId: string): Promise<LowVoltageBillInput[]> {
  const latest = await db
    .select({ id: bills.id })
    .from(bills)
    .where(and(eq(bills.contractId, contractId), isLiveMonthlyBill))
    .orderBy(desc(bills.billMonth))
    .limit(MONTHS_COMPARED);
  const ids = latest.map(({ id }) => id).reverse();
  const inputs = await loadBillInputs(db, ids);
  return ids.map((id) => inputs.get(id)).filter((input) => input?.op === "lowVoltageBill");
}

export interface Repriced {
  billMonth: Month;
  kwh: number;
  totalYen: number;
}

/** Those bills as they would have been on one menu throughout, with no one-off charges. `units` are that menu's adjustments. */
export function repriceUnder(
  inputs: readonly LowVoltageBillInput[],
  menu: Menu,
  units: Rates["adjustmentUnits"],
): Repriced[] {
  return inputs.map((input) => {
    const contract = { ...input.contract, tiers: undefined, timeBands: undefined, changes: undefined, ...menu };
    const isOtherTable = menu.unitTable !== input.contract.unitTable;
    const adjustmentUnits = { ...input.rates.adjustmentUnits, ...(isOtherTable && units) };
    const bill = priceBill({ ...input, contract, rates: { ...input.rates, adjustmentUnits }, charges: [] });
    if (isHeld(bill)) throw new Error(`An issued bill's input lacks ${bill.held}`);
    return { billMonth: bill.billMonth, kwh: bill.kwh, totalYen: bill.total };
  });
}
