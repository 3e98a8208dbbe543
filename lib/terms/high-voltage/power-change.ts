import type { Charge } from "../bill/charges";
import { addDays, addMonthsToDay, later, type Day } from "../calendar";
import { isMeteringDay, meteringDayOnOrAfter, type MeteringSchedule, type Period } from "../metering-period";
import { anniversaryOf, layersOn, removePower, totalKw, type LayeredContract } from "./layers";
import { POWER_NOTICE_MONTHS } from "./parameters";
import { periodBy, settle, type Settlement, type SettlementPeriod } from "./settlement";

/** H19: the first metering day after both the notice period and the wished date. */
export const powerChangeDate = (schedule: MeteringSchedule, noticeDate: Day, wishedDate: Day = noticeDate): Day =>
  meteringDayOnOrAfter(schedule, later(wishedDate, addMonthsToDay(noticeDate, POWER_NOTICE_MONTHS)));

/** H3: a change of equipment counts from the period after the one in which it was made. */
export const equipmentChangeDate = (schedule: MeteringSchedule, changedOn: Day): Day =>
  meteringDayOnOrAfter(schedule, addDays(changedOn, 1));

export interface PowerChangeInput {
  /** Its changes leave this one out. */
  contract: LayeredContract;
  noticeDate: Day;
  wishedDate: Day;
  /** A metering day that staff agreed to instead. */
  agreedDate?: Day;
  newKw: number;
  periods: readonly SettlementPeriod[];
}

export interface PowerChangeResult {
  effectiveDate: Day;
  currentKw: number;
  deltaKw: number;
  /** It removes recent power. */
  needsAgreement: boolean;
  /** If so, the first metering day on which it would remove none. */
  freeFrom?: Day;
  settlement: number;
  settlementWorking: Settlement;
  /** For the bill that carries the settlement. */
  charges: Charge[];
  /** Days whose figures are needed and were not given. With any, the amounts must not be billed. */
  lacksHistory: Period[];
}

/** H19, H21: when a change of contract power takes effect, and what it settles. */
export function powerChange(input: PowerChangeInput): PowerChangeResult {
  const { contract, periods, agreedDate } = input;
  if (agreedDate && !isMeteringDay(contract, agreedDate)) throw new RangeError("agreedDate: must be a metering day");
  const effectiveDate = agreedDate ?? powerChangeDate(contract, input.noticeDate, input.wishedDate);
  const lastDay = addDays(effectiveDate, -1);
  const latestKw = periodBy(periods, lastDay)?.contractKw;
  const isKnown = contract.initialKw !== undefined && contract.sizing === "negotiated";
  const { layers } = layersOn(contract, isKnown ? effectiveDate : lastDay, latestKw);
  const currentKw = isKnown ? totalKw(layers) : (latestKw ?? totalKw(layers));
  const deltaKw = input.newKw - currentKw;

  const { young } = removePower(layers, Math.max(0, -deltaKw), effectiveDate);
  const { settlement, lacksHistory } = settle({ cause: "reduction", young, periods, lastDay });
  const newest = young.at(-1);
  return {
    effectiveDate,
    currentKw,
    deltaKw,
    needsAgreement: newest !== undefined,
    ...(newest && { freeFrom: meteringDayOnOrAfter(contract, anniversaryOf(newest.since)) }),
    settlement: settlement.amountYen,
    settlementWorking: settlement,
    charges: settlement.amountYen ? [{ kind: "settlement", working: settlement }] : [],
    lacksHistory: isKnown || latestKw !== undefined ? lacksHistory : [{ firstDay: lastDay, lastDay }],
  };
}
