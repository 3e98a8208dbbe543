import type { HighVoltageBillInput, SupplyBillInput } from "@/lib/terms/bill/input";
import type { PricedBill } from "@/lib/terms/bill/result";
import { addMonths, countDays, type Month } from "@/lib/terms/calendar";
import type { AdjustmentScheme } from "@/lib/terms/high-voltage/schemes";
import { readingsIn } from "@/lib/terms/metering";
import { sum, sumWhole } from "@/lib/terms/money";
import { isFarFrom, isUnusual, USUAL } from "./usual";

// Reasons to doubt a bill before it is issued. Each limit lies beyond what seasons do, and short of what a slip does.

/** An earlier bill of the same contract, or a month from before it was moved in. */
export interface PastUse {
  billMonth: Month;
  kwhPerDay?: number;
  maxDemandKw?: number;
}

export interface Prices {
  basicUnit?: number;
  /** The mean over the bill's kWh. */
  energyUnit?: number;
}

export interface Surroundings {
  /** Up to a year of them, oldest first. */
  past: readonly PastUse[];
  lastBill?: PricedBill;
  /** The middle prices of other high-voltage contracts, for a first bill. */
  usualPrices?: Prices;
  /** Where else these half hours are stored. */
  twin?: { month: Month; siteName?: string };
}

export type Doubt =
  | { kind: "use"; kwhPerDay: number; usual: number }
  | { kind: "noUse" }
  | { kind: "demand" | "spike"; kw: number; usual: number }
  | { kind: "repeat"; month: Month; siteName?: string }
  | { kind: "powerFactor"; percent: number; usual?: number }
  | { kind: "basicUnit" | "energyUnit" | "contractKw" | "unitCost"; value: number; usual: number; isFirst?: boolean }
  | { kind: "oversized"; contractKw: number; kw: number };

/** A few days can be a holiday, and a few kWh can double for no reason. */
const FEWEST_DAYS = 7;
const LEAST_KWH_PER_DAY = 3;

function pricesOfBill({ lines, terms }: PricedBill): Prices {
  const energy = lines.filter(({ kind }) => kind === "energy");
  const kwh = sumWhole(energy.map((line) => Number(line.quantity)));
  const [basic] = lines.filter(({ kind }) => kind === (terms === "high-voltage" ? "basic" : "menuBasic"));
  return {
    basicUnit: basic && Number(basic.unitPrice),
    energyUnit:
      kwh > 0
        ? sum(energy.map((line) => line.amount))
            .div(kwh)
            .toDecimalPlaces(2)
            .toNumber()
        : undefined,
  };
}

function useDoubts({ kwh, firstDay, lastDay, billMonth, terms }: PricedBill, past: readonly PastUse[]): Doubt[] {
  const days = countDays(firstDay, lastDay);
  const known = past.filter((each) => each.kwhPerDay !== undefined);
  const yearAgo = addMonths(billMonth, -12);
  const yearBefore = known.find((each) => each.billMonth === yearAgo);
  const recent = known.slice(yearBefore ? -1 : -2);
  const usual = [...recent, ...(yearBefore ? [yearBefore] : [])].map((each) => each.kwhPerDay ?? 0);
  if (days < FEWEST_DAYS) return [];
  if (kwh === 0)
    return (recent.at(-1)?.kwhPerDay ?? (terms === "high-voltage" ? Infinity : 0)) >= LEAST_KWH_PER_DAY
      ? [{ kind: "noUse" }]
      : [];
  if (usual.length === 0) return [];
  const [kwhPerDay, most, least] = [kwh / days, Math.max(...usual), Math.min(...usual)];
  // Without last year's month, a fall may be a season that the site has not shown yet.
  const isLow = kwhPerDay < least * (yearBefore ? 0.58 : 0.4) && least >= LEAST_KWH_PER_DAY;
  const isHigh = kwhPerDay > Math.max(most, LEAST_KWH_PER_DAY) * 1.65;
  return isLow || isHigh
    ? [{ kind: "use", kwhPerDay: Math.round(kwhPerDay), usual: Math.round(isHigh ? most : least) }]
    : [];
}

/** Largest first. Sorting all of a month's half hours would take longer than pricing its bill. */
function largestOf(wh: Int32Array, count: number): Int32Array {
  const largest = new Int32Array(count);
  let least = 0;
  for (let index = 0; index < wh.length; index++) {
    const value = wh[index] ?? 0;
    if (value <= least) continue;
    let place = count - 1;
    for (; place > 0 && (largest[place - 1] ?? 0) < value; place--) largest[place] = largest[place - 1] ?? 0;
    largest[place] = value;
    least = largest[count - 1] ?? 0;
  }
  return largest;
}

