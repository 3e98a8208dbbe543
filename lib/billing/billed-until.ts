import { and, desc, eq } from "drizzle-orm";
import type { Database } from "@/db/database";
import { bills } from "@/db/schema/bills";
import type { Day } from "@/lib/terms/calendar";
import { isLiveMonthlyBill } from "./live-bills";

/** The last day that an issued bill of the contract covers. */
export async function billedUntil(db: Database, contractId: string): Promise<Day | undefined> {
  const [latest] = await db
    .select({ lastDay: bills.lastDay })
    .from(bills)
    .where(and(eq(bills.contractId, contractId), isLiveMonthlyBill))
    .orderBy(desc(bills.billMonth))
    .limit(1);
  return latest?.lastDay ?? undefined;
}
