import { date, pgTable, text } from "drizzle-orm/pg-core";

export const generatedSecrets = pgTable("generated_secrets", {
  purpose: text().primaryKey(),
  secret: text().notNull(),
});

/** The last business day for which each daily job was queued. */
export const dailyRuns = pgTable("daily_runs", {
  job: text().primaryKey(),
  day: date().notNull(),
});
