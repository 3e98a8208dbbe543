import type { ContractPower } from "@/db/schema/contracts";
import { isRefusal } from "@/lib/i18n/refusal";
import { servedFrom } from "@/lib/supply/contracts/dated-rows";
import { sizingOn } from "@/lib/supply/contracts/load-high-voltage-terms";
import { termsDayOf, type Supply } from "@/lib/supply/contracts/load-supplies";
import { addDays, eachMonth, later, type Day, type Month } from "@/lib/terms/calendar";
import type { HighVoltageContract } from "@/lib/terms/high-voltage/contract";
import { forecastPeriods } from "@/lib/terms/high-voltage/forecast";
import type { LayeredContract, PowerChange } from "@/lib/terms/high-voltage/layers";
import { inOrder, periodBy } from "@/lib/terms/high-voltage/settlement";
import type { NationalHolidays } from "@/lib/terms/holidays";
import { billedPeriod, billMonthOf } from "@/lib/terms/metering-period";
import type { History, KnownPeriod } from "./load-history";

export function contractIn({ supply, powers, termsIn }: History, billMonth: Month): HighVoltageContract {
  return { ...termsIn(billMonth), ...sizingOn(supply, powers, termsDayOf(supply, billMonth)) };
}

/** A negotiated contract's power and price are known for every period that the portal bills, whatever its use. */
function agreedPeriod(history: History, billMonth: Month, lastDay: Day): KnownPeriod[] {
  const period = billedPeriod({ ...history.supply.dates, lastSupplyDay: lastDay }, billMonth);
  try {
    const { contractKw, basicUnit } = contractIn(history, billMonth);
    if (!period || contractKw === undefined) return [];
    const unknown = { basic: "0", energy: "0", maxDemandKw: 0, kwhByBand: {} };
    return [
      { billMonth, ...period, contractKw, basicUnit, ...unknown, missing: { amounts: true, kwh: true, demand: true } },
    ];
  } catch (error) {
    if (isRefusal(error)) return [];
    throw error;
  }
}

/** Every period up to `lastDay` of which something is known. With `forecast`, those after the last bill are forecast. */
export function periodsUntil(
  history: History,
  lastDay: Day,
  forecast?: { nationalHolidays?: NationalHolidays },
): KnownPeriod[] {
  const { supply, rateBook } = history;
  const throughMonth = billMonthOf(supply.dates, lastDay);
  const billed = history.billed.filter((period) => period.firstDay <= lastDay);
  const latestMonth = billed.at(-1)?.billMonth ?? "";
  const ahead = forecast
    ? forecastPeriods({
        ...forecast,
        contractIn: (billMonth) => ({ ...contractIn(history, later(billMonth, latestMonth)), lastSupplyDay: lastDay }),
        billed: billed.filter((period) => !period.missing?.kwh),
        throughMonth,
        pastDemand: history.demandKw,
        gridHolidays: rateBook.gridHolidays(supply.site.area, throughMonth),
      }).filter((period) => period.billMonth > latestMonth && period.billMonth >= firstOwnMonth(supply))
    : [];
  const covered = new Set([...billed, ...ahead].map((period) => period.billMonth));
  const rest = eachMonth(firstOwnMonth(supply), throughMonth).filter((month) => !covered.has(month));
  return inOrder([...billed, ...ahead, ...rest.flatMap((month) => agreedPeriod(history, month, lastDay))]);
}

const firstOwnMonth = ({ contract, dates }: Supply): Month =>
  contract.firstBillMonth ?? billMonthOf(dates, dates.supplyStart);

export interface PowerStep {
  date: Day;
  kw: number;
}

/** A negotiated contract's power from each day on. Periods that were moved in tell what came before the portal's rows. */
function negotiatedSteps({ supply, powers, billed }: History): PowerStep[] {
  const own = powers
    .filter((power) => power.kind === "negotiated")
    .map(({ fromDay, kw }) => ({ date: servedFrom(supply, fromDay), kw }));
  const past = supply.contract.sizing === "negotiated" ? billed.filter((period) => period.isMovedIn) : [];
  const [first, last] = [past[0], past.at(-1)];
  let steps = own;
  if (first && last) {
    const date = addDays(last.lastDay, 1);
    const before = own.filter((step) => step.date < first.firstDay);
    const atMove = own.findLast((step) => step.date <= date);
    steps = [
      // A lone row from the supply start only says what the power was when the contract was moved in.
      ...(own.filter((step) => step.date <= date).length > 1 ? before : []),
      ...past.map((period) => ({ date: period.firstDay, kw: period.contractKw })),
      ...(atMove ? [{ date, kw: atMove.kw }] : []),
      ...own.filter((step) => step.date > date),
    ];
  }
  return steps
    .filter((step, index) => step.date !== steps[index + 1]?.date)
    .filter((step, index, kept) => step.kw !== kept[index - 1]?.kw);
}

function equipmentChange(supply: Supply, power: ContractPower, periods: readonly KnownPeriod[]): PowerChange[] {
  if (power.kind === "equipment-increase") return [{ date: power.fromDay, deltaKw: power.kw }];
  if (power.kind !== "agreed-reduction") return [];
  const date = servedFrom(supply, power.fromDay);
  const beforeKw = periodBy(periods, addDays(date, -1))?.contractKw ?? power.kw;
  return power.kw < beforeKw ? [{ date, deltaKw: power.kw - beforeKw }] : [];
}

/** H21: the contract as a stack of layers, from the changes up to `lastDay`. Becoming negotiated adds no layer. */
export function layeredUntil(history: History, periods: readonly KnownPeriod[], lastDay: Day): LayeredContract {
  const { supply, powers } = history;
  const steps = negotiatedSteps(history);
  const changes = [
    ...powers.flatMap((power) => equipmentChange(supply, power, periods)),
    ...steps.slice(1).map(({ date, kw }, index) => ({ date, deltaKw: kw - (steps[index]?.kw ?? kw) })),
  ];
  const sizing = supply.contract.sizing ?? "negotiated";
  return {
    ...supply.dates,
    sizing,
    ...(sizing === "negotiated" && { initialKw: steps[0]?.kw }),
    powerChanges: changes.filter(({ date }) => date <= lastDay).sort((a, b) => a.date.localeCompare(b.date)),
  };
}
