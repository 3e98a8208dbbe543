import { and, type SQL } from "drizzle-orm";
import type { PgColumn, PgTable } from "drizzle-orm/pg-core";
import { isAnyOf } from "@/db/bulk";
import type { Database } from "@/db/database";
import { groupBy } from "@/lib/platform/use-case/group-by";
import { contractIdsOf, type Supply } from "./load-supplies";

/** A table's rows for many contracts in one query, and the way to each contract's own. */
export async function loadByContract<Table extends PgTable & { contractId: PgColumn }>(
  db: Database,
  table: Table,
  supplies: readonly Supply[],
  { where, orderBy }: { where?: SQL; orderBy?: PgColumn } = {},
): Promise<(supply: Supply) => Table["$inferSelect"][]> {
  if (supplies.length === 0) return () => [];
  const rows: Table["$inferSelect"][] = await db
    .select()
    .from(table as PgTable)
    .where(and(isAnyOf(table.contractId, contractIdsOf(supplies)), where))
    .orderBy(orderBy ?? table.contractId);
  const byContract = groupBy(rows, (row) => row.contractId);
  return (supply) => byContract.get(supply.contract.id) ?? [];
}
