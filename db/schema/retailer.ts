import { sql } from "drizzle-orm";
import { boolean, check, integer, pgTable, text } from "drizzle-orm/pg-core";
import { column } from "../columns";

export const ACCOUNT_TYPES = ["ordinary", "current"] as const;

/** The one retailer that an installation serves. The row always exists; blank text is not yet set up. */
export const retailer = pgTable(
  "retailer",
  {
    id: integer().primaryKey().default(1),
    name: text().notNull().default(""),
    postalCode: text().notNull().default(""),
    address: text().notNull().default(""),
    phone: text().notNull().default(""),
    email: text().notNull().default(""),
    registrationNumber: text().notNull().default(""),
    logo: column.bytes(),
    logoType: text({ enum: ["image/png", "image/jpeg"] }),
    bankCode: text().notNull().default(""),
    bankName: text().notNull().default(""),
    bankNameKana: text().notNull().default(""),
    branchCode: text().notNull().default(""),
    branchName: text().notNull().default(""),
    branchNameKana: text().notNull().default(""),
    accountType: text({ enum: ACCOUNT_TYPES }).notNull().default("ordinary"),
    accountNumber: text().notNull().default(""),
    accountHolderKana: text().notNull().default(""),
    /** The bank's code for the retailer in direct-debit files. */
    consignorCode: text().notNull().default(""),
    dueRule: text({ enum: ["daysAfterIssue", "dayOfNextMonth"] })
      .notNull()
      .default("daysAfterIssue"),
    dueRuleValue: integer().notNull().default(30),
    /** C3: for metering day 1, apply the surcharge and the fuel adjustment one month later. */
    delaysRatesForDayOne: boolean().notNull().default(false),
    /** Staff who come through the identity provider are not asked for the portal's own second factor. */
    leavesSecondFactorToProvider: boolean().notNull().default(false),
    isDemo: boolean().notNull().default(false),
  },
  (table) => [check("retailer_single_row", sql`${table.id} = 1`)],
);

export type Retailer = typeof retailer.$inferSelect;
