import { getTableColumns } from "drizzle-orm";
import type { Database } from "@/db/database";
import { selectTogether } from "@/db/select-together";
import {
  adjustmentUnits,
  capacityUnits,
  fuelCoefficients,
  fuelPrices,
  gridHolidays,
  marketThresholds,
  reliefUnits,
  spotPrices,
  statutoryRates,
  surchargeUnits,
  tableUnits,
  taxRates,
} from "@/db/schema/rates";
import { groupBy } from "@/lib/platform/use-case/group-by";
import type { Area, Voltage } from "@/lib/terms/areas";
import type { Rates } from "@/lib/terms/bill/input";
import { daysInMonth, HALF_HOURS_PER_DAY, type Day, type Month } from "@/lib/terms/calendar";
import { procurementPrice } from "@/lib/terms/high-voltage/unit-prices";
import { exact, type Digits } from "@/lib/terms/money";
import {
  GRID_HOLIDAYS,
  MARKET_THRESHOLDS,
  STATUTORY_RATES,
  TAX_RATES,
  valueOn,
  type Dated,
  type History,
} from "@/lib/terms/parameters";
import { createMemory } from "@/lib/terms/remember";

/** Every published and entered rate, as the engine takes them. */
export interface RateBook {
  /** Whole tables; `pickRates` narrows them to what one bill reads. `table` names the adjustment's units. */
  ratesFor(area: Area, voltage: Voltage, billMonth: Month, table?: string): Rates;
  fuelCoefficient(billMonth: Month): Digits;
  gridHolidays(area: Area, billMonth: Month): string[];
  taxRate(day: Day): Digits;
  statutoryRates: History<Digits>;
}

const ALWAYS = "0000-00";

/** The retailer's rows follow the built-in ones, and win on the same date. */
const withChanges = <Value>(builtIn: History<Value>, changes: readonly Dated<Value>[]): History<Value> =>
  [...builtIn, ...changes].sort((a, b) => a.from.localeCompare(b.from)) as unknown as History<Value>;

const percentFrom = (row: { fromDay: Day; percent: Digits }): Dated<Digits> => ({
  from: row.fromDay,
  value: row.percent,
});

const { area, month, halfHours, sumSen } = spotPrices;

const TABLES = {
  spot: { area, month, halfHours, sumSen },
  fuel: getTableColumns(fuelPrices),
  capacity: { billMonth: capacityUnits.billMonth, unit: capacityUnits.unit },
  adjustments: getTableColumns(adjustmentUnits),
  named: getTableColumns(tableUnits),
  surcharge: getTableColumns(surchargeUnits),
  relief: getTableColumns(reliefUnits),
  thresholds: getTableColumns(marketThresholds),
  holidays: getTableColumns(gridHolidays),
  taxes: getTableColumns(taxRates),
  coefficients: getTableColumns(fuelCoefficients),
  statutory: getTableColumns(statutoryRates),
};

export async function loadRateBook(db: Database): Promise<RateBook> {
  const stored = await selectTogether(db, TABLES);
  const { spot, fuel, capacity, adjustments, surcharge, relief, thresholds, holidays } = stored;
  const named = groupBy(stored.named, (row) => row.unitTable);
  const taxes = withChanges(TAX_RATES, stored.taxes.map(percentFrom));
  const coefficients = withChanges(
    [{ from: ALWAYS, value: "1" }],
    stored.coefficients.map((row) => ({ from: row.fromBillMonth, value: row.coefficient })),
  );

  const meansIn = (wanted: Area): Record<Month, Digits> =>
    Object.fromEntries(
      spot
        .filter((row) => row.area === wanted && row.halfHours === daysInMonth(row.month) * HALF_HOURS_PER_DAY)
        .map((row) => [row.month, procurementPrice(exact(row.sumSen).div(100).toFixed(2), row.halfHours)]),
    );

  const tablesFor = (wanted: Area, voltage: Voltage, billMonth: Month, table?: string): Rates => ({
    fuelPrices: Object.fromEntries(fuel.map(({ firstMonth, ...prices }) => [firstMonth, prices])),
    areaPriceMeans: meansIn(wanted),
    capacityUnits: Object.fromEntries(capacity.map((row) => [row.billMonth, row.unit])),
    adjustmentUnits: Object.fromEntries(
      (table === undefined ? adjustments : (named.get(table) ?? [])).map((row) => [row.billMonth, row.unit]),
    ),
    surchargeUnits: Object.fromEntries(surcharge.map((row) => [row.fiscalYear, row.unit])),
    reliefUnits: Object.fromEntries(
      relief.filter((row) => row.voltage === voltage).map((row) => [row.monthOfUse, row.unit]),
    ),
    marketThresholds: valueOn(
      withChanges(
        MARKET_THRESHOLDS[wanted],
        thresholds
          .filter((row) => row.area === wanted)
          .map((row) => ({ from: row.fromBillMonth, value: { refundBelow: row.refund, chargeFrom: row.charge } })),
      ),
      billMonth,
    ),
  });

  const rememberRates = createMemory<Rates>();
  return {
    ratesFor: (...question) => rememberRates(question.join(), () => tablesFor(...question)),
    fuelCoefficient: (billMonth) => valueOn(coefficients, billMonth),
    gridHolidays: (wanted, billMonth) =>
      valueOn(
        withChanges(
          [{ from: ALWAYS, value: [...GRID_HOLIDAYS[wanted]] }],
          holidays.filter((row) => row.area === wanted).map((row) => ({ from: row.fromBillMonth, value: row.days })),
        ),
        billMonth,
      ),
    taxRate: (day) => valueOn(taxes, day),
    statutoryRates: withChanges(STATUTORY_RATES, stored.statutory.map(percentFrom)),
  };
}
