// The functions behind both an estimate and the bill. Only the periods given differ: forecast, or all billed.
import { stepsOf } from "@/lib/supply/standby/load-standby-terms";
import type { Charge } from "@/lib/terms/bill/charges";
import { addDays, type Day } from "@/lib/terms/calendar";
import { cancellation, type CancellationInput, type CancellationResult } from "@/lib/terms/high-voltage/cancellation";
import { STANDBY_KINDS } from "@/lib/terms/high-voltage/contract";
import { anniversaryOf } from "@/lib/terms/high-voltage/layers";
import { powerChange, type PowerChangeResult } from "@/lib/terms/high-voltage/power-change";
import { daysMissing, periodBy } from "@/lib/terms/high-voltage/settlement";
import { settleStandby, type StandbyChange, withoutSettled } from "@/lib/terms/high-voltage/standby-settlement";
import { billedPeriod, billMonthOf, type Period } from "@/lib/terms/metering-period";
import { sumWhole } from "@/lib/terms/money";
import type { History, KnownPeriod } from "./load-history";
import { requestRefusal } from "./request-refusal";
import { layeredUntil } from "./timeline";

/** The days from `firstDay` to `lastDay` whose charges are not known. */
function missingAmounts(periods: readonly KnownPeriod[], firstDay: Day | undefined, lastDay: Day): Period[] {
  const whole = periods.filter((period) => !period.missing?.amounts);
  return firstDay ? daysMissing(whole, { firstDay, lastDay }) : [];
}

/** An estimate may leave a figure open, but a bill is held until those days are known. */
export function requireHistory(missing: readonly Period[]): void {
  if (missing.length) throw requestRefusal((t) => t.missingHistory(missing));
}

/** H21: what it settles to bring a reserve or backup to `newKw` after `lastDay`. */
export const priceStandby = (
  history: History,
  periods: readonly KnownPeriod[],
  change: Omit<Parameters<typeof settleStandby>[0], "steps">,
): StandbyChange =>
  settleStandby({ ...change, steps: stepsOf(history.supply, history.standby[change.supply]) }, periods);

export const chargesOfStandby = ({ settlement, missing }: StandbyChange): Charge[] =>
  settlement?.amountYen && missing.length === 0 ? [{ kind: "settlement", working: settlement }] : [];

export interface PricedEnd extends Omit<CancellationResult, "lacksHistory"> {
  /** With any days in either, that part has no figure, and neither has the total. */
  feeMissing: Period[];
  settlementMissing: Period[];
}

/** H20, H21: what ending the contract on a day would cost. */
export function priceEnd(
  history: History,
  allPeriods: readonly KnownPeriod[],
  { lastDay, ...facts }: { lastDay: Day } & Pick<CancellationInput, "ground" | "waived" | "installmentBalance">,
): PricedEnd {
  const { supply, standby } = history;
  const { dates } = supply;
  const steps = { reserve: stepsOf(supply, standby.reserve), backup: stepsOf(supply, standby.backup) };
  const periods = withoutSettled(
    allPeriods.filter((period) => period.firstDay <= lastDay),
    steps,
    lastDay,
  );
  const { lacksHistory, ...priced } = cancellation({
    ...facts,
    contract: layeredUntil(history, periods, lastDay),
    noticeDate: lastDay,
    agreedLastDay: lastDay,
    periods,
    taxRate: history.rateBook.taxRate(lastDay),
  });

  const feePeriod = billedPeriod(dates, billMonthOf(dates, priced.term.firstDay));
  const isPriced = priced.feeWorking && !periods.find((each) => each.firstDay === feePeriod?.firstDay)?.missing?.price;
  const feeMissing = priced.noFeeReason || isPriced || !feePeriod ? [] : [feePeriod];

  const isFirstYear = addDays(lastDay, 1) < anniversaryOf(dates.supplyStart);
  const settledFrom = isFirstYear ? dates.supplyStart : priced.settlementWorking?.young[0]?.since;
  // Within the first year, the main settlement already takes in all of the reserve and backup.
  const ofStandby =
    priced.settlementWorking && !isFirstYear
      ? STANDBY_KINDS.map((kind) =>
          priceStandby(history, periods, { supply: kind, cause: "cancellation", lastDay, newKw: 0 }),
        )
      : [];
  const standbyYen = sumWhole(ofStandby.map((each) => each.settlement?.amountYen ?? 0));
  const settlementMissing = priced.settlementWorking
    ? [...missingAmounts(periods, settledFrom, lastDay), ...ofStandby.flatMap((each) => each.missing)]
    : [];
  const charges = [...priced.charges, ...ofStandby.flatMap(chargesOfStandby)].filter(
    ({ kind }) => (kind === "settlement" ? settlementMissing : feeMissing).length === 0,
  );
  const sums = { settlement: priced.settlement + standbyYen, total: priced.total + standbyYen };
  return { ...priced, ...sums, charges, feeMissing, settlementMissing };
}

/** H19, H21. `lacksHistory` also names the day before the change where the contract power on it is not known. */
export function priceChange(
  history: History,
  allPeriods: readonly KnownPeriod[],
  { effectiveOn, newKw }: { effectiveOn: Day; newKw: number },
): PowerChangeResult {
  const lastDay = addDays(effectiveOn, -1);
  const periods = allPeriods.filter((period) => period.firstDay <= lastDay);
  const contract = layeredUntil(history, periods, lastDay);
  const result = powerChange({
    contract,
    noticeDate: effectiveOn,
    wishedDate: effectiveOn,
    agreedDate: effectiveOn,
    newKw,
    periods,
  });
  const isPowerKnown = contract.initialKw !== undefined || periodBy(periods, lastDay)?.lastDay === lastDay;
  const lacksHistory = isPowerKnown
    ? missingAmounts(periods, result.settlementWorking.young[0]?.since, lastDay)
    : [{ firstDay: lastDay, lastDay }];
  return { ...result, lacksHistory, charges: lacksHistory.length ? [] : result.charges };
}
