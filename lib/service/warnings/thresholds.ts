import { isAnyOf } from "@/db/bulk";
import type { Database } from "@/db/database";
import { demandThresholds } from "@/db/schema/warnings";

export interface Thresholds {
  /** What is set for a site, or with null for all sites: a percentage, null for none, undefined if nothing is. */
  own(customerId: string, siteId: string | null): number | null | undefined;
  inForce(customerId: string, siteId: string): number | null;
}

/** The caller checks the actor. */
export async function loadThresholds(db: Database, customerIds: readonly string[]): Promise<Thresholds> {
  const rows = await db.select().from(demandThresholds).where(isAnyOf(demandThresholds.customerId, customerIds));
  const percents = new Map(rows.map((row) => [`${row.customerId} ${row.siteId}`, row.percent]));
  const own: Thresholds["own"] = (customerId, siteId) => percents.get(`${customerId} ${siteId}`);
  return {
    own,
    inForce(customerId, siteId) {
      const percent = own(customerId, siteId);
      return percent === undefined ? (own(customerId, null) ?? null) : percent;
    },
  };
}
