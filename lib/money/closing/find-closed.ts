import { eq } from "drizzle-orm";
import type { Database } from "@/db/database";
import { closedMonths } from "@/db/schema/closing";
import type { Month } from "@/lib/terms/calendar";

export type ClosedMonth = typeof closedMonths.$inferSelect;

export const findClosed = async (db: Database, month: Month): Promise<ClosedMonth | undefined> =>
  (await db.select().from(closedMonths).where(eq(closedMonths.month, month)))[0];
