import { boolean, index, integer, jsonb, pgTable, primaryKey, text, uuid } from "drizzle-orm/pg-core";
import type { Text } from "@/lib/i18n/locale";
import type { Missing } from "@/lib/terms/bill/result";
import type { Doubt } from "@/lib/terms/insight/doubts";
import { column } from "../columns";
import { references } from "./contracts";

/** One pass over a month's contracts, made in chunks on the job queue. */
export const billRuns = pgTable(
  "bill_runs",
  {
    id: column.id(),
    billMonth: column.month().notNull(),
    /** `draft` only prices; `issue` issues the drafts that staff saw; `draft-and-issue` does both at once. */
    mode: text({ enum: ["draft", "issue", "draft-and-issue"] }).notNull(),
    holdsDoubted: boolean().notNull().default(false),
    /** Every bill of a run bears this date, even if the run passes midnight. */
    startedOn: column.day().notNull(),
    startedByName: text().notNull(),
    createdAt: column.createdAt(),
  },
  (table) => [index().on(table.billMonth, table.createdAt)],
);

/** A bill that was issued in spite of its doubts. */
export interface DoubtedBill {
  contractNumber: string;
  customerName: string;
  siteName: string;
  amountDueYen: number;
  doubts: Doubt[];
}

export const billRunChunks = pgTable(
  "bill_run_chunks",
  {
    runId: uuid()
      .notNull()
      .references(() => billRuns.id),
    position: integer().notNull(),
    contractIds: uuid().array().notNull(),
    state: text({ enum: ["waiting", "done", "failed"] })
      .notNull()
      .default("waiting"),
    issued: integer().notNull().default(0),
    doubted: jsonb().$type<DoubtedBill[]>().notNull().default([]),
  },
  (table) => [primaryKey({ columns: [table.runId, table.position] })],
);

/**
 * - `held`: an input is missing (C7).
 * - `early`: held only as far as its period has not ended yet.
 * - `changed`: ready, but no longer at the amount that staff saw, so the last issue passed it over.
 * - `failed`: its data could not be priced at all; the run went on without it.
 */
export const DRAFT_STATES = ["ready", "changed", "held", "early", "failed"] as const;
export type DraftState = (typeof DRAFT_STATES)[number];

/** What a bill lacks, or why else it cannot be made. */
export type DraftProblem = { missing: Missing } | { text: Text };

/** The outcome of the last pricing of each bill that is not yet issued. */
export const billDrafts = pgTable(
  "bill_drafts",
  {
    billMonth: column.month().notNull(),
    contractId: references.contract(),
    state: text({ enum: DRAFT_STATES }).notNull(),
    kwh: integer(),
    amountDueYen: column.yen(),
    problems: jsonb().$type<DraftProblem[]>().notNull(),
    /** Those that staff have not accepted. */
    doubts: jsonb().$type<Doubt[]>().notNull().default([]),
  },
  (table) => [primaryKey({ columns: [table.billMonth, table.contractId] })],
);

/** What staff decided about one draft. It outlasts drafting again. */
export const draftDecisions = pgTable(
  "draft_decisions",
  {
    contractId: references.contract(),
    billMonth: column.month().notNull(),
    /** The fingerprint of the doubts that were accepted. Null where the draft is held back. */
    accepted: text(),
    reason: text().notNull(),
  },
  (table) => [primaryKey({ columns: [table.contractId, table.billMonth] })],
);
