import type { Database } from "@/db/database";
import { retailer, type Retailer } from "@/db/schema/retailer";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";

export async function loadRetailer(db: Database): Promise<Retailer> {
  return firstOrNotFound(await db.select().from(retailer));
}