function demandDoubts(input: HighVoltageBillInput, bill: PricedBill, past: readonly PastUse[]): Doubt[] {
  const { maxDemandKw: kw = 0, contractKw = 0 } = bill;
  const isNegotiated = input.contract.sizing === "negotiated";
  const highest = Math.max(0, ...past.map((each) => each.maxDemandKw ?? 0));
  const usual = past.length >= 11 || !isNegotiated ? highest : Math.max(highest, past.length ? 0 : contractKw);
  const [top = 0, , , , , sixth = 0] = largestOf(readingsIn(input.halfHours, bill), 6);
  if (kw >= 20 && sixth > 0 && top > sixth * 1.8 && !input.backupWindows?.length)
    return [{ kind: "spike", kw, usual: Math.round(sixth / 500) }];
  if (usual > 0 && kw >= 20 && kw > usual * 1.65) return [{ kind: "demand", kw, usual }];
  return isNegotiated && past.length === 0 && kw > 0 && kw * 7 < contractKw
    ? [{ kind: "oversized", contractKw, kw }]
    : [];
}

/** H25. Prices and adjustments under one scheme say nothing about those under another. */
const schemeOfBill = ({ amounts }: PricedBill): AdjustmentScheme =>
  amounts.spot ? "spot" : amounts.fuel ? "terms" : "table";

function priceDoubts(bill: PricedBill, around: Surroundings): Doubt[] {
  const isSpot = schemeOfBill(bill) === "spot";
  const lastBill =
    around.lastBill && schemeOfBill(around.lastBill) === schemeOfBill(bill) ? around.lastBill : undefined;
  const now = pricesOfBill(bill);
  const before = lastBill ? pricesOfBill(lastBill) : isSpot ? undefined : around.usualPrices;
  return (["basicUnit", "energyUnit"] as const).flatMap((kind): Doubt[] => {
    const [value, usual] = [now[kind], before?.[kind]];
    if (value === undefined) return [];
    if (usual) return isFarFrom(value, usual, lastBill ? 1.6 : 2.5) ? [{ kind, value, usual, isFirst: !lastBill }] : [];
    const figure = isSpot && kind === "energyUnit" ? "marginUnit" : kind;
    const bound = USUAL[figure][value < USUAL[figure][0] ? 0 : 1];
    return !lastBill && isUnusual(figure, value) ? [{ kind, value, usual: bound, isFirst: true }] : [];
  });
}

/** Adjustments and the surcharge per kWh, where a slip in a published figure shows. The market's own prices are left out: a spike is no mistake. */
const addedPerKwh = ({ amounts, surcharge, kwh }: PricedBill): number =>
  Math.round(
    sum([surcharge, amounts.fuel ?? 0, amounts.capacity ?? 0, amounts.relief ?? 0, amounts.adjustment ?? 0])
      .div(kwh)
      .toNumber(),
  );

/** Empty for a sound bill. */
export function doubtsOf(input: SupplyBillInput, bill: PricedBill, around: Surroundings): Doubt[] {
  const { lastBill, twin } = around;
  const doubts = useDoubts(bill, around.past);
  if (twin) doubts.push({ kind: "repeat", ...twin });
  if (
    lastBill &&
    schemeOfBill(lastBill) === schemeOfBill(bill) &&
    lastBill.kwh > 100 &&
    bill.kwh > 100 &&
    Math.abs(addedPerKwh(bill) - addedPerKwh(lastBill)) > 12
  )
    doubts.push({ kind: "unitCost", value: addedPerKwh(bill), usual: addedPerKwh(lastBill) });
  if (input.op !== "highVoltageBill") return doubts;
  const { powerFactor: percent, contractKw = 0 } = bill;
  const usual = lastBill?.powerFactor;
  if (percent !== undefined && (usual === undefined ? percent < 70 : Math.abs(percent - usual) > 15))
    doubts.push({ kind: "powerFactor", percent, usual });
  if (input.contract.sizing === "negotiated" && lastBill?.contractKw && isFarFrom(contractKw, lastBill.contractKw, 2))
    doubts.push({ kind: "contractKw", value: contractKw, usual: lastBill.contractKw });
  return [...doubts, ...demandDoubts(input, bill, around.past), ...priceDoubts(bill, around)];
}
