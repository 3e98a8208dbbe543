import type { HighVoltageBillInput } from "../bill/input";
import type { Bases, Peak } from "../bill/lines";
import { addMonths, addMonthsToDay, monthOf, toEpochDay, yearOf, type Day } from "../calendar";
import { known } from "../known";
import { PARTS_PER_KWH, partsPerWh } from "../metering";
import { meteringPeriod, type Period } from "../metering-period";
import type { BackupCondition, BackupSupply, BackupWindow } from "./contract";
import { negotiatedKw, pastDemandMonths, peakOf } from "./contract-power";
import { DEMAND_MONTHS, INSPECTION_NOTICE_MONTHS } from "./parameters";

const MINUTES_PER_DAY = 1440;

/** Minutes since 1970 on Japanese clocks; `to` is not included. */
interface Span {
  from: number;
  to: number;
}

const minuteOf = (time: string): number =>
  toEpochDay(time.slice(0, 10)) * MINUTES_PER_DAY + Number(time.slice(11, 13)) * 60 + Number(time.slice(14, 16));

const spanOfWindow = (window: BackupWindow): Span => ({ from: minuteOf(window.from), to: minuteOf(window.to) });

const spanOfPeriod = (period: Period): Span => ({
  from: toEpochDay(period.firstDay) * MINUTES_PER_DAY,
  to: (toEpochDay(period.lastDay) + 1) * MINUTES_PER_DAY,
});

/** The minutes of the period that lie in any of the windows. */
function minutesCovered(windows: readonly BackupWindow[], period: Period): number {
  const whole = spanOfPeriod(period);
  let reached = whole.from;
  let minutes = 0;
  for (const span of windows.map(spanOfWindow).sort((a, b) => a.from - b.from)) {
    const to = Math.min(span.to, whole.to);
    minutes += Math.max(0, to - Math.max(span.from, reached));
    reached = Math.max(reached, to);
  }
  return minutes;
}

export const windowsTouching = (windows: readonly BackupWindow[], period: Period): BackupWindow[] =>
  windows.filter((window) => minutesCovered([window], period) > 0);

/** The condition of each half hour that starts within a window. Where two overlap, the first listed wins. */
export function conditionsIn(windows: readonly BackupWindow[], period: Period): (BackupCondition | undefined)[] {
  const whole = spanOfPeriod(period);
  const indexOf = (minute: number): number => Math.max(0, Math.ceil((minute - whole.from) / 30));
  const conditions = new Array<BackupCondition | undefined>(indexOf(whole.to)).fill(undefined);
  for (const window of windows.toReversed()) {
    conditions.fill(window.condition, indexOf(minuteOf(window.from)), indexOf(minuteOf(window.to)));
  }
  return conditions;
}

/** What a period's backup supply comes to before it is priced. */
export interface BackupUse extends Pick<Bases["backupBasic"], "state" | "test" | "carryOver"> {
  windows: BackupWindow[];
  conditions?: (BackupCondition | undefined)[];
  /** On the main meter, in a month of use: the main supply's own peak. */
  mainPeak?: Peak;
}

function thresholdKwOf({ contract, billMonth, pastDemand }: HighVoltageBillInput): number {
  if (contract.sizing === "negotiated") return negotiatedKw(contract);
  const months = pastDemandMonths(contract, billMonth).slice(-DEMAND_MONTHS.lookBack);
  return Math.max(0, ...months.map((month) => pastDemand?.[month] ?? 0));
}

export function carryOverOf(
  input: HighVoltageBillInput,
  period: Period,
  touching: BackupWindow[],
): BackupUse["carryOver"] {
  const before = meteringPeriod(input.contract, addMonths(input.billMonth, -1));
  const { from, to } = spanOfPeriod(before);
  const [only, second] = touching;
  if (input.backupIdleBefore || !only || second || minuteOf(only.from) >= to) return undefined;
  const minutes = minutesCovered(touching, period);
  const idleMinutesBefore = to - from - minutesCovered(input.backupWindows ?? [], before);
  return minutes < idleMinutesBefore ? { minutes, idleMinutesBefore } : undefined;
}

/** H12 on the main meter: whether the backup counts as used, and the main demand if so. */
export function backupOnMainMeter(
  input: HighVoltageBillInput,
  backup: BackupSupply,
  period: Period,
  meter: { wh: Int32Array; peak: Peak },
): BackupUse {
  const windows = windowsTouching(input.backupWindows ?? [], period);
  if (windows.length === 0) return { state: "noWindow", windows };
  const test = { demandKw: meter.peak.demandKw, thresholdKw: thresholdKwOf(input) };
  if (test.demandKw <= test.thresholdKw) return { state: "withinContract", test, windows };

  const conditions = conditionsIn(windows, period);
  const peakWhere = (isInside: boolean): Peak => {
    const wh = meter.wh.map((each, index) => ((conditions[index] !== undefined) === isInside ? each : 0));
    return peakOf(wh, period.firstDay, input.contract.lossCorrection);
  };
  const [inside, outside] = [peakWhere(true), peakWhere(false)];
  const demandKw = inside.demandKw - backup.kw;
  const mainPeak = demandKw > outside.demandKw ? { ...inside, demandKw, lessBackupKw: backup.kw } : outside;
  const carryOver = carryOverOf(input, period, windows);
  const use = { test, windows, conditions, mainPeak };
  return carryOver ? { state: "carriedOver", carryOver, ...use } : { state: "used", ...use };
}

/** H12 with its own meter. */
export function backupOnOwnMeter(input: HighVoltageBillInput, period: Period, wh: Int32Array): BackupUse {
  const windows = windowsTouching(input.backupWindows ?? [], period);
  if (!wh.some((each) => each > 0)) return { state: "noUse", windows };
  const notified = conditionsIn(windows, period);
  // Use that nobody notified cannot be an inspection.
  const use = { windows, conditions: notified.map((each) => each ?? "unscheduled") };
  const isAllNotified = wh.every((each, index) => each === 0 || notified[index]);
  const carryOver = isAllNotified && input.rulesVersion !== 1 && carryOverOf(input, period, windows);
  return carryOver ? { state: "carriedOver", carryOver, ...use } : { state: "used", ...use };
}

/** Calls `take` with each half hour's use above half of `mainKw` within the windows, and sums it by condition. */
export function backupParts(
  use: BackupUse,
  meter: { wh: Int32Array; mainKw: number; lossCorrection?: boolean },
  take?: (index: number, parts: number) => void,
): Record<BackupCondition, number> {
  const totals = { scheduled: 0, unscheduled: 0 };
  use.conditions?.forEach((condition, index) => {
    const parts = known(meter.wh[index]) * partsPerWh(meter.lossCorrection) - (meter.mainKw * PARTS_PER_KWH) / 2;
    if (!condition || parts <= 0) return;
    totals[condition] += parts;
    take?.(index, parts);
  });
  return totals;
}

/** Art. 10.3: the first day that a change of the inspection plan, notified on this day, may concern. */
export const inspectionChangeFrom = (noticeDate: Day): Day => addMonthsToDay(noticeDate, INSPECTION_NOTICE_MONTHS);

/** The year of an inspection plan, from April. */
export const fiscalYearOf = (day: Day): number => yearOf(addMonths(monthOf(day), -3));
