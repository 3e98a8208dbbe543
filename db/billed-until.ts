import { and, desc, eq } from "drizzle-orm";
import type { Day } from "@/lib/terms/calendar";
import type { Database } from "./database";
import { isLiveMonthlyBill } from "./live-bills";
import { bills } from "./schema/bills";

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
