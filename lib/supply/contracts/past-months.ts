import { contractCheckMessages } from "@/lib/i18n/messages/contract-checks";
import { type Problem, problemsAmong } from "@/lib/i18n/refusal";
import { addMonths, type Month } from "@/lib/terms/calendar";
import { demandCountsUntil } from "@/lib/terms/high-voltage/contract-power";
import { billedPeriod } from "@/lib/terms/metering-period";
import type { BillMonths } from "./change-contract";
import { isOnMenus, type Supply } from "./load-supplies";

const words = contractCheckMessages.text;

/** A figure from before moving in belongs to a month that was supplied, and billed elsewhere. */
export function pastMonthProblems({ contract, dates }: Supply, billMonth: Month): Problem[] {
  const { firstBillMonth } = contract;
  return problemsAmong(
    [isOnMenus({ contract }), "contractNumber", words((t) => t.highVoltageOnly)],
    [firstBillMonth === null, "billMonth", words((t) => t.notMovedIn)],
    [billedPeriod(dates, billMonth) === undefined, "billMonth", words((t) => t.monthOutsideSupply)],
    [billMonth >= (firstBillMonth ?? ""), "billMonth", words((t) => t.notPastMonth(firstBillMonth ?? billMonth))],
  ).slice(0, 1);
}

/** H3: the bill months whose contract power looks back on this month's demand. */
export function monthsLookingBackOn(
  { contract: { sizing }, dates }: Supply,
  month: Month,
): Required<BillMonths> | undefined {
  if (sizing !== "actual-demand") return undefined;
  return { firstMonth: addMonths(month, 1), lastMonth: demandCountsUntil({ ...dates, sizing }, month) };
}
