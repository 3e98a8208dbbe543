import { sql } from "drizzle-orm";
import { check, index, jsonb, pgTable, text, unique, uuid } from "drizzle-orm/pg-core";
import { AREAS } from "@/lib/terms/areas";
import { column } from "../columns";

export const customers = pgTable("customers", {
  id: column.id(),
  /** お客さま番号 */
  number: text().notNull().unique(),
  name: text().notNull(),
  nameKana: text().notNull().default(""),
  postalCode: text().notNull().default(""),
  address: text().notNull().default(""),
  /** The department or person that paper is addressed to. */
  attention: text().notNull().default(""),
  phone: text().notNull().default(""),
  /** 振込依頼人コード, by which the bank's file names a payer. */
  payerCode: text().unique(),
  /** One a line, for searching. A trigger adds to them on each change of name. */
  formerNames: text().notNull().default(""),
  /** Merged into another, or entered by mistake. The row stays for the audit log and voided bills, and no list shows it. */
  removedOn: column.day(),
  /** 法人番号, or for a business that has none its registration number with the T. E-invoices are addressed to it. */
  corporateNumber: text(),
  createdAt: column.createdAt(),
});

export interface PostalAddress {
  postalCode: string;
  address: string;
  attention: string;
}

/** A supply point can pass from one customer to the next, so its readings are a customer's only while supplied. */
export const sites = pgTable(
  "sites",
  {
    id: column.id(),
    customerId: uuid()
      .notNull()
      .references(() => customers.id),
    name: text().notNull(),
    address: text().notNull().default(""),
    supplyPoint: text().notNull(),
    area: text({ enum: AREAS }).notNull(),
    /** Where this site's bills go, if not to the customer's own address. */
    billingAddress: jsonb().$type<PostalAddress>(),
    createdAt: column.createdAt(),
  },
  (table) => [
    unique().on(table.customerId, table.supplyPoint),
    index().on(table.supplyPoint),
    check("sites_supply_point_digits", sql`${table.supplyPoint} ~ '^0[1-9][0-9]{20}$'`),
  ],
);

export type Customer = typeof customers.$inferSelect;
export type Site = typeof sites.$inferSelect;
