import { lumpSum } from "../bill/charge-lines";
import { closeBill } from "../bill/close-bill";
import type { LowVoltageBillInput } from "../bill/input";
import { kwhLine } from "../bill/kwh-line";
import type { Line } from "../bill/lines";
import { missingRates, ratesNeeded } from "../bill/needs";
import type { BillResult, Missing } from "../bill/result";
import { reliefLines, surchargeLines } from "../bill/surcharge";
import { addDays, countDays } from "../calendar";
import { countByBand, sumByBand } from "../day-types";
import { known } from "../known";
import { missingHalfHours, partsPerWh, readingsIn, roundParts } from "../metering";
import { meteringPeriod, requireBilledPeriod, type Period } from "../metering-period";
import { apportion, exact, roundHalfUp, sumWhole } from "../money";
import type { LowVoltageContract, Menu } from "./contract";
import { endDateOfBill, lowVoltageDueDate, obligationDateOfBill } from "./dates";
import { addOnLines, billedSize, menuBasicLine, tierLines, timeBandLayout, timeBandLines } from "./menu-lines";

const DAYS_IN_A_MONTH = 30;

/** The days under one menu and size. */
export interface Part {
  menu: Menu;
  period: Period;
  days: number;
}

export function partsOf(contract: LowVoltageContract, billed: Period): Part[] {
  const changes = contract.changes ?? [];
  const starts = [
    { ...(changes.findLast((change) => change.from <= billed.firstDay) ?? contract), from: billed.firstDay },
    ...changes.filter((change) => change.from > billed.firstDay && change.from <= billed.lastDay),
  ];
  return starts.map((menu, index) => {
    const next = starts[index + 1];
    const period = { firstDay: menu.from, lastDay: next ? addDays(next.from, -1) : billed.lastDay };
    return { menu, period, days: countDays(period.firstDay, period.lastDay) };
  });
}

/** Each part's kWh: from the reading by days × size (L7), or from its own half hours. */
function kwhByPart(input: LowVoltageBillInput, parts: readonly Part[]): number[] {
  if (input.kwh !== undefined) {
    const weights = parts.map((part) => billedSize(part.menu).times(part.days));
    return apportion(roundHalfUp(exact(input.kwh)).toNumber(), weights);
  }
  const whByPart = parts.map((part) => readingsIn(input.halfHours, part.period).reduce((total, wh) => total + wh, 0));
  return apportion(roundParts(sumWhole(whByPart) * partsPerWh()), whByPart);
}

function menuLines(input: LowVoltageBillInput, billed: Period, isShort: boolean): Line[] {
  const parts = partsOf(input.contract, billed);
  const days = parts.map((part) => part.days);
  const kwh = kwhByPart(input, parts);
  const isReading = input.kwh !== undefined;
  const isChanged = parts.length > 1;

  return parts.flatMap(({ menu, period }, index) => {
    const facts = { ...(menu.menuName && { menuName: menu.menuName }), ...(isChanged && { part: period }) };
    const proration = { days: known(days[index]), of: isShort ? DAYS_IN_A_MONTH : sumWhole(days) };
    const basic = menuBasicLine(menu, facts, isShort || isChanged ? proration : undefined);
    const { tiers, timeBands } = menu;
    if (timeBands?.length) {
      const layout = timeBandLayout(timeBands, period, input.nationalHolidays);
      const kwhByBand = isReading
        ? apportion(known(kwh[index]), countByBand(layout, timeBands.length))
        : sumByBand(readingsIn(input.halfHours, period), layout, timeBands.length).map((wh) =>
            roundParts(wh * partsPerWh()),
          );
      return [basic, ...timeBandLines(timeBands, kwhByBand, isReading ? { ...facts, isSpread: true } : facts)];
    }
    if (!tiers?.length) throw new RangeError("contract.tiers: a menu needs tiers or time bands");
    // The parts share one month's tiers, or a change of menu would double the cheapest one.
    const shared = tiers.map(({ upTo, unit }) => ({ unit, upTo: upTo && apportion(upTo, days)[index] }));
    return [
      basic,
      ...tierLines(shared, known(kwh[index]), isChanged && isReading ? { ...facts, isSplit: true } : facts),
    ];
  });
}

function missingUse({ kwh, halfHours }: LowVoltageBillInput, period: Period): Missing[] {
  if (kwh !== undefined) return [];
  if (!halfHours) return [{ input: "kwh", ...period }];
  return missingHalfHours(readingsIn(halfHours, period), period.firstDay, "main");
}

export function priceLowVoltageBill(input: LowVoltageBillInput): BillResult {
  const { contract, billMonth } = input;
  const period = requireBilledPeriod(contract, billMonth);
  const keys = ratesNeeded(input);
  const missing = [...missingUse(input, period), ...missingRates(input.rates, keys, contract.unitTable)];
  if (missing[0]) return { held: missing[0].input, missing };

  // L3: a start on the opening metering day and an end on the closing one count too.
  const endDate = endDateOfBill(input);
  const isFirst = contract.supplyStart >= meteringPeriod(contract, billMonth).firstDay;
  const isShort = (isFirst || endDate !== undefined) && countDays(period.firstDay, period.lastDay) < DAYS_IN_A_MONTH;

  const menu = menuLines(input, period, isShort);
  const kwh = sumWhole(menu.map((line) => (line.unit === "kWh" ? Number(line.quantity) : 0)));
  const adjustments = [
    kwhLine("adjustment", kwh, known(input.rates.adjustmentUnits?.[billMonth]), "sec.17.3", {
      billMonth,
      ...(contract.unitTable && { table: contract.unitTable }),
    }),
    ...reliefLines(input, keys, kwh),
  ];
  const lines = [
    ...menu,
    ...adjustments,
    ...addOnLines(contract.addOns ?? [], menu, adjustments),
    ...surchargeLines(input, keys, kwh),
    ...(contract.optionFees ?? []).map(({ name, yen }): Line => ({
      kind: "optionFee",
      ...lumpSum(yen, "sec.13"),
      basis: { name },
    })),
  ];
  const obligationDate = obligationDateOfBill(input);
  const dueDate = input.gasDueDate ?? lowVoltageDueDate(obligationDate, input.nationalHolidays);
  return { ...closeBill(input, { terms: "low-voltage", ...period, kwh, lines }), obligationDate, dueDate };
}
