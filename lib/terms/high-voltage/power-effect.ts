import type { Proration } from "../bill/lines";
import type { Month } from "../calendar";
import { divideHalfUp, exact, floorToYen, sum, type Digits, type Exact } from "../money";
import { basicLine, excessLines, reserveBasicLine } from "./basic-lines";
import type { HighVoltageContract } from "./contract";
import type { PeriodUse } from "./forecast";
import { NO_USE_FACTOR, POWER_FACTOR_BASE } from "./parameters";

/** It leaves the basic charge as it is. */
export const STANDARD_POWER_FACTOR = 85;

/** H4 backwards, for a period of which only the amounts are known. Nothing for the half charge of a month unused. */
export function impliedPowerFactor(
  { contractKw, basicUnit, basic }: Pick<PeriodUse, "contractKw" | "basicUnit" | "basic">,
  { days, of }: Proration = { days: 1, of: 1 },
): number | undefined {
  const full = exact(basicUnit).times(contractKw * days);
  if (full.isZero()) return STANDARD_POWER_FACTOR;
  const percent = divideHalfUp(exact(basic).times(100 * of), full).toNumber();
  return exact(NO_USE_FACTOR).times(100).eq(percent)
    ? undefined
    : Math.min(100, Math.max(0, POWER_FACTOR_BASE - percent));
}

export interface MonthAtNewPower {
  billMonth: Month;
  maxDemandKw: number;
  excessKw: number;
  excessYen: number;
}

export interface PowerEffect {
  powerFactor: number;
  /** The basic charges of a whole month, with a reserve that follows the main contract power. */
  monthlyBeforeYen: number;
  monthlyAfterYen: number;
  months: MonthAtNewPower[];
  /** Over `months`. */
  excessBeforeYen: number;
  excessAfterYen: number;
  /** Over `months`: basic and excess charges at the present power, less those at the new. */
  netSavingYen: number;
}

type Demand = Pick<PeriodUse, "billMonth" | "firstDay" | "maxDemandKw" | "powerFactor">;

/** H4, H10: what another contract power does to a month's bill, and would have done with the demand of past months. */
export function powerEffect(
  { basicUnit, reserve, sizing }: Pick<HighVoltageContract, "basicUnit" | "reserve" | "sizing">,
  { currentKw, newKw }: { currentKw: number; newKw: number },
  past: readonly Demand[],
): PowerEffect {
  const powerFactor = past.findLast((use) => use.powerFactor !== undefined)?.powerFactor ?? STANDARD_POWER_FACTOR;
  const monthlyYen = (kw: number): number => {
    const main = basicLine(kw, basicUnit, { source: { by: "negotiation" }, powerFactor });
    const amounts: Digits[] = [main.amount, ...(reserve ? [reserveBasicLine(reserve, kw).amount] : [])];
    return floorToYen(sum(amounts));
  };
  const excessOf = (use: Demand, contractKw: number): Exact => {
    const peak = { day: use.firstDay, halfHour: 0, kwh: "0", demandKw: use.maxDemandKw };
    const lines = excessLines("main", { contractKw, basicUnit }, peak, use.powerFactor ?? powerFactor);
    return sum(sizing === "negotiated" ? lines.map((line) => line.amount) : []);
  };
  const excessYen = (kw: number): number => sum(past.map((use) => floorToYen(excessOf(use, kw)))).toNumber();

  const [monthlyBeforeYen, monthlyAfterYen] = [monthlyYen(currentKw), monthlyYen(newKw)];
  const [excessBeforeYen, excessAfterYen] = [excessYen(currentKw), excessYen(newKw)];
  return {
    powerFactor,
    monthlyBeforeYen,
    monthlyAfterYen,
    months: past.map((use) => ({
      billMonth: use.billMonth,
      maxDemandKw: use.maxDemandKw,
      excessKw: Math.max(0, use.maxDemandKw - newKw),
      excessYen: floorToYen(excessOf(use, newKw)),
    })),
    excessBeforeYen,
    excessAfterYen,
    netSavingYen: (monthlyBeforeYen - monthlyAfterYen) * past.length + excessBeforeYen - excessAfterYen,
  };
}
