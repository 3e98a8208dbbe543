import { addDays, type Day } from "../calendar";
import { meteringDayOnOrAfter, type MeteringSchedule } from "../metering-period";
import { exact, floorToYen, type Digits } from "../money";
import { MAX_ASSUMED_MONTHS, REFUSAL_DAYS, TERMINATION_NOTICE_DAYS, UNLAWFUL_USE_MULTIPLE } from "./parameters";

/** H22. It includes tax, as the unit price does. */
export const withdrawalYen = ({ contractKw, basicUnit }: { contractKw: number; basicUnit: Digits }): number =>
  floorToYen(exact(basicUnit).times(contractKw));

export function unlawfulUseYen(
  { evadedYen, assumedMonths = 0 }: { evadedYen: number; assumedMonths?: number },
  multiple = UNLAWFUL_USE_MULTIPLE,
): number {
  if (assumedMonths > MAX_ASSUMED_MONTHS) throw new RangeError(`assumedMonths: at most ${MAX_ASSUMED_MONTHS}`);
  return evadedYen * multiple;
}

export interface PriceRevisionDates {
  startDate: Day;
  /** The last day on which the customer may refuse. */
  refuseBy: Day;
  /** If it does. */
  lastSupplyDay: Day;
}

/** H23: new prices start on the contract's first metering day from the date announced. */
export function priceRevisionDates(schedule: MeteringSchedule, announcedStart: Day): PriceRevisionDates {
  const startDate = meteringDayOnOrAfter(schedule, announcedStart);
  return { startDate, refuseBy: addDays(startDate, -REFUSAL_DAYS), lastSupplyDay: addDays(startDate, -1) };
}

export const TERMINATION_GROUNDS = ["cause", "force-majeure", "anti-social"] as const;
export type TerminationGround = (typeof TERMINATION_GROUNDS)[number];

/** H24: the earliest last day when the retailer terminates. For cause, the notice runs from the letter's arrival. */
export const earliestTerminationDay = (ground: TerminationGround, noticeDate: Day, arrivalDate = noticeDate): Day =>
  ground === "cause" ? addDays(arrivalDate, TERMINATION_NOTICE_DAYS) : noticeDate;

/** H24, Art. 22.3: only a termination for cause calls debts in. */
export const makesAllDebtsDue = (ground: TerminationGround): boolean => ground === "cause";
