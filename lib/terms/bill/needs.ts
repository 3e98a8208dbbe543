import { type Adjustment, schemeOf } from "@/lib/terms/high-voltage/schemes";
import { addMonths, monthNumberOf, yearOf, type Month } from "../calendar";
import type { Terms } from "../editions";
import { FIRST_CAPACITY_MONTH } from "../parameters";
import type { Rates, RateTable, SupplyBillInput } from "./input";
import type { Missing } from "./result";

export { pastDemandMonths } from "../high-voltage/contract-power";

/** The calculation that prices a month under each set of terms. */
export const BILL_OPS: Record<Terms, SupplyBillInput["op"]> = {
  "high-voltage": "highVoltageBill",
  "low-voltage": "lowVoltageBill",
};

/** Any supply bill's input will do. */
export interface RateQuestion {
  op: SupplyBillInput["op"];
  billMonth: Month;
  contract: { meteringDay: number; adjustment?: Pick<Adjustment, "scheme"> };
  laterRatesOnFirstDay?: boolean;
  rulesVersion?: number;
}

/** The key that a bill reads in each table; a table that it does not read is absent. */
export type RateKeys = Partial<Record<RateTable, string>> & { surchargeUnits: string; reliefUnits: Month };

/** C3's setting: the months by which surcharge and fuel adjustment lag. */
export const rateLag = (meteringDay: number, laterRatesOnFirstDay?: boolean): number =>
  meteringDay === 1 && laterRatesOnFirstDay ? 1 : 0;

/** C4, App. 1: a fiscal year's price serves the bills from its May. */
export const FIRST_SURCHARGE_MONTH = 5;
export const surchargeYearOf = (month: Month): number =>
  yearOf(month) - (monthNumberOf(month) < FIRST_SURCHARGE_MONTH ? 1 : 0);

/** C4, C6, H9, H25: which month or year of each table of rates serves this bill. */
export function ratesNeeded({ op, billMonth, contract, laterRatesOnFirstDay, rulesVersion }: RateQuestion): RateKeys {
  // The low-voltage terms fix the surcharge's days in their App. 2.
  const mayLag = op === "highVoltageBill" || rulesVersion === 1;
  const lagged = addMonths(billMonth, -rateLag(contract.meteringDay, mayLag && laterRatesOnFirstDay));
  const surchargeUnits = String(surchargeYearOf(lagged));
  const monthBefore = addMonths(billMonth, -1);
  if (op === "lowVoltageBill") return { adjustmentUnits: billMonth, surchargeUnits, reliefUnits: monthBefore };
  const isFirstDay = contract.meteringDay === 1;
  return {
    capacityUnits: billMonth >= FIRST_CAPACITY_MONTH ? billMonth : undefined,
    surchargeUnits,
    reliefUnits: isFirstDay ? addMonths(billMonth, -2) : monthBefore,
    ...schemeOf(contract.adjustment).needs({ billMonth, lagged, meteringDay: contract.meteringDay }),
  };
}

const REQUIRED = ["fuelPrices", "areaPriceMeans", "capacityUnits", "adjustmentUnits", "surchargeUnits"] as const;

/** `table` names the table of monthly units, where the bill reads a named one. */
export function missingRates(rates: Rates, keys: RateKeys, table?: string): Missing[] {
  const missing: Missing[] = [];
  for (const input of REQUIRED) {
    const key = keys[input];
    if (key !== undefined && rates[input]?.[key] === undefined)
      missing.push(table && input === "adjustmentUnits" ? { input, key, table } : { input, key });
  }
  return missing;
}

/** Only the rates that the bill reads, for it to keep. */
export function pickRates(rates: Rates, question: RateQuestion): Rates {
  const keys = ratesNeeded(question);
  const picked: Rates = {};
  for (const table of [...REQUIRED, "reliefUnits" as const]) {
    const key = keys[table];
    const value = key === undefined ? undefined : rates[table]?.[key];
    if (key !== undefined && value !== undefined) Object.assign(picked, { [table]: { [key]: value } });
  }
  if (rates.marketThresholds) picked.marketThresholds = rates.marketThresholds;
  return picked;
}
