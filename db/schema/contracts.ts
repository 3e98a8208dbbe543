import { sql } from "drizzle-orm";
import {
  boolean,
  check,
  index,
  integer,
  jsonb,
  pgTable,
  primaryKey,
  text,
  uuid,
  type PgColumn,
} from "drizzle-orm/pg-core";
import { VOLTAGES } from "@/lib/terms/areas";
import type { Adjustment } from "@/lib/terms/high-voltage/schemes";
import { column } from "../columns";
import { customers, sites } from "./customers";
import { ACCOUNT_TYPES } from "./retailer";

export const PAYMENT_METHODS = ["transfer", "debit", "card", "slip"] as const;
export type PaymentMethod = (typeof PAYMENT_METHODS)[number];

export const contracts = pgTable(
  "contracts",
  {
    id: column.id(),
    number: text().notNull().unique(),
    customerId: uuid()
      .notNull()
      .references(() => customers.id),
    siteId: uuid()
      .notNull()
      .references(() => sites.id),
    terms: text({ enum: ["high-voltage", "low-voltage"] }).notNull(),
    voltage: text({ enum: VOLTAGES }).notNull(),
    meteringDay: integer().notNull(),
    contractDate: column.day().notNull(),
    supplyStart: column.day().notNull(),
    /** The last day billed, under either terms. The day before `supplyStart` marks a contract withdrawn in advance. */
    lastSupplyDay: column.day(),
    /** Earlier months were billed elsewhere, before the contract was moved in. */
    firstBillMonth: column.month(),
    /** Null under the low-voltage terms. */
    sizing: text({ enum: ["negotiated", "actual-demand"] }),
    lossCorrection: boolean().notNull().default(false),
    saturdayIsHoliday: boolean().notNull().default(false),
    paymentMethod: text({ enum: PAYMENT_METHODS }).notNull().default("transfer"),
    createdAt: column.createdAt(),
  },
  (table) => [
    index().on(table.customerId),
    index().on(table.siteId),
    check("contracts_metering_day", sql`${table.meteringDay} between 1 and 31`),
    check("contracts_end_after_start", sql`${table.lastSupplyDay} >= ${table.supplyStart} - 1`),
  ],
);

/** The column by which a row belongs to a contract. */
export const references = {
  contract: () =>
    uuid()
      .notNull()
      .references((): PgColumn => contracts.id),
};

/** High-voltage prices. A period is billed at the row in force on its first day. */
export const contractPrices = pgTable(
  "contract_prices",
  {
    contractId: references.contract(),
    fromDay: column.day().notNull(),
    bands: text({ enum: ["flat", "seasonal", "peak", "heavy", "holiday"] }).notNull(),
    basicUnit: column.decimal().notNull(),
    /** Yen per kWh, by band. */
    energyUnits: jsonb().$type<Record<string, string>>().notNull(),
    /** H25. Null leaves it as the rows before have it, so that new prices alone never change it. */
    adjustment: jsonb().$type<Adjustment>(),
  },
  (table) => [primaryKey({ columns: [table.contractId, table.fromDay] })],
);

/**
 * How a high-voltage contract's power is set from a day on.
 * - `negotiated`: `kw` is the contract power; on an actual-demand contract, it ends the actual-demand sizing.
 * - `agreed-reduction`: actual-demand; `kw` is the agreed value, and `fromDay` opens its first period (H3).
 * - `equipment-increase`: actual-demand; `kw` is what the new equipment adds, a layer of recent power (H21).
 */
export const contractPowers = pgTable(
  "contract_powers",
  {
    contractId: references.contract(),
    fromDay: column.day().notNull(),
    kind: text({ enum: ["negotiated", "agreed-reduction", "equipment-increase"] }).notNull(),
    kw: integer().notNull(),
    reason: text().notNull().default(""),
  },
  (table) => [
    primaryKey({ columns: [table.contractId, table.fromDay] }),
    check("contract_powers_positive", sql`${table.kw} > 0`),
  ],
);

/** The account that a contract's direct debits are drawn on. */
export const debitAccounts = pgTable("debit_accounts", {
  contractId: references.contract().primaryKey(),
  bankCode: text().notNull(),
  branchCode: text().notNull(),
  accountType: text({ enum: ACCOUNT_TYPES }).notNull(),
  accountNumber: text().notNull(),
  holderKana: text().notNull(),
});

/** C4: the certificates that reduce a site's renewable surcharge. */
export const surchargeCertificates = pgTable(
  "surcharge_certificates",
  {
    id: column.id(),
    contractId: references.contract(),
    ratio: column.decimal().notNull(),
    notifiedOn: column.day().notNull(),
    revokedOn: column.day(),
  },
  (table) => [index().on(table.contractId)],
);

/** A metering day that the grid operator moved, for all contracts of an area that are read on `meteringDay`. */
export const meteringDayMoves = pgTable(
  "metering_day_moves",
  {
    area: text().$type<(typeof sites.$inferSelect)["area"]>().notNull(),
    meteringDay: integer().notNull(),
    month: column.month().notNull(),
    movedTo: column.day().notNull(),
  },
  (table) => [primaryKey({ columns: [table.area, table.meteringDay, table.month] })],
);

/** A period billed before the contract was moved in. Any figure may be unknown. */
export const pastPeriods = pgTable(
  "past_periods",
  {
    contractId: references.contract(),
    billMonth: column.month().notNull(),
    maxDemandKw: integer(),
    contractKw: integer(),
    kwh: integer(),
    basicUnit: column.decimal(),
    basic: column.decimal(),
    energy: column.decimal(),
    standby: column.decimal(),
  },
  (table) => [primaryKey({ columns: [table.contractId, table.billMonth] })],
);

export type Contract = typeof contracts.$inferSelect;
export type ContractPrice = typeof contractPrices.$inferSelect;
export type ContractPower = typeof contractPowers.$inferSelect;
