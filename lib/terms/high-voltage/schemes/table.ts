import { kwhLine } from "@/lib/terms/bill/kwh-line";
import { known } from "@/lib/terms/known";
import type { Scheme } from "./scheme";

export interface TableAdjustment {
  scheme: "table";
  /** The name of the table that `rates.adjustmentUnits` holds. */
  table?: string;
}

/** All kWh at the unit that the retailer published for the bill month. */
export const tableScheme: Scheme<TableAdjustment> = {
  needs: ({ billMonth }) => ({ adjustmentUnits: billMonth }),
  lines: ({ table }, { input: { billMonth, rates }, kwh }) => [
    kwhLine("adjustment", kwh, known(rates.adjustmentUnits?.[billMonth]), "contract", {
      billMonth,
      ...(table && { table }),
    }),
  ],
};
