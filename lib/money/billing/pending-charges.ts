import { and, isNull, lte, or, sql } from "drizzle-orm";
import { insertMany } from "@/db/bulk";
import type { Database } from "@/db/database";
import { pendingCharges } from "@/db/schema/bills";
import { loadByContract } from "@/lib/supply/contracts/load-by-contract";
import type { Supply } from "@/lib/supply/contracts/load-supplies";
import type { Month } from "@/lib/terms/calendar";

export type PendingCharge = typeof pendingCharges.$inferSelect;
export type NewCharge = Pick<PendingCharge, "contractId" | "source" | "charge"> & { fromBillMonth?: Month };

/**
 * Puts charges on their contracts' next bills, or after a contract's end on a bill of their own. A `source` that is
 * already there is left as it is. The caller holds the customers' lock.
 */
export function addPendingCharges(db: Database, charges: readonly NewCharge[]): Promise<void> {
  const rows = charges.map((charge) => ({ ...charge, fromBillMonth: charge.fromBillMonth ?? null }));
  return insertMany(db, pendingCharges, rows, sql`on conflict (source) do nothing`);
}

export function loadWaitingCharges(
  db: Database,
  supplies: readonly Supply[],
  billMonth: Month,
): Promise<(supply: Supply) => PendingCharge[]> {
  return loadByContract(db, pendingCharges, supplies, {
    where: and(
      isNull(pendingCharges.billId),
      or(isNull(pendingCharges.fromBillMonth), lte(pendingCharges.fromBillMonth, billMonth)),
    ),
    orderBy: pendingCharges.createdAt,
  });
}

export async function markChargesBilled(
  db: Database,
  billed: readonly { chargeId: string; billId: string }[],
): Promise<void> {
  if (billed.length === 0) return;
  await db.execute(sql`
    update ${pendingCharges} set bill_id = billed."billId"
    from json_to_recordset(${JSON.stringify(billed)}) as billed("chargeId" uuid, "billId" uuid)
    where id = billed."chargeId"`);
}
