import { sql } from "drizzle-orm";
import { boolean, check, index, integer, jsonb, pgTable, primaryKey, text, uuid } from "drizzle-orm/pg-core";
import { SIZE_UNITS, type Menu } from "@/lib/terms/low-voltage/contract";
import { GAS_KINDS } from "@/lib/terms/low-voltage/payments";
import { column } from "../columns";
import { bills } from "./bills";
import { PAYMENT_METHODS, references } from "./contracts";

/** The licensed retailer for which the seller acts as agent. No row until staff name it. */
export const agency = pgTable(
  "agency",
  { id: integer().primaryKey().default(1), name: text().notNull(), licenceNumber: text().notNull() },
  (table) => [check("agency_single_row", sql`${table.id} = 1`)],
);

export const menus = pgTable("menus", {
  id: column.id(),
  name: text().notNull().unique(),
  description: text().notNull().default(""),
  sizeUnit: text({ enum: SIZE_UNITS }).notNull(),
  /** Customers can no longer choose it. Contracts that have it keep it. */
  isClosed: boolean().notNull().default(false),
  createdAt: column.createdAt(),
});

const menuId = (): ReturnType<typeof references.contract> =>
  uuid()
    .notNull()
    .references(() => menus.id);

export type EnergyPrices = Pick<Menu, "tiers" | "timeBands">;

/** L9: a row serves each contract from its first metering day on or after `fromDay`. */
export const menuPrices = pgTable(
  "menu_prices",
  {
    menuId: menuId(),
    fromDay: column.day().notNull(),
    basicUnit: column.decimal().notNull(),
    energy: jsonb().$type<EnergyPrices>().notNull(),
    /** The table of its monthly adjustment. Null is the common one. */
    unitTable: text(),
    reason: text().notNull().default(""),
  },
  (table) => [primaryKey({ columns: [table.menuId, table.fromDay] })],
);

export const EXTRA_KINDS = ["percentOff", "yenOff", "option"] as const;
export type ExtraKind = (typeof EXTRA_KINDS)[number];

/** Add-on discounts and option fees. An amount never changes: staff close the one and define another. */
export const extras = pgTable("extras", {
  id: column.id(),
  name: text().notNull().unique(),
  kind: text({ enum: EXTRA_KINDS }).notNull(),
  /** Percent or yen a month, as `kind` says. */
  amount: column.decimal().notNull(),
  /** 合算メニュー: it applies only to bills that are paid together with gas. */
  needsGas: boolean().notNull().default(false),
  isClosed: boolean().notNull().default(false),
  createdAt: column.createdAt(),
});

/** A contract's menu and size from a day on, which may lie within a period (L7). */
export const contractMenus = pgTable(
  "contract_menus",
  {
    contractId: references.contract(),
    fromDay: column.day().notNull(),
    menuId: menuId(),
    size: column.decimal().notNull(),
    reason: text().notNull().default(""),
  },
  (table) => [
    primaryKey({ columns: [table.contractId, table.fromDay] }),
    index().on(table.menuId),
    check("contract_menus_positive", sql`${table.size} > 0`),
  ],
);

/** Both bill months count. */
export const contractExtras = pgTable(
  "contract_extras",
  {
    contractId: references.contract(),
    extraId: uuid()
      .notNull()
      .references(() => extras.id),
    fromMonth: column.month().notNull(),
    toMonth: column.month(),
  },
  (table) => [primaryKey({ columns: [table.contractId, table.extraId, table.fromMonth] })],
);

/** L7: the contracts whose meter records no half hours. */
export const monthlyMeters = pgTable("monthly_meters", { contractId: references.contract().primaryKey() });

export const monthlyReadings = pgTable(
  "monthly_readings",
  {
    contractId: references.contract(),
    billMonth: column.month().notNull(),
    /** Null where half hours give the use, and only the reading day is recorded (L5). */
    kwh: column.decimal(),
    readingDay: column.day(),
    /** C7: set where the value was agreed and not read. */
    agreedReason: text(),
  },
  (table) => [primaryKey({ columns: [table.contractId, table.billMonth] })],
);

/** L6: the gas contract with which electricity is paid, over these bill months. */
export const gasContracts = pgTable("gas_contracts", {
  contractId: references.contract().primaryKey(),
  gasNumber: text().notNull().unique(),
  kind: text({ enum: GAS_KINDS }).notNull(),
  paymentMethod: text({ enum: PAYMENT_METHODS }).notNull(),
  fromMonth: column.month().notNull(),
  toMonth: column.month(),
});

export const gasAmounts = pgTable(
  "gas_amounts",
  {
    contractId: references.contract(),
    /** The month in which the gas bill's obligation arises. */
    month: column.month().notNull(),
    amountYen: column.yen().notNull(),
    lateSurchargeYen: column.yen().notNull(),
    dueOn: column.day().notNull(),
    /** The bill that first carried it. */
    billId: uuid().references(() => bills.id),
  },
  (table) => [primaryKey({ columns: [table.contractId, table.month] })],
);

/** L8: a contract that went on under a new holder, as `successorId`. */
export const successions = pgTable("successions", {
  contractId: references.contract().primaryKey(),
  successorId: references.contract().unique(),
});

export type Agency = Omit<typeof agency.$inferSelect, "id">;
export type MenuRow = typeof menus.$inferSelect;
export type MenuPrice = typeof menuPrices.$inferSelect;
export type Extra = typeof extras.$inferSelect;
export type ContractMenu = typeof contractMenus.$inferSelect;
export type ContractExtra = typeof contractExtras.$inferSelect;
export type MonthlyReading = typeof monthlyReadings.$inferSelect;
export type GasContract = typeof gasContracts.$inferSelect;
export type GasAmount = typeof gasAmounts.$inferSelect;
