import { bigserial, index, jsonb, pgTable, primaryKey, text, uuid } from "drizzle-orm/pg-core";
import type { Text } from "@/lib/i18n/locale";
import { column } from "../columns";

export interface AuditChange {
  label: Text;
  before?: Text | string;
  after?: Text | string;
}

/** Append-only. A row describes itself in words, so it stays readable whatever happens to the code that wrote it. */
export const auditLog = pgTable(
  "audit_log",
  {
    id: bigserial({ mode: "number" }).primaryKey(),
    at: column.instant().notNull(),
    actorKind: text({ enum: ["staff", "customer", "system", "anonymous"] }).notNull(),
    userId: uuid(),
    actorName: text().notNull(),
    /** `subject.verb`, such as `billing.issue`. */
    action: text().notNull(),
    customerId: uuid(),
    summary: jsonb().$type<Text>().notNull(),
    changes: jsonb().$type<AuditChange[]>().notNull(),
  },
  (table) => [index().on(table.at), index().on(table.customerId, table.id)],
);

/** What a form's first submission gave, so that a repeat gives the same and does nothing. */
export const idempotencyKeys = pgTable(
  "idempotency_keys",
  {
    /** The use case and the user, so that nobody can replay another's key. */
    scope: text().notNull(),
    key: text().notNull(),
    /** Of the form that was sent, where one was. */
    digest: text(),
    result: jsonb(),
    createdAt: column.createdAt(),
  },
  (table) => [primaryKey({ columns: [table.scope, table.key] }), index().on(table.digest)],
);
