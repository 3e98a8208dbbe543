import { addDays, earlier, type Day } from "../calendar";
import type { Period } from "../metering-period";
import { cutToSen, exact, floorToYen, sum, type Digits } from "../money";
import type { StandbyKind } from "./contract";
import { totalKw, type RecentPower } from "./layers";

/** A period's figures, from its bill (`billedUseOf`) or forecast (`forecastPeriods`). */
export interface SettlementPeriod extends Period {
  contractKw: number;
  basicUnit: Digits;
  /** The sums of the main supply's lines. */
  basic: Digits;
  energy: Digits;
  /** The basic and energy lines of reserve and backup together. */
  standby?: Digits;
  /** The part of `standby` from a reserve with no kW of its own, which counts as main. */
  followingReserve?: Digits;
  isForecast?: boolean;
}

export interface SettledPeriod extends Omit<SettlementPeriod, "basicUnit"> {
  /** At most the contract power. */
  youngKw: number;
  mainAmount: Digits;
  /** Only for a cancellation in the supply's first year. Here `standby` leaves out `followingReserve`. */
  standbyAmount?: Digits;
}

export interface Settlement {
  cause: "reduction" | "cancellation";
  /** Set where the power is that of a reserve or backup, whose own lines then stand as the main ones. */
  supply?: StandbyKind;
  young: RecentPower[];
  /** Actual demand, cancelled in its first year: all of each period's contract power is young. */
  isWholePower?: boolean;
  periods: SettledPeriod[];
  /** The sums over billed and forecast periods. */
  billed: Digits;
  forecast: Digits;
  /** With tax. */
  amountYen: number;
}

/** The stretches of `needed` that no period covers. */
export function daysMissing(periods: readonly Period[], needed: Period): Period[] {
  const missing: Period[] = [];
  let next = needed.firstDay;
  for (const period of inOrder(periods)) {
    if (period.lastDay < next || next > needed.lastDay) continue;
    if (period.firstDay > next)
      missing.push({ firstDay: next, lastDay: earlier(addDays(period.firstDay, -1), needed.lastDay) });
    next = addDays(period.lastDay, 1);
  }
  return next <= needed.lastDay ? [...missing, { firstDay: next, lastDay: needed.lastDay }] : missing;
}

export const inOrder = <Each extends Period>(periods: readonly Each[]): Each[] =>
  periods.toSorted((a, b) => Number(a.firstDay > b.firstDay) - Number(a.firstDay < b.firstDay));

/** The latest period that starts by the day. */
export const periodBy = (periods: readonly SettlementPeriod[], day: Day): SettlementPeriod | undefined =>
  inOrder(periods).findLast((period) => period.firstDay <= day);

export const presentKw = (powers: readonly RecentPower[], period: Period): number =>
  totalKw(powers.filter((power) => power.since <= period.lastDay && period.firstDay < power.removedOn));

export interface SettlementInput {
  cause: Settlement["cause"];
  young: RecentPower[];
  periods: readonly SettlementPeriod[];
  /** The last day with the recent kW. */
  lastDay: Day;
  /** Set for a cancellation in the supply's first year. */
  firstYear?: { supplyStart: Day; isWholePower: boolean; settled: readonly RecentPower[] };
}

/** Temporary supply costs 1.2 times the unit prices, of which 1 was billed. */
const EXTRA = "0.2";

/** H21. With days in `lacksHistory` the figure leaves them out, and must not be billed. */
export function settle(input: SettlementInput): { settlement: Settlement; lacksHistory: Period[] } {
  const { cause, young, lastDay, firstYear } = input;
  const firstDay = firstYear?.supplyStart ?? young[0]?.since;
  const reached = firstDay
    ? inOrder(input.periods).filter((each) => each.lastDay >= firstDay && each.firstDay <= lastDay)
    : [];

  const periods = reached.map((period): SettledPeriod => {
    const { contractKw, basic, energy, followingReserve } = period;
    const others = exact(period.standby ?? 0).minus(followingReserve ?? 0);
    const standby = followingReserve === undefined ? period.standby : others.isZero() ? undefined : others.toFixed(2);
    const youngKw = firstYear?.isWholePower
      ? Math.max(0, contractKw - presentKw(firstYear.settled, period))
      : Math.min(contractKw, presentKw(young, period));
    return {
      firstDay: period.firstDay,
      lastDay: period.lastDay,
      contractKw,
      basic,
      energy,
      youngKw,
      ...(followingReserve !== undefined && { followingReserve }),
      mainAmount: cutToSen(
        sum([basic, energy, followingReserve ?? 0])
          .times(EXTRA)
          .times(youngKw),
        contractKw,
      ),
      ...(firstYear && standby !== undefined && { standby, standbyAmount: cutToSen(exact(standby).times(EXTRA)) }),
      ...(period.isForecast && { isForecast: true }),
    };
  });

  const sumOf = (some: SettledPeriod[]): Digits =>
    sum(some.flatMap((period) => [period.mainAmount, period.standbyAmount ?? 0])).toFixed(2);
  const billed = sumOf(periods.filter((period) => !period.isForecast));
  const forecast = sumOf(periods.filter((period) => period.isForecast));
  const amountYen = floorToYen(sum([billed, forecast]));
  const whole = firstYear?.isWholePower && { isWholePower: true };
  return {
    settlement: { cause, young, ...whole, periods, billed, forecast, amountYen },
    lacksHistory: firstDay ? daysMissing(reached, { firstDay, lastDay }) : [],
  };
}
