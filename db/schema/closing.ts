import { jsonb, pgTable, primaryKey, text, uuid } from "drizzle-orm/pg-core";
import { column } from "@/db/columns";
import type { Area, Voltage } from "@/lib/terms/areas";
import type { AmountKey } from "@/lib/terms/bill/result";
import { customers } from "./customers";

export const MOVEMENT_COLUMNS = ["opening", "billed", "received", "adjusted", "closing"] as const;

/** One customer's month. Each balance is what it owes, installments to come included, less its credit. */
export type Receivable = Record<"customerId" | "number" | "name", string> &
  Record<(typeof MOVEMENT_COLUMNS)[number], number> &
  /** The closing balance by age. Credit is negative. */
  Record<"notDue" | "upTo30" | "upTo60" | "upTo90" | "older" | "credit" | "deposit", number>;

/** One area's sales at one voltage. Items include tax, and add up to `salesYen + taxYen`. */
export interface Sales {
  area: Area;
  voltage: Voltage;
  kwh: number;
  salesYen: number;
  taxYen: number;
  items: Partial<Record<SalesItem, number>>;
}
export type SalesItem = AmountKey | "surcharge" | "fees" | "rounding";

/** C11: a trigger refuses any ledger entry up to the end of the latest of these. Their figures are kept as they were. */
export const closedMonths = pgTable("closed_months", {
  month: column.month().primaryKey(),
  closedOn: column.day().notNull(),
  closedByName: text().notNull(),
  sales: jsonb().$type<Sales[]>().notNull(),
  journalNames: jsonb().$type<Record<string, string>>().notNull(),
});

export const closedReceivables = pgTable(
  "closed_receivables",
  {
    month: column
      .month()
      .notNull()
      .references(() => closedMonths.month, { onDelete: "cascade" }),
    customerId: uuid()
      .notNull()
      .references(() => customers.id),
    figures: jsonb().$type<Receivable>().notNull(),
  },
  (table) => [primaryKey({ columns: [table.month, table.customerId] })],
);

/** The account names and tax words of a journal's reader: a customer by its id, or "retailer". */
export const journalSettings = pgTable("journal_settings", {
  owner: text().primaryKey(),
  names: jsonb().$type<Record<string, string>>().notNull(),
});
