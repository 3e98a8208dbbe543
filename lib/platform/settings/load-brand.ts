import { sql } from "drizzle-orm";
import type { Database } from "@/db/database";
import { retailer, type Retailer } from "@/db/schema/retailer";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";

export interface Brand extends Pick<Retailer, "name" | "phone" | "email" | "isDemo"> {
  /** Changes with the logo, and is null without one. */
  logoVersion: string | null;
}

/** What every page shows of the retailer, to anyone. */
export async function loadBrand(db: Database): Promise<Brand> {
  const { name, phone, email, isDemo, logo } = retailer;
  return firstOrNotFound(
    await db.select({ name, phone, email, isDemo, logoVersion: sql<string | null>`md5(${logo})` }).from(retailer),
  );
}
