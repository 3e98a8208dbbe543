import { addDays, type Day } from "@/lib/terms/calendar";
import type { Period } from "@/lib/terms/metering-period";
import { cutToSen, exact, sum } from "@/lib/terms/money";
import { STANDBY_KINDS, type StandbyKind } from "./contract";
import { layersOn, removePower, totalKw } from "./layers";
import { presentKw, settle, type Settlement, type SettlementPeriod } from "./settlement";

// H21: a reserve or backup with its own kW has layers of its own, and is settled on its own lines.

export interface StandbyPeriod extends SettlementPeriod {
  /** The kW and the charges of each supply that has kW of its own. */
  ownStandby?: Partial<Record<StandbyKind, Pick<SettlementPeriod, "contractKw" | "basic" | "energy">>>;
}

/** One supply's kW from each day on, oldest first. It is zero while there is none, or none of its own. */
export type StandbySteps = readonly { date: Day; kw: number }[];

function layersOf(steps: StandbySteps, lastDay: Day): ReturnType<typeof layersOn> {
  const powerChanges = steps.map(({ date, kw }, index) => ({ date, deltaKw: kw - (steps[index - 1]?.kw ?? 0) }));
  return layersOn({ supplyStart: steps[0]?.date ?? lastDay, initialKw: 0, powerChanges }, lastDay);
}

export interface StandbyChange {
  currentKw: number;
  /** Absent where no recent kW are removed. */
  settlement?: Settlement;
  /** Days whose figures are needed and were not given. With any, the amount must not be billed. */
  missing: Period[];
}

/** What it settles to go to `newKw` on the day after `lastDay`. */
export function settleStandby(
  {
    supply,
    cause,
    steps,
    lastDay,
    newKw,
  }: Required<Pick<Settlement, "supply" | "cause">> & { steps: StandbySteps; lastDay: Day; newKw: number },
  periods: readonly StandbyPeriod[],
): StandbyChange {
  const { layers } = layersOf(steps, lastDay);
  const currentKw = totalKw(layers);
  const { young } = removePower(layers, Math.max(0, currentKw - newKw), addDays(lastDay, 1));
  if (young.length === 0) return { currentKw, missing: [] };
  const own = periods.flatMap(({ firstDay, lastDay: until, isForecast, ownStandby }) => {
    const figures = ownStandby?.[supply];
    return figures ? [{ firstDay, lastDay: until, isForecast, basicUnit: "0", ...figures }] : [];
  });
  const { settlement, lacksHistory } = settle({ cause, young, periods: own, lastDay });
  return { currentKw, settlement: { ...settlement, supply }, missing: lacksHistory };
}

/** Takes the share of kW that were settled once out of each period's `standby`, for they never count again. */
export function withoutSettled<Each extends StandbyPeriod>(
  periods: readonly Each[],
  steps: Record<StandbyKind, StandbySteps>,
  lastDay: Day,
): Each[] {
  return periods.map((period) => {
    const shares = STANDBY_KINDS.flatMap((kind) => {
      const own = period.ownStandby?.[kind];
      const kw = own ? Math.min(own.contractKw, presentKw(layersOf(steps[kind], lastDay).settled, period)) : 0;
      return own && kw > 0 ? [cutToSen(exact(own.basic).plus(own.energy).times(kw), own.contractKw)] : [];
    });
    return shares.length
      ? {
          ...period,
          standby: exact(period.standby ?? 0)
            .minus(sum(shares))
            .toFixed(2),
        }
      : period;
  });
}
