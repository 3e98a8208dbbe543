import type { Month } from "@/lib/terms/calendar";
import { billedPeriod, billMonthOf } from "@/lib/terms/metering-period";
import type { Supply } from "./load-supplies";

/** Whether the portal owes the contract a monthly bill for this month, issued or not. */
export const isBillable = ({ contract, dates }: Supply, billMonth: Month): boolean =>
  billedPeriod(dates, billMonth) !== undefined && billMonth >= (contract.firstBillMonth ?? billMonth);

export const finalBillMonth = ({ dates }: Supply): Month | undefined =>
  dates.lastSupplyDay && billMonthOf(dates, dates.lastSupplyDay);
