import { and, desc, eq, isNotNull } from "drizzle-orm";
import type { Database } from "@/db/database";
import { isLiveMonthlyBill } from "@/db/live-bills";
import { bills } from "@/db/schema/bills";
import { pastPeriods } from "@/db/schema/contracts";
import type { Supply } from "@/lib/supply/contracts/load-supplies";
import type { Month } from "@/lib/terms/calendar";

export interface MonthDemand {
  billMonth: Month;
  contractKw: number | null;
  maxDemandKw: number | null;
}

const MONTHS = 24;

/** The latest two years of a high-voltage contract, oldest first. The caller checks the actor. */
export async function loadDemand(db: Database, { contract }: Supply): Promise<MonthDemand[]> {
  const byMonth = new Map<Month, MonthDemand>();
  // Issued bills come last, so that they win over figures that were moved in.
  for (const table of [pastPeriods, bills]) {
    const rows = await db
      .select({ billMonth: table.billMonth, contractKw: table.contractKw, maxDemandKw: table.maxDemandKw })
      .from(table)
      .where(
        and(
          eq(table.contractId, contract.id),
          isNotNull(table.maxDemandKw),
          table === bills ? isLiveMonthlyBill : undefined,
        ),
      )
      .orderBy(desc(table.billMonth))
      .limit(MONTHS);
    for (const row of rows) byMonth.set(row.billMonth, row);
  }
  return [...byMonth.values()].sort((a, b) => a.billMonth.localeCompare(b.billMonth)).slice(-MONTHS);
}
