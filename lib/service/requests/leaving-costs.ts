import type { RequestKindName } from "@/db/schema/requests";
import { addMonthsToDay, type Day } from "@/lib/terms/calendar";
import { cancellationNoticeDeadline, possibleLastDays, type NoFeeReason } from "@/lib/terms/high-voltage/cancellation";
import { nonRenewalTerm, termAfter } from "@/lib/terms/high-voltage/term";
import { sumWhole } from "@/lib/terms/money";
import type { ContractFacts } from "./contract-facts";
import { loadOutlook } from "./outlook";
import { priceEnd } from "./price-change";

export interface LeavingCost {
  lastDay: Day;
  by: Extract<RequestKindName, "cancel" | "non-renewal">;
  /** The last day on which notice still gives this date. */
  noticeBy: Day;
  /** With tax. Null, like the settlement and the total, where history is lacking. */
  feeYen: number | null;
  noFeeReason?: NoFeeReason;
  settlementYen: number | null;
  installmentYen: number;
  totalYen: number | null;
  /** No fee and no settlement. Installments are owed anyway. */
  isFree: boolean;
}

const MONTHS_AHEAD = 24;

/** Every date of the coming two years on which a notice today could end the contract, earliest first. */
export async function leavingCosts(facts: ContractFacts, noticeDate: Day): Promise<LeavingCost[]> {
  const { dates } = facts.supply;
  const firstTerm = nonRenewalTerm(dates.supplyStart, noticeDate);
  const horizon = addMonthsToDay(facts.context.today, MONTHS_AHEAD);
  // A first term lasts up to 25 months, and its end is the date that matters most.
  const terms = [firstTerm, termAfter(dates.supplyStart, firstTerm)].filter(
    (term) => term === firstTerm || term.lastDay <= horizon,
  );
  const days = possibleLastDays(dates, noticeDate, horizon).filter((day) =>
    terms.every((term) => term.lastDay !== day),
  );
  const options = [
    ...days.map((lastDay) => ({ lastDay, by: "cancel", noticeBy: cancellationNoticeDeadline(lastDay) }) as const),
    ...terms.map(({ lastDay, noticeDeadline }) => ({ lastDay, by: "non-renewal", noticeBy: noticeDeadline }) as const),
  ].filter(({ lastDay }) => !dates.lastSupplyDay || lastDay < dates.lastSupplyDay);

  const { history, periodsUntil, installmentsAt } = await loadOutlook(facts);
  // Each cancellation ends with a whole period, so one forecast serves them all.
  const periods = periodsUntil(days.at(-1) ?? horizon);
  return options
    .toSorted((a, b) => a.lastDay.localeCompare(b.lastDay))
    .map((option) => {
      const { lastDay, by } = option;
      const installmentYen = sumWhole(installmentsAt(lastDay).map((charge) => charge.amountYen));
      const ground = by === "cancel" ? "customer" : by;
      const priced = priceEnd(history, periods, { lastDay, ground, installmentBalance: installmentYen });
      const feeYen = priced.feeMissing.length ? null : priced.fee + priced.feeTax;
      const settlementYen = priced.settlementMissing.length ? null : priced.settlement;
      return {
        ...option,
        feeYen,
        noFeeReason: priced.noFeeReason,
        settlementYen,
        installmentYen,
        totalYen: feeYen === null || settlementYen === null ? null : priced.total,
        isFree: feeYen === 0 && settlementYen === 0,
      };
    });
}
