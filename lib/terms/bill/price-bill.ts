import { priceHighVoltageBill } from "../high-voltage/price-bill";
import { priceLowVoltageBill } from "../low-voltage/price-bill";
import { closeBill } from "./close-bill";
import type { BillInput, ChargesBillInput } from "./input";
import type { BillResult, PricedBill } from "./result";

export const priceChargesBill = (input: ChargesBillInput): PricedBill =>
  closeBill(input, { terms: input.terms, firstDay: input.date, lastDay: input.date, kwh: 0, lines: [] });

/**
 * The one way to a bill's amounts, for real bills, estimates and `calc` alike. A value not yet known holds the bill;
 * an input that can never be billed, such as a month outside the supply, throws a RangeError.
 */
export function priceBill(input: BillInput): BillResult {
  switch (input.op) {
    case "highVoltageBill":
      return priceHighVoltageBill(input);
    case "lowVoltageBill":
      return priceLowVoltageBill(input);
    case "chargesBill":
      return priceChargesBill(input);
  }
}
