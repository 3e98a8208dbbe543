import { boolean, index, integer, jsonb, pgTable, primaryKey, text, uuid } from "drizzle-orm/pg-core";
import { column } from "@/db/columns";
import { bills } from "./bills";
import { customers } from "./customers";
import { paperBatches } from "./paper";

export const REMINDER_STEPS = ["reminder", "demand", "final"] as const;
export type ReminderStep = (typeof REMINDER_STEPS)[number];

/** The days after the due date at which each step is taken. With no row, there is only the first, at its usual days. */
export const reminderSteps = pgTable("reminder_steps", {
  step: text({ enum: REMINDER_STEPS }).primaryKey(),
  days: integer().notNull(),
  /** It is also posted to a customer that has users. */
  isAlwaysLetter: boolean().notNull(),
});

/** A bill as a reminder stated it. */
export type RemindedBill = Record<"id" | "number" | "siteId" | "siteName" | "billMonth" | "dueOn", string> &
  Record<"overdueYen" | "interestYen", number>;

export const reminders = pgTable(
  "reminders",
  {
    id: column.id(),
    customerId: uuid()
      .notNull()
      .references(() => customers.id),
    step: text({ enum: REMINDER_STEPS }).notNull(),
    day: column.day().notNull(),
    payBy: column.day(),
    bills: jsonb().$type<RemindedBill[]>().notNull(),
    /** Its letter waits for a batch, or is in one. */
    isLetter: boolean().notNull(),
    batchId: uuid().references(() => paperBatches.id),
    /** The chunk of that batch. */
    chunk: integer(),
  },
  (table) => [index().on(table.customerId), index().on(table.batchId)],
);

/** The steps that a bill has been through. They follow it into a correction. */
export const remindedBills = pgTable(
  "reminded_bills",
  {
    billId: uuid()
      .notNull()
      .references(() => bills.id),
    step: text({ enum: REMINDER_STEPS }).notNull(),
    day: column.day().notNull(),
  },
  (table) => [primaryKey({ columns: [table.billId, table.step] })],
);

export const COLLECTION_NOTES = ["call", "promise", "pause", "resume"] as const;

export const collectionNotes = pgTable(
  "collection_notes",
  {
    id: column.id(),
    customerId: uuid()
      .notNull()
      .references(() => customers.id),
    kind: text({ enum: COLLECTION_NOTES }).notNull(),
    day: column.day().notNull(),
    /** Of a promise or a pause: no reminder goes out through this day, unless a later note says otherwise. */
    until: column.day(),
    text: text().notNull(),
    byName: text().notNull(),
    createdAt: column.createdAt(),
  },
  (table) => [index().on(table.customerId)],
);
