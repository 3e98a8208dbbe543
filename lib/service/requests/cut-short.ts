import { and, eq, gt, lte } from "drizzle-orm";
import type { Database } from "@/db/database";
import { isLiveMonthlyBill } from "@/db/live-bills";
import { bills } from "@/db/schema/bills";
import { loadBillInputs } from "@/lib/money/billing/stored-inputs";
import { priceBill } from "@/lib/terms/bill/price-bill";
import { isHeld } from "@/lib/terms/bill/result";
import type { Day } from "@/lib/terms/calendar";
import { billedUseOf } from "@/lib/terms/high-voltage/forecast";
import type { KnownPeriod } from "./load-history";

/** The periods, with one that was billed past `lastDay` as its correcting bill will have it. */
export async function cutShort(
  db: Database,
  contractId: string,
  periods: KnownPeriod[],
  lastDay: Day,
): Promise<KnownPeriod[]> {
  const runsPast = and(lte(bills.firstDay, lastDay), gt(bills.lastDay, lastDay));
  const [bill] = await db
    .select({ id: bills.id })
    .from(bills)
    .where(and(eq(bills.contractId, contractId), isLiveMonthlyBill, runsPast));
  const input = bill && (await loadBillInputs(db, [bill.id])).get(bill.id);
  if (input?.op !== "highVoltageBill") return periods;
  const priced = priceBill({ ...input, contract: { ...input.contract, lastSupplyDay: lastDay } });
  if (isHeld(priced)) throw new Error(`An issued bill's input lacks ${priced.held}`);
  return periods.map((period) => (period.billMonth === priced.billMonth ? billedUseOf(priced) : period));
}
