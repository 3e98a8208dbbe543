import { sql } from "drizzle-orm";
import { check, integer, pgTable, primaryKey, unique, uuid } from "drizzle-orm/pg-core";
import { column } from "../columns";
import { references } from "./contracts";
import { customers, sites } from "./customers";

/** The share of contract power above which a customer is warned. A site's own row wins over the customer's. */
export const demandThresholds = pgTable(
  "demand_thresholds",
  {
    customerId: uuid()
      .notNull()
      .references(() => customers.id),
    /** Null for all of the customer's sites. */
    siteId: uuid().references(() => sites.id, { onDelete: "cascade" }),
    /** Null for no warnings. */
    percent: integer(),
  },
  (table) => [
    unique().on(table.customerId, table.siteId).nullsNotDistinct(),
    check("demand_thresholds_percent", sql`${table.percent} > 0`),
  ],
);

/** One per contract and metering period, with the figures as they stood when it was raised. */
export const demandWarnings = pgTable(
  "demand_warnings",
  {
    contractId: references.contract(),
    billMonth: column.month().notNull(),
    raisedOn: column.day().notNull(),
    day: column.day().notNull(),
    halfHour: integer().notNull(),
    demandKw: integer().notNull(),
    contractKw: integer().notNull(),
    percent: integer().notNull(),
  },
  (table) => [primaryKey({ columns: [table.contractId, table.billMonth] })],
);

export type DemandWarning = typeof demandWarnings.$inferSelect;
