import { sql } from "drizzle-orm";
import { index, integer, pgSequence, pgTable, primaryKey, text, uniqueIndex, uuid } from "drizzle-orm/pg-core";
import { column } from "../columns";
import { bills } from "./bills";
import { references } from "./contracts";
import { customers, sites } from "./customers";

export const paperOrderNumbers = pgSequence("paper_order_numbers");

/** H16. An order for several sites is a row for each, under one reference. */
export const paperOrders = pgTable(
  "paper_orders",
  {
    id: column.id(),
    reference: text().notNull(),
    kind: text({ enum: ["standing", "copy"] }).notNull(),
    customerId: uuid()
      .notNull()
      .references(() => customers.id),
    siteId: uuid()
      .notNull()
      .references(() => sites.id),
    contractId: references.contract(),
    /** For each copy, with tax, as the customer was told. */
    feeYen: column.yen().notNull(),
    orderedOn: column.day().notNull(),
    stoppedOn: column.day(),
    createdAt: column.createdAt(),
  },
  (table) => [
    uniqueIndex("paper_orders_one_standing")
      .on(table.contractId)
      .where(sql`${table.kind} = 'standing' and ${table.stoppedOn} is null`),
    index().on(table.customerId),
    index().on(table.reference),
  ],
);

/** The paper bills that staff print and post together. */
export const paperBatches = pgTable("paper_batches", {
  id: column.id(),
  number: integer().notNull().unique(),
  bills: integer().notNull(),
  madeOn: column.day().notNull(),
  postedOn: column.day(),
});

/** A few of a batch's bills, drawn by one job. */
export const paperBatchChunks = pgTable(
  "paper_batch_parts",
  {
    batchId: uuid()
      .notNull()
      .references(() => paperBatches.id),
    position: integer().notNull(),
    bills: integer().notNull(),
    state: text({ enum: ["waiting", "done", "failed"] })
      .notNull()
      .default("waiting"),
    pdf: column.bytes(),
  },
  (table) => [primaryKey({ columns: [table.batchId, table.position] })],
);

/** One bill to be put in one envelope. */
export const paperMailings = pgTable(
  "paper_mailings",
  {
    id: column.id(),
    orderId: uuid()
      .notNull()
      .references(() => paperOrders.id),
    billId: uuid()
      .notNull()
      .references(() => bills.id),
    /** What this copy cost: nothing for a correction that follows a printed bill. */
    feeYen: column.yen().notNull(),
    queuedOn: column.day().notNull(),
    /** Null while it waits to be printed. */
    batchId: uuid().references(() => paperBatches.id),
    position: integer(),
    createdAt: column.createdAt(),
  },
  (table) => [index().on(table.batchId, table.position), index().on(table.billId), index().on(table.orderId)],
);

export type PaperOrder = typeof paperOrders.$inferSelect;
export type PaperBatch = typeof paperBatches.$inferSelect;
