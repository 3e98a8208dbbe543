import { and, eq, type SQL, sql } from "drizzle-orm";
import type { Database } from "@/db/database";
import { requests } from "@/db/schema/requests";

/** H24: the contracts that the retailer has terminated for cause. `condition` is on their requests. */
export async function findTerminated(db: Database, condition: SQL | undefined): Promise<Set<string>> {
  const isForCause = and(eq(requests.kind, "retailer-end"), sql`${requests.details}->>'ground' = 'cause'`);
  const rows = await db
    .select({ id: requests.contractId })
    .from(requests)
    .where(and(isForCause, eq(requests.state, "approved"), condition));
  return new Set(rows.map((row) => row.id));
}
