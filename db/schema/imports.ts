import { bigint, index, integer, jsonb, pgTable, primaryKey, text, uuid } from "drizzle-orm/pg-core";
import type { Choices } from "@/lib/formats/files/findings";
import type { Text } from "@/lib/i18n/locale";
import { column } from "../columns";

/**
 * checking → ready → storing → stored. A file that holds nothing new ends as `unchanged`. A `refused` one can be
 * checked again until it is `discarded`.
 */
export const IMPORT_STATUSES = [
  "checking",
  "ready",
  "storing",
  "stored",
  "unchanged",
  "refused",
  "discarded",
  "undone",
] as const;
export type ImportStatus = (typeof IMPORT_STATUSES)[number];

export const imports = pgTable(
  "imports",
  {
    id: column.id(),
    number: integer().notNull().generatedAlwaysAsIdentity(),
    kind: text().notNull(),
    fileName: text().notNull(),
    sizeBytes: bigint({ mode: "number" }).notNull(),
    /** As they were typed. */
    options: jsonb().$type<Record<string, string>>().notNull(),
    /** What the file itself offers for an option, such as its columns. */
    choices: jsonb().$type<Choices>().notNull().default({}),
    status: text({ enum: IMPORT_STATUSES }).notNull(),
    percentDone: integer().notNull().default(0),
    /** Who last asked for work on it: the job runs with their rights and in their name. */
    actor: jsonb().notNull(),
    /** Blank for the command line. */
    uploadedBy: text().notNull(),
    report: jsonb(),
    problems: jsonb().$type<Text[]>().notNull().default([]),
    createdAt: column.instant().notNull(),
    storedAt: column.instant(),
  },
  (table) => [index().on(table.number), index().on(table.status)],
);

/** An uploaded file, until it is stored or discarded. In the database, so that any worker can read it. */
export const importChunks = pgTable(
  "import_chunks",
  {
    importId: uuid()
      .notNull()
      .references(() => imports.id, { onDelete: "cascade" }),
    position: integer().notNull(),
    deflated: column.bytes().notNull(),
  },
  (table) => [primaryKey({ columns: [table.importId, table.position] })],
);

/** What is left of a large file once it has been read and its bulk staged, until it is stored or discarded. */
export const importStages = pgTable("import_stages", {
  /** The import's own. */
  id: uuid().primaryKey(),
  found: jsonb().notNull(),
  warnings: jsonb().$type<Text[]>().notNull(),
  parts: integer().notNull(),
  comparedParts: integer().array().notNull().default([]),
});

export type ImportRow = typeof imports.$inferSelect;
