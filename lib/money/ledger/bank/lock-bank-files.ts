import { sql } from "drizzle-orm";
import type { Database } from "@/db/database";

/** For the bank's records, which can belong to no customer yet. Take it before any customer's lock. */
export async function lockBankFiles(db: Database): Promise<void> {
  await db.execute(sql`select pg_advisory_xact_lock(hashtext('bank files'))`);
}
