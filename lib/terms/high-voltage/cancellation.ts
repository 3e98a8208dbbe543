import type { Charge } from "../bill/charges";
import { addDays, addMonthsToDay, later, monthOf, type Day } from "../calendar";
import {
  billMonthOf,
  meteringDayOnOrAfter,
  meteringPeriod,
  type MeteringSchedule,
  type Period,
} from "../metering-period";
import { exact, floorToYen, taxOnTop, type Digits } from "../money";
import { TAX_RATES, valueOn } from "../parameters";
import { anniversaryOf, layersOn, removePower, totalKw, type LayeredContract } from "./layers";
import { CANCELLATION_FEE_MONTHS, CANCELLATION_NOTICE_MONTHS } from "./parameters";
import { inOrder, periodBy, settle, type Settlement, type SettlementPeriod } from "./settlement";
import { termOn, type Term } from "./term";

/** H20; also for a cancellation by the retailer (H24). */
export function earliestLastDay(schedule: MeteringSchedule, noticeDate: Day, wishedLastDay?: Day): Day {
  const afterNotice = addMonthsToDay(noticeDate, CANCELLATION_NOTICE_MONTHS);
  const from = wishedLastDay ? later(afterNotice, addDays(wishedLastDay, 1)) : afterNotice;
  return addDays(meteringDayOnOrAfter(schedule, from), -1);
}

/** Every last day that a notice on `noticeDate` can give without an agreement, up to `until`. */
export function possibleLastDays(schedule: MeteringSchedule, noticeDate: Day, until: Day): Day[] {
  const days: Day[] = [];
  for (let day = earliestLastDay(schedule, noticeDate); day <= until;) {
    days.push(day);
    day = earliestLastDay(schedule, noticeDate, addDays(day, 1));
  }
  return days;
}

/** The last day on which notice still gives this last day. */
export function cancellationNoticeDeadline(lastSupplyDay: Day): Day {
  const endDate = addDays(lastSupplyDay, 1);
  let day = addMonthsToDay(endDate, -CANCELLATION_NOTICE_MONTHS);
  // Several days at the end of a long month lead to the end of a short one.
  while (addMonthsToDay(addDays(day, 1), CANCELLATION_NOTICE_MONTHS) <= endDate) day = addDays(day, 1);
  return day;
}

export interface CancellationFee {
  /** The day whose period gives the kW and the price. */
  termFirstDay: Day;
  contractKw: number;
  basicUnit: Digits;
  fee: number;
  feeTax: number;
  taxRate: Digits;
}

/** Only the customer's own cancellation has a fee and a settlement (H18, H20, H23, H24). */
export const END_GROUNDS = ["customer", "non-renewal", "price-revision", "retailer", "termination"] as const;
export type EndGround = (typeof END_GROUNDS)[number];

export type NoFeeReason = Exclude<EndGround, "customer"> | "waived" | "renewal-month" | "term-end";

export interface CancellationInput {
  contract: LayeredContract;
  noticeDate: Day;
  wishedLastDay?: Day;
  /** Any day that both sides agreed on, or that another ground sets. */
  agreedLastDay?: Day;
  /** By default `customer`. */
  ground?: EndGround;
  waived?: boolean;
  installmentBalance?: number;
  /** Billed or forecast; the last one ends on the last day of supply. */
  periods: readonly SettlementPeriod[];
  taxRate?: Digits;
}

export interface CancellationResult {
  lastSupplyDay: Day;
  termEnd: Day;
  term: Term;
  fee: number;
  feeTax: number;
  feeWorking?: CancellationFee;
  noFeeReason?: NoFeeReason;
  settlement: number;
  settlementWorking?: Settlement;
  installmentBalance: number;
  total: number;
  /** The fee and the settlement, for the final bill. */
  charges: Charge[];
  /** Days whose figures are needed and were not given. With any, the amounts must not be billed. */
  lacksHistory: Period[];
}

function exemption({ ground = "customer", waived }: CancellationInput): NoFeeReason | undefined {
  if (ground !== "customer") return ground;
  return waived ? "waived" : undefined;
}

function freeDay(term: Term, lastDay: Day): NoFeeReason | undefined {
  if (lastDay === term.lastDay) return "term-end";
  return monthOf(lastDay) === term.renewalMonth ? "renewal-month" : undefined;
}

function feeOf({ periods }: CancellationInput, termFirstDay: Day, taxRate: Digits): CancellationFee | undefined {
  const period = periods.find((each) => each.firstDay <= termFirstDay && termFirstDay <= each.lastDay);
  if (!period) return undefined;
  const { contractKw, basicUnit } = period;
  const fee = floorToYen(exact(basicUnit).times(contractKw * CANCELLATION_FEE_MONTHS));
  return { termFirstDay, contractKw, basicUnit, fee, feeTax: taxOnTop(fee, taxRate), taxRate };
}

function settlementOf({ contract, periods }: CancellationInput, lastDay: Day): ReturnType<typeof settle> {
  const endDate = addDays(lastDay, 1);
  const { supplyStart, sizing } = contract;
  const { layers, settled } = layersOn(contract, lastDay, periodBy(periods, lastDay)?.contractKw);
  const { young } = removePower(layers, totalKw(layers), endDate);
  const isFirstYear = endDate < anniversaryOf(supplyStart);
  const firstYear = isFirstYear ? { supplyStart, settled, isWholePower: sizing === "actual-demand" } : undefined;
  return settle({ cause: "cancellation", young, periods, lastDay, firstYear });
}

/** H20, H21: the last day of supply, and all that the final bill adds for it. */
export function cancellation(input: CancellationInput): CancellationResult {
  const { contract, installmentBalance = 0 } = input;
  const lastSupplyDay = input.agreedLastDay ?? earliestLastDay(contract, input.noticeDate, input.wishedLastDay);
  if (lastSupplyDay < contract.supplyStart)
    throw new RangeError("agreedLastDay: the last day is before the supply start");
  const term = termOn(contract.supplyStart, lastSupplyDay);
  const noFeeReason = exemption(input) ?? freeDay(term, lastSupplyDay);
  const taxRate = input.taxRate ?? valueOn(TAX_RATES, lastSupplyDay);
  const feeWorking = noFeeReason ? undefined : feeOf(input, term.firstDay, taxRate);
  const settled = exemption(input) ? undefined : settlementOf(input, lastSupplyDay);

  const lacksHistory = [...(settled?.lacksHistory ?? [])];
  const isNamed = lacksHistory.some((days) => days.firstDay <= term.firstDay && term.firstDay <= days.lastDay);
  if (!noFeeReason && !feeWorking && !isNamed) {
    const { firstDay, lastDay } = meteringPeriod(contract, billMonthOf(contract, term.firstDay));
    lacksHistory.push({ firstDay: later(firstDay, contract.supplyStart), lastDay });
  }

  const { fee = 0, feeTax = 0 } = feeWorking ?? {};
  const settlement = settled?.settlement.amountYen ?? 0;
  const charges: Charge[] = [];
  if (feeWorking) charges.push({ kind: "cancellationFee", working: feeWorking });
  if (settled && settlement) charges.push({ kind: "settlement", working: settled.settlement });
  return {
    lastSupplyDay,
    termEnd: term.lastDay,
    term,
    fee,
    feeTax,
    ...(feeWorking && { feeWorking }),
    ...(noFeeReason && { noFeeReason }),
    settlement,
    ...(settled && { settlementWorking: settled.settlement }),
    installmentBalance,
    total: fee + feeTax + settlement + installmentBalance,
    charges,
    lacksHistory: inOrder(lacksHistory),
  };
}
