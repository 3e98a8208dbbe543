// A site's own past bills, priced again with one thing changed.
import { partsPerWh, roundParts } from "@/lib/terms/metering";
import type { HighVoltageBillInput } from "../bill/input";
import { linesOf } from "../bill/lines";
import { priceBill } from "../bill/price-bill";
import { isHeld, type PricedBill } from "../bill/result";
import { NEGOTIATED_FROM_KW } from "../high-voltage/contract-power";
import { known } from "../known";
import { sumToYen, sumWhole } from "../money";
import { shiftUse, spotHoursOf } from "./spot-hours";

type Inputs = readonly HighVoltageBillInput[];

/** One-off items and installments are left out: they do not depend on what is tried. */
function reprice(input: HighVoltageBillInput): PricedBill {
  const result = priceBill({ ...input, charges: [], deferral: undefined });
  if (isHeld(result)) throw new RangeError(`${input.billMonth}: only an input that was billed can be priced again`);
  return result;
}

const atPower = (input: HighVoltageBillInput, contractKw: number): PricedBill =>
  reprice({ ...input, contract: { ...input.contract, sizing: "negotiated", contractKw } });

const totalOf = (bills: readonly PricedBill[]): number => sumWhole(bills.map((bill) => bill.total));

export interface PowerOption {
  kw: number;
  totalYen: number;
  /** Against the present contract power; negative where it costs more. */
  savingYen: number;
  /** H10, within the total. */
  excessYen: number;
  monthsOver: number;
}

export interface PowerOptions {
  current: PowerOption;
  cheapest: PowerOption;
  /** The least power that no month passed. */
  withoutExcess: PowerOption;
  /** Set where less than the least negotiated power would have cost less still (H3). */
  stoppedAtKw?: number;
}

/** The cost is linear in kW between the months' demands, so only those need be tried. Of equals, the larger wins. */
export function powerOptions(inputs: Inputs, currentKw: number): PowerOptions {
  const billsAt = (kw: number): PricedBill[] => inputs.map((input) => atPower(input, kw));
  const present = billsAt(currentKw);
  function optionAt(kw: number): PowerOption {
    const bills = billsAt(kw);
    const excess = bills
      .flatMap(({ lines }) => linesOf(lines, "excess"))
      .filter(({ basis }) => basis.supply === "main");
    return {
      kw,
      totalYen: totalOf(bills),
      savingYen: totalOf(present) - totalOf(bills),
      // Month by month, as a request's estimate does, so that the two pages agree.
      excessYen: sumWhole(excess.map((line) => sumToYen([line.amount]))),
      monthsOver: excess.length,
    };
  }
  const cheapestOf = (options: PowerOption[]): PowerOption =>
    known(options.toSorted((a, b) => a.totalYen - b.totalYen || b.kw - a.kw)[0]);

  const leastKw = inputs.at(-1)?.contract.voltage === "high" ? Math.min(NEGOTIATED_FROM_KW, currentKw) : 1;
  // H12: backup on the main meter counts once the meter passes the contract power, which adds steps to the cost.
  const steps = [...present, ...billsAt(1)].flatMap((bill) => [
    known(bill.maxDemandKw),
    ...linesOf(bill.lines, "backupBasic").flatMap(({ basis }) => basis.test?.demandKw ?? []),
  ]);
  const tried = [...new Set([currentKw, leastKw, ...steps])].filter((kw) => kw >= 1).map(optionAt);
  const allowed = tried.filter(({ kw }) => kw >= leastKw).sort((a, b) => a.kw - b.kw);
  const cheapest = cheapestOf(allowed);
  return {
    current: optionAt(currentKw),
    cheapest,
    withoutExcess: known(allowed.find(({ monthsOver }) => monthsOver === 0)),
    ...(cheapestOf(tried).totalYen < cheapest.totalYen && { stoppedAtKw: leastKw }),
  };
}

/** H3, H4: what the basic charges would have been less by, had each month's contract power been `lessKw` lower. */
export function worthOfLessPower(inputs: Inputs, lessKw: number): number {
  const basicYen = ({ amounts }: PricedBill): number =>
    sumToYen([known(amounts.basic), amounts.reserveBasic ?? "0.00"]);
  return sumWhole(
    inputs.map((input) => {
      const bill = reprice(input);
      return basicYen(bill) - basicYen(atPower(input, Math.max(1, known(bill.contractKw) - lessKw)));
    }),
  );
}

export interface PowerFactorWorth {
  lowest: number;
  highest: number;
  onePointYen: number;
  perfectYen: number;
}

/** H4. Nothing where no month had a power factor. */
export function worthOfPowerFactor(inputs: Inputs): PowerFactorWorth | undefined {
  const months = inputs.flatMap((input) => {
    const bill = reprice(input);
    return bill.powerFactor === undefined ? [] : [{ input, bill, percent: bill.powerFactor }];
  });
  if (months.length === 0) return undefined;
  const savedAt = (better: (percent: number) => number): number =>
    sumWhole(
      months.map(
        ({ input, bill, percent }) => bill.total - reprice({ ...input, powerFactor: String(better(percent)) }).total,
      ),
    );
  const percents = months.map((month) => month.percent);
  return {
    lowest: Math.min(...percents),
    highest: Math.max(...percents),
    onePointYen: savedAt((percent) => Math.min(100, percent + 1)),
    perfectYen: savedAt(() => 100),
  };
}

export interface ShiftWorth {
  /** The bills that were market-linked. */
  months: number;
  movedKwh: number;
  /** On the whole bills, so time bands and demand count too. */
  savingYen: number;
}

/** H25. Nothing where no month was market-linked. */
export function worthOfShifting(inputs: Inputs): ShiftWorth | undefined {
  const months = inputs.flatMap((input) => {
    const month = spotHoursOf(input);
    if (!month) return [];
    const { halfHours, movedWh } = shiftUse(input, month);
    return [{ movedWh, savingYen: reprice(input).total - reprice({ ...input, halfHours }).total }];
  });
  if (months.length === 0) return undefined;
  return {
    months: months.length,
    movedKwh: roundParts(sumWhole(months.map(({ movedWh }) => movedWh)) * partsPerWh()),
    savingYen: sumWhole(months.map(({ savingYen }) => savingYen)),
  };
}
