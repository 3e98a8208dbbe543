import { and, count, desc, eq, lte, sql } from "drizzle-orm";
import { notEndedBefore } from "@/db/not-ended";
import { contracts } from "@/db/schema/contracts";
import { contractMenus, type Agency } from "@/db/schema/low-voltage";
import { adjustmentUnits } from "@/db/schema/rates";
import type { Context } from "@/lib/platform/use-case/context";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { loadAgency, loadCatalogue, type Catalogue } from "./catalogue";

export interface MenusView extends Catalogue {
  agency?: Agency;
  /** The latest, newest first. */
  adjustments: (typeof adjustmentUnits.$inferSelect)[];
  /** The contracts that have a menu today, or start with it later. */
  contractsOn(menuId: string): number;
}

const MONTHS_SHOWN = 6;

export async function viewMenus(context: Context): Promise<MenusView> {
  requireStaff(context);
  const { db, today } = context;
  const current = db
    .selectDistinctOn([contractMenus.contractId], { menuId: contractMenus.menuId })
    .from(contractMenus)
    .innerJoin(contracts, eq(contracts.id, contractMenus.contractId))
    .where(
      and(lte(contractMenus.fromDay, sql`greatest(${today}::date, ${contracts.supplyStart})`), notEndedBefore(today)),
    )
    .orderBy(contractMenus.contractId, desc(contractMenus.fromDay))
    .as("current");
  const counts = await db.select({ menuId: current.menuId, total: count() }).from(current).groupBy(current.menuId);
  return {
    ...(await loadCatalogue(db)),
    agency: await loadAgency(db),
    adjustments: await db.select().from(adjustmentUnits).orderBy(desc(adjustmentUnits.billMonth)).limit(MONTHS_SHOWN),
    contractsOn: (menuId) => counts.find((row) => row.menuId === menuId)?.total ?? 0,
  };
}
