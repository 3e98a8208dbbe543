import { loadRetailer } from "@/lib/platform/settings/load-retailer";
import type { Context } from "@/lib/platform/use-case/context";
import { loadRateBook } from "@/lib/supply/rates/load-rate-book";
import { BILL_OPS, missingRates, ratesNeeded } from "@/lib/terms/bill/needs";
import { monthOf } from "@/lib/terms/calendar";
import { termsFor } from "@/lib/terms/editions";
import { unitTableOf } from "@/lib/terms/high-voltage/schemes";
import type { UnbilledPeriods } from "./unbilled-periods";

const TABLES = ["fuelPrices", "areaPriceMeans", "capacityUnits", "adjustmentUnits", "surchargeUnits"] as const;

export interface MissingRate {
  table: (typeof TABLES)[number];
  key: string;
  /** Of a named table of adjustment units. */
  name?: string;
  /** The bills that wait for it. */
  bills: number;
}

/** What these periods' bills lack and could have by now: a month's JEPX mean exists only once it is over. */
export async function findMissingRates(
  { db, today }: Context,
  periods: readonly UnbilledPeriods[],
): Promise<MissingRate[]> {
  if (periods.length === 0) return [];
  const rateBook = await loadRateBook(db);
  const { delaysRatesForDayOne: laterRatesOnFirstDay } = await loadRetailer(db);
  const found = new Map<string, MissingRate>();
  for (const { billMonth, area, voltage, meteringDay, unbilled, ...period } of periods) {
    const adjustment = period.adjustment ?? undefined;
    const unitTable = unitTableOf({ adjustment });
    const op = BILL_OPS[termsFor(voltage)];
    const keys = ratesNeeded({ op, billMonth, contract: { meteringDay, adjustment }, laterRatesOnFirstDay });
    const missing = missingRates(rateBook.ratesFor(area, voltage, billMonth, unitTable), keys).map(
      ({ input }) => input,
    );
    for (const table of TABLES.filter((each) => missing.includes(each))) {
      const key = keys[table] ?? "";
      if (table === "areaPriceMeans" && key >= monthOf(today)) continue;
      const name = table === "adjustmentUnits" ? unitTable : undefined;
      const id = [table, key, name].join();
      found.set(id, { table, key, ...(name && { name }), bills: unbilled + (found.get(id)?.bills ?? 0) });
    }
  }
  return [...found.values()];
}
