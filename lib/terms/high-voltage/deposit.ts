import { type Day } from "../calendar";
import { editionOn } from "../editions";
import { sumWhole } from "../money";
import { DEPOSIT_MONTHS } from "./parameters";
import { termOn } from "./term";

export const depositLimitYen = (expectedMonthlyYen: number): number => DEPOSIT_MONTHS * expectedMonthlyYen;

/** A month's expected charges: the mean of the latest twelve totals (oldest first), floored. Nothing with no bills. */
export function expectedMonthlyYen(billTotals: readonly number[]): number | undefined {
  const latest = billTotals.slice(-12);
  return latest.length ? Math.floor(sumWhole(latest) / latest.length) : undefined;
}

/** H17: the old edition's last day for holding a deposit. Once the contract has ended, the final bill decides instead. */
export function depositReturnDay(
  contract: { supplyStart: Day; lastSupplyDay?: Day },
  receivedOn: Day,
): Day | undefined {
  const termEnd = termOn(contract.supplyStart, receivedOn).lastDay;
  // The limit binds only if its edition is still in force when the term ends.
  const limit = editionOn("high-voltage", termEnd).depositHeldUntil?.(termEnd);
  return limit && (contract.lastSupplyDay ?? limit) >= limit ? limit : undefined;
}
