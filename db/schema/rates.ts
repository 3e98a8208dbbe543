import { bigint, boolean, integer, pgTable, primaryKey, text } from "drizzle-orm/pg-core";
import { AREAS, VOLTAGES } from "@/lib/terms/areas";
import { column } from "../columns";

export const fuelPrices = pgTable("fuel_prices", {
  /** The first of the three months that the prices cover. */
  firstMonth: column.month().primaryKey(),
  crude: column.decimal().notNull(),
  lng: column.decimal().notNull(),
  coal: column.decimal().notNull(),
});

/** An area's JEPX prices for a calendar month. It has a mean once `halfHours` counts all of the month. */
export const spotPrices = pgTable(
  "spot_prices",
  {
    area: text({ enum: AREAS }).notNull(),
    month: column.month().notNull(),
    /** Sen per kWh for every half hour, packed like readings. */
    priceSen: column.bytes().notNull(),
    halfHours: integer().notNull(),
    sumSen: bigint({ mode: "number" }).notNull(),
  },
  (table) => [primaryKey({ columns: [table.area, table.month] })],
);

export const capacityUnits = pgTable("capacity_units", {
  billMonth: column.month().primaryKey(),
  unit: column.decimal().notNull(),
  // H9's working, where the unit was worked out here and not just entered.
  forecastYen: column.yen(),
  previousActualYen: column.yen(),
  previousBilledYen: column.yen(),
  totalKwh: bigint({ mode: "number" }),
});

/** H25: named tables of yen per kWh. A table is the rows that bear its name. */
export const tableUnits = pgTable(
  "table_units",
  { unitTable: text().notNull(), billMonth: column.month().notNull(), unit: column.decimal().notNull() },
  (table) => [primaryKey({ columns: [table.unitTable, table.billMonth] })],
);

/** L4: yen per kWh on every low-voltage menu that names no table. */
export const adjustmentUnits = pgTable("adjustment_units", {
  billMonth: column.month().primaryKey(),
  unit: column.decimal().notNull(),
});

export const surchargeUnits = pgTable("surcharge_units", {
  fiscalYear: integer().primaryKey(),
  unit: column.decimal().notNull(),
});

export const reliefUnits = pgTable(
  "relief_units",
  {
    voltage: text({ enum: VOLTAGES }).notNull(),
    monthOfUse: column.month().notNull(),
    unit: column.decimal().notNull(),
  },
  (table) => [primaryKey({ columns: [table.voltage, table.monthOfUse] })],
);

// The tables below hold the retailer's changes. Before a table's first row, the values in lib/terms apply.

export const fuelCoefficients = pgTable("fuel_coefficients", {
  fromBillMonth: column.month().primaryKey(),
  coefficient: column.decimal().notNull(),
});

export const marketThresholds = pgTable(
  "market_thresholds",
  {
    area: text({ enum: AREAS }).notNull(),
    fromBillMonth: column.month().notNull(),
    refund: column.decimal().notNull(),
    charge: column.decimal().notNull(),
  },
  (table) => [primaryKey({ columns: [table.area, table.fromBillMonth] })],
);

export const taxRates = pgTable("tax_rates", {
  fromDay: column.day().primaryKey(),
  percent: column.decimal().notNull(),
});

export const statutoryRates = pgTable("statutory_rates", {
  fromDay: column.day().primaryKey(),
  percent: column.decimal().notNull(),
});

export const gridHolidays = pgTable(
  "grid_holidays",
  {
    area: text({ enum: AREAS }).notNull(),
    fromBillMonth: column.month().notNull(),
    /** `MM-DD` */
    days: text().array().notNull(),
  },
  (table) => [primaryKey({ columns: [table.area, table.fromBillMonth] })],
);

/** From the Cabinet Office's file. A year with any row here replaces the built-in list for that year. */
export const nationalHolidays = pgTable("national_holidays", {
  day: column.day().primaryKey(),
  name: text().notNull(),
});

/** The retailer's CO2 factors in t-CO2/kWh, by the fiscal year of use. No bill reads them. */
export const emissionFactors = pgTable("emission_factors", {
  fiscalYear: integer().primaryKey(),
  basicFactor: column.decimal().notNull(),
  adjustedFactor: column.decimal().notNull(),
  source: text().notNull(),
  isProvisional: boolean().notNull(),
});
