import { sql } from "drizzle-orm";
import { check, index, integer, jsonb, pgTable, primaryKey, text } from "drizzle-orm/pg-core";
import { BACKUP_CONDITIONS, type BackupSupply, type ReserveSupply } from "@/lib/terms/high-voltage/contract";
import { column } from "../columns";
import { references } from "./contracts";

/** H11, from a day on. No terms means that the reserve supply has ended. */
export const reserveSupplies = pgTable(
  "reserve_supplies",
  { contractId: references.contract(), fromDay: column.day().notNull(), terms: jsonb().$type<ReserveSupply>() },
  (table) => [primaryKey({ columns: [table.contractId, table.fromDay] })],
);

/** H12, likewise. */
export const backupSupplies = pgTable(
  "backup_supplies",
  { contractId: references.contract(), fromDay: column.day().notNull(), terms: jsonb().$type<BackupSupply>() },
  (table) => [primaryKey({ columns: [table.contractId, table.fromDay] })],
);

/** A time for which the customer notified the use of backup supply. */
export const backupWindows = pgTable(
  "backup_windows",
  {
    id: column.id(),
    serial: integer().generatedByDefaultAsIdentity(),
    contractId: references.contract(),
    /** Japanese clock times as `YYYY-MM-DDTHH:MM`; the end is not included. */
    startsAt: text().notNull(),
    endsAt: text().notNull(),
    condition: text({ enum: BACKUP_CONDITIONS }).notNull(),
    note: text().notNull().default(""),
    notifiedOn: column.day().notNull(),
    withdrawnOn: column.day(),
  },
  (table) => [
    index().on(table.contractId, table.startsAt),
    check("backup_windows_in_order", sql`${table.startsAt} < ${table.endsAt}`),
  ],
);

/** The customer's plan for inspecting its own generators. It prices nothing: only a window does. */
export const plannedInspections = pgTable(
  "planned_inspections",
  {
    id: column.id(),
    contractId: references.contract(),
    firstDay: column.day().notNull(),
    lastDay: column.day().notNull(),
    note: text().notNull().default(""),
    notifiedOn: column.day().notNull(),
    withdrawnOn: column.day(),
  },
  (table) => [
    index().on(table.contractId),
    check("planned_inspections_in_order", sql`${table.firstDay} <= ${table.lastDay}`),
  ],
);

export type BackupWindowRow = typeof backupWindows.$inferSelect;
export type PlannedInspection = typeof plannedInspections.$inferSelect;
