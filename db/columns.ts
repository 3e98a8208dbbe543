import { bigint, customType, date, numeric, text, timestamp, uuid } from "drizzle-orm/pg-core";

/** Builders of the column types that the whole schema shares. */
export const column = {
  id: () => uuid().primaryKey().defaultRandom(),
  day: () => date({ mode: "string" }),
  /** `YYYY-MM`, which sorts as text. */
  month: () => text(),
  yen: () => bigint({ mode: "number" }),
  /** Read back as its exact digits. */
  decimal: () => numeric(),
  instant: () => timestamp({ withTimezone: true }),
  createdAt: () => timestamp({ withTimezone: true }).notNull().defaultNow(),
  bytes: customType<{ data: Buffer }>({ dataType: () => "bytea" }),
};
