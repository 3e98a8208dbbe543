import { isAnyOf } from "@/db/bulk";
import type { Database } from "@/db/database";
import { contracts } from "@/db/schema/contracts";
import { successions } from "@/db/schema/low-voltage";
import { lockCustomers } from "@/lib/platform/use-case/lock-customers";
import { known } from "@/lib/terms/known";
import { loadSupplies, type Supply } from "./load-supplies";

/** L8: for each of these contracts that has changed hands, the contract of its present holder. */
export async function loadSuccessors(db: Database, contractIds: readonly string[]): Promise<Map<string, Supply>> {
  if (contractIds.length === 0) return new Map();
  const rows = await db.select().from(successions).where(isAnyOf(successions.contractId, contractIds));
  if (rows.length === 0) return new Map();
  const nextIds = rows.map((row) => row.successorId);
  const next = new Map((await loadSupplies(db, nextIds)).map((supply) => [supply.contract.id, supply]));
  const later = await loadSuccessors(db, nextIds);
  return new Map(rows.map((row) => [row.contractId, later.get(row.successorId) ?? known(next.get(row.successorId))]));
}

/** The lock for a correction, which also moves the money of whoever has taken these contracts over. */
export async function lockHolders(db: Database, contractIds: readonly string[]): Promise<void> {
  const own = await db.select({ id: contracts.customerId }).from(contracts).where(isAnyOf(contracts.id, contractIds));
  const present = [...(await loadSuccessors(db, contractIds)).values()].map((supply) => supply.customer);
  await lockCustomers(
    db,
    [...own, ...present].map((customer) => customer.id),
  );
}
