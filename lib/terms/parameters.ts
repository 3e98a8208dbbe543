import type { Area } from "./areas";
import type { Day, Month } from "./calendar";
import type { Digits } from "./money";

/** A value with the first day (or bill month) on which it applies. */
export interface Dated<Value> {
  from: Day | Month;
  value: Value;
}

/** Oldest first, and never empty. */
export type History<Value> = readonly [Dated<Value>, ...Dated<Value>[]];

/** The first entry also serves any earlier date. */
export const valueOn = <Value>(history: History<Value>, date: Day | Month): Value =>
  (history.findLast((entry) => entry.from <= date) ?? history[0]).value;

/** Consumption tax in percent (C5, Art. 2.4). */
export const TAX_RATES: History<Digits> = [{ from: "2019-10-01", value: "10" }];

/** The Civil Code's statutory interest in percent a year (H14, Art. 12.7), fixed until 2029-03-31. */
export const STATUTORY_RATES: History<Digits> = [{ from: "2020-04-01", value: "3" }];

/** H8, in yen per kWh. */
export interface MarketThresholds {
  refundBelow: Digits;
  chargeFrom: Digits;
}

const EAST: History<MarketThresholds> = [{ from: "2016-04", value: { refundBelow: "6", chargeFrom: "9" } }];
const ELSEWHERE: History<MarketThresholds> = [{ from: "2016-04", value: { refundBelow: "5", chargeFrom: "8" } }];

/** App. 3.2, by bill month. */
export const MARKET_THRESHOLDS: Record<Area, History<MarketThresholds>> = {
  hokkaido: ELSEWHERE,
  tohoku: EAST,
  tokyo: EAST,
  chubu: EAST,
  hokuriku: EAST,
  kansai: ELSEWHERE,
  chugoku: ELSEWHERE,
  shikoku: ELSEWHERE,
  kyushu: ELSEWHERE,
};

/** App. 4.3: the first bill month with a capacity charge. */
export const FIRST_CAPACITY_MONTH: Month = "2024-04";

const COMMON_DAYS = ["01-02", "01-03", "04-30", "05-01", "05-02", "12-30", "12-31"];
const HOKURIKU_DAYS = ["01-02", "01-03", "01-04", "05-01", "05-02", "12-30", "12-31"];

/** Each grid operator's own holidays as `MM-DD` (H2, Art. 3). From secondary sources, so staff can replace them. */
export const GRID_HOLIDAYS: Record<Area, readonly string[]> = {
  hokkaido: COMMON_DAYS,
  tohoku: ["01-02", "01-03", "01-04", "04-30", "05-01", "05-02", "12-29", "12-30", "12-31"],
  tokyo: COMMON_DAYS,
  chubu: COMMON_DAYS,
  hokuriku: HOKURIKU_DAYS,
  kansai: COMMON_DAYS,
  chugoku: HOKURIKU_DAYS,
  shikoku: COMMON_DAYS,
  kyushu: COMMON_DAYS,
};
