import { addMonths, firstDayOf, lastDayOf, monthOf, monthsBetween, type Day, type Month } from "../calendar";
import type { Period } from "../metering-period";
import { TERM_MONTHS } from "./parameters";

export interface Term extends Period {
  /** Zero for the first term. */
  renewals: number;
  /** The last day for notice that ends the contract with this term. */
  noticeDeadline: Day;
  /** The first term has none. */
  renewalMonth?: Month;
}

const { first, renewed, notice } = TERM_MONTHS;

function nthTerm(supplyStart: Day, renewals: number): Term {
  const lastMonth = addMonths(monthOf(supplyStart), first + renewed * renewals);
  const end = { lastDay: lastDayOf(lastMonth), renewals, noticeDeadline: lastDayOf(addMonths(lastMonth, -notice)) };
  const renewalMonth = addMonths(lastMonth, 1 - renewed);
  return renewals ? { firstDay: firstDayOf(renewalMonth), ...end, renewalMonth } : { firstDay: supplyStart, ...end };
}

/** H18: the term that holds the day. */
export const termOn = (supplyStart: Day, day: Day): Term =>
  nthTerm(supplyStart, Math.max(0, Math.ceil((monthsBetween(monthOf(supplyStart), monthOf(day)) - first) / renewed)));

export const termAfter = (supplyStart: Day, term: Term): Term => nthTerm(supplyStart, term.renewals + 1);

/** H18: the first term that a notice of non-renewal on this day can still end. */
export function nonRenewalTerm(supplyStart: Day, noticeDate: Day): Term {
  const term = termOn(supplyStart, noticeDate);
  return noticeDate <= term.noticeDeadline ? term : termAfter(supplyStart, term);
}
