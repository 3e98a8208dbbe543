import type { Peak, PowerSource } from "../bill/lines";
import { addDays, addMonths, addMonthsToDay, eachMonth, later, monthsBetween, type Day, type Month } from "../calendar";
import { halfHourAt, partsAsKwh, partsPerWh, roundParts } from "../metering";
import { billMonthOf, meteringPeriod } from "../metering-period";
import type { HighVoltageContract } from "./contract";
import { DEMAND_MONTHS } from "./parameters";

/** From here up, contract power is negotiated (H3) and curtailment counts by the hour (H13). */
export const NEGOTIATED_FROM_KW = 500;

/** H3: a new supply's contract power can date from this many bills back. */
export const LONGEST_LOOK_BACK = DEMAND_MONTHS.newSupply + 1;

export type SizedContract = Pick<
  HighVoltageContract,
  "meteringDay" | "movedMeteringDays" | "supplyStart" | "sizing" | "contractKw" | "agreedReduction"
>;

export const mustBecomeNegotiated = (contract: Pick<SizedContract, "sizing">, contractKw: number): boolean =>
  contract.sizing === "actual-demand" && contractKw >= NEGOTIATED_FROM_KW;

/** H1: the first of the largest half hours. */
export function peakOf(wh: Int32Array, firstDay: Day, lossCorrection?: boolean): Peak {
  let index = 0;
  let mostWh = 0;
  for (let each = 0; each < wh.length; each++) {
    const value = wh[each] ?? 0;
    if (value <= mostWh) continue;
    index = each;
    mostWh = value;
  }
  const { day, halfHour } = halfHourAt(firstDay, index);
  const demandKw = roundParts(mostWh * 2 * partsPerWh(lossCorrection));
  const peak = { day, halfHour, kwh: partsAsKwh(mostWh * partsPerWh()), demandKw };
  return lossCorrection ? { ...peak, lossCorrection } : peak;
}

function lookBack(contract: SizedContract, billMonth: Month): { since: Month; isNewSupply: boolean } {
  const firstMonth = billMonthOf(contract, contract.supplyStart);
  const isNewSupply =
    meteringPeriod(contract, billMonth).firstDay < addMonthsToDay(contract.supplyStart, DEMAND_MONTHS.newSupply);
  const since = isNewSupply ? firstMonth : later(firstMonth, addMonths(billMonth, -DEMAND_MONTHS.lookBack));
  const reducedFrom = contract.agreedReduction?.fromMonth;
  const isCutShort = reducedFrom !== undefined && reducedFrom <= billMonth && reducedFrom > since;
  return isCutShort ? { since: reducedFrom, isNewSupply: false } : { since, isNewSupply };
}

/** The earlier bill months whose demand this one needs, oldest first. */
export const pastDemandMonths = (contract: SizedContract, billMonth: Month): Month[] =>
  contract.sizing === "negotiated" ? [] : eachMonth(lookBack(contract, billMonth).since, addMonths(billMonth, -1));

export function negotiatedKw(contract: SizedContract): number {
  if (contract.contractKw === undefined) throw new RangeError("contract.contractKw: a negotiated contract needs it");
  return contract.contractKw;
}

/** H3. `demandKw` holds this month's main demand and that of `pastDemandMonths`. */
export function contractPower(
  contract: SizedContract,
  billMonth: Month,
  demandKw: (month: Month) => number,
): { contractKw: number; source: PowerSource } {
  if (contract.sizing === "negotiated") return { contractKw: negotiatedKw(contract), source: { by: "negotiation" } };

  const { since, isNewSupply } = lookBack(contract, billMonth);
  // Of equal months the latest is named, as it is the one that lasts longest.
  const month = eachMonth(since, billMonth).reduce((best, each) => (demandKw(each) >= demandKw(best) ? each : best));
  const reduction = contract.agreedReduction;
  if (reduction && reduction.kw >= Math.max(1, demandKw(month))) {
    const age = monthsBetween(reduction.fromMonth, billMonth);
    if (age >= 0 && age < DEMAND_MONTHS.reduction)
      return { contractKw: reduction.kw, source: { by: "agreedReduction", since: reduction.fromMonth } };
  }
  if (demandKw(month) < 1) return { contractKw: 1, source: { by: "minimum" } };
  return { contractKw: demandKw(month), source: { by: "demand", month, since, ...(isNewSupply && { isNewSupply }) } };
}

/** The last bill month in which the demand of `month` still counts, barring an agreed reduction. */
export const demandCountsUntil = (contract: SizedContract, month: Month): Month =>
  later(
    addMonths(month, DEMAND_MONTHS.lookBack),
    billMonthOf(contract, addDays(addMonthsToDay(contract.supplyStart, DEMAND_MONTHS.newSupply), -1)),
  );
