import { sql } from "drizzle-orm";
import { check, index, integer, numeric, pgTable, primaryKey, text, uuid } from "drizzle-orm/pg-core";
import { column } from "../columns";
import { references } from "./contracts";
import { importStages } from "./imports";

export const METERS = ["main", "reserve", "backup"] as const;
export type Meter = (typeof METERS)[number];

/** One row per meter and calendar month: it reads back several times faster than an array or a row per value. */
/** The half hours of a month's 15th day, by which a month that repeats another is found. */
export const SAMPLE_OF_READINGS = "md5(substring(wh from 2689 for 192))";

export const readings = pgTable(
  "readings",
  {
    supplyPoint: text().notNull(),
    meter: text({ enum: METERS }).notNull(),
    month: column.month().notNull(),
    /** Every half hour of the month, as `packIntegers` writes them. */
    wh: column.bytes().notNull(),
    updatedAt: column.createdAt(),
  },
  (table) => [
    primaryKey({ columns: [table.supplyPoint, table.meter, table.month] }),
    index("readings_by_sample").on(sql.raw(SAMPLE_OF_READINGS)),
  ],
);

/** A month as it was before an import changed it; null where there was none. */
export const replacedReadings = pgTable(
  "replaced_readings",
  {
    importId: uuid().notNull(),
    supplyPoint: text().notNull(),
    meter: text({ enum: METERS }).notNull(),
    month: column.month().notNull(),
    wh: column.bytes(),
    /** Of the month as that import left it. */
    storedMd5: text().notNull(),
    replacedOn: column.day().notNull(),
  },
  (table) => [index().on(table.importId), index().on(table.replacedOn)],
);

export const replacedPowerFactors = pgTable(
  "replaced_power_factors",
  {
    importId: uuid().notNull(),
    supplyPoint: text().notNull(),
    billMonth: column.month().notNull(),
    percent: numeric(),
    replacedOn: column.day().notNull(),
  },
  (table) => [index().on(table.importId)],
);

/** A meter file's months, which wait here so that one statement can store them all. No bill reads them. */
export const stagedReadings = pgTable(
  "staged_readings",
  {
    stageId: uuid()
      .notNull()
      .references(() => importStages.id, { onDelete: "cascade" }),
    part: integer().notNull(),
    supplyPoint: text().notNull(),
    month: column.month().notNull(),
    /** As the file has them. */
    wh: column.bytes().notNull(),
    /** The stored month that the columns below were worked out against. Null for none. */
    storedMd5: text(),
    /** `wh` with its gaps filled from the stored month, if there is one and it changes. */
    mergedWh: column.bytes(),
    added: integer().notNull(),
    changed: integer().notNull(),
    unchanged: integer().notNull(),
    /** Of the half hours that are added or changed. */
    firstDay: column.day(),
    lastDay: column.day(),
  },
  (table) => [primaryKey({ columns: [table.stageId, table.part, table.supplyPoint, table.month] })],
);

export const powerFactors = pgTable(
  "power_factors",
  {
    supplyPoint: text().notNull(),
    billMonth: column.month().notNull(),
    percent: column.decimal().notNull(),
    updatedAt: column.createdAt(),
  },
  (table) => [
    primaryKey({ columns: [table.supplyPoint, table.billMonth] }),
    check("power_factors_percent", sql`${table.percent} between 0 and 100`),
  ],
);

/** Where a supply point changes contracts within a bill month: one contract's own, in place of the month's. */
export const contractPowerFactors = pgTable(
  "contract_power_factors",
  {
    contractId: references.contract(),
    billMonth: column.month().notNull(),
    percent: column.decimal().notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.contractId, table.billMonth] }),
    check("contract_power_factors_percent", sql`${table.percent} between 0 and 100`),
  ],
);

/** H13: the grid operator's count of a restriction, and the bill that gives its discount. */
export const curtailments = pgTable(
  "curtailments",
  {
    contractId: references.contract(),
    /** The bill month in which supply was restricted. */
    month: column.month().notNull(),
    supply: text({ enum: ["main", "reserve"] }).notNull(),
    /** `month` or the one after. */
    billMonth: column.month().notNull(),
    days: integer().notNull(),
    hours: integer().notNull(),
    note: text().notNull().default(""),
  },
  (table) => [primaryKey({ columns: [table.contractId, table.month, table.supply] })],
);

/** C7: a value that staff agreed for one bill. It stands in only while the real one is missing. */
export const agreedValues = pgTable(
  "agreed_values",
  {
    contractId: references.contract(),
    billMonth: column.month().notNull(),
    input: text({ enum: ["halfHours", "powerFactor", "pastDemand", "areaPriceMeans"] }).notNull(),
    /** The month of a past demand or a mean; for half hours, the meter and how many were missing, as `main:3`. */
    key: text().notNull().default(""),
    /** For half hours, the kWh of all the missing ones together. */
    value: column.decimal().notNull(),
    reason: text().notNull(),
    createdAt: column.createdAt(),
  },
  (table) => [primaryKey({ columns: [table.contractId, table.billMonth, table.input, table.key] })],
);

export type AgreedValueRow = typeof agreedValues.$inferSelect;
