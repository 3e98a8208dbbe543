import { and, between, sql } from "drizzle-orm";
import { isAnyOf } from "@/db/bulk";
import type { Database } from "@/db/database";
import { isLiveMonthlyBill } from "@/db/live-bills";
import { bills } from "@/db/schema/bills";
import { pastPeriods } from "@/db/schema/contracts";
import type { Month } from "@/lib/terms/calendar";
import { contractIdsOf, type Supply } from "./load-supplies";

export type KwByContract = Map<string, Record<Month, number>>;

/** A figure of each contract's past bill months, both ends included. The caller checks the actor. */
export async function loadKwByMonth(
  db: Database,
  supplies: readonly Supply[],
  figure: "contractKw" | "maxDemandKw",
  { from, to }: { from: Month; to: Month },
): Promise<KwByContract> {
  const byContract: KwByContract = new Map();
  // Issued bills come last, so that they win over figures that were moved in.
  for (const table of [pastPeriods, bills]) {
    const rows = await db
      .select({
        contractId: table.contractId,
        kw: sql<Record<Month, number>>`json_strip_nulls(json_object_agg(${table.billMonth}, ${table[figure]}))`,
      })
      .from(table)
      .where(
        and(
          isAnyOf(table.contractId, contractIdsOf(supplies)),
          between(table.billMonth, from, to),
          table === bills ? isLiveMonthlyBill : undefined,
        ),
      )
      .groupBy(table.contractId);
    for (const { contractId, kw } of rows)
      byContract.set(contractId, Object.assign(byContract.get(contractId) ?? kw, kw));
  }
  return byContract;
}
