import { bigint, index, integer, jsonb, pgTable, primaryKey, text, uuid } from "drizzle-orm/pg-core";
import { column } from "../columns";
import type { DraftProblem } from "./bill-runs";
import { bills } from "./bills";
import { references } from "./contracts";

/** A pass over issued bills that prices them afresh, to find those that differ or to correct those found. */
export const correctionRuns = pgTable("correction_runs", {
  id: column.id(),
  /** `recheck` is a search that a change of data started. */
  mode: text({ enum: ["find", "recheck", "issue"] }).notNull(),
  fromBillMonth: column.month().notNull(),
  keyword: text().notNull().default(""),
  reason: text().notNull().default(""),
  createdAt: column.createdAt(),
});

export const correctionChunks = pgTable(
  "correction_chunks",
  {
    runId: uuid()
      .notNull()
      .references(() => correctionRuns.id),
    position: integer().notNull(),
    contractIds: jsonb().$type<string[]>().notNull(),
    state: text({ enum: ["waiting", "done", "failed"] })
      .notNull()
      .default("waiting"),
    issued: integer().notNull().default(0),
  },
  (table) => [primaryKey({ columns: [table.runId, table.position] })],
);

/** An issued bill that today's readings, rates and contract would price otherwise, or could not price. */
export const correctionDrafts = pgTable(
  "correction_drafts",
  {
    billId: uuid()
      .primaryKey()
      .references(() => bills.id),
    contractId: references.contract(),
    /** Null where it cannot be priced. */
    amountDueYen: column.yen(),
    problems: jsonb().$type<DraftProblem[]>().notNull(),
  },
  (table) => [index().on(table.contractId)],
);

/** A difference that an approver chose to leave. It stays off the list while the bill would come to this amount. */
export const dismissedCorrections = pgTable(
  "dismissed_corrections",
  {
    billId: uuid()
      .primaryKey()
      .references(() => bills.id),
    contractId: references.contract(),
    amountDueYen: column.yen(),
  },
  (table) => [index().on(table.contractId)],
);

/** C10: a bill that is superseded by no other. */
export const voidedBills = pgTable("voided_bills", {
  billId: uuid()
    .primaryKey()
    .references(() => bills.id),
  reason: text().notNull(),
});

/** C10: a ledger entry that a later one has undone. */
export const undoneEntries = pgTable("undone_entries", {
  entryId: bigint({ mode: "number" }).primaryKey(),
  reason: text().notNull(),
});
