import { randomUUID } from "node:crypto";
import { and, eq, isNull, like, max } from "drizzle-orm";
import { isAnyOf } from "@/db/bulk";
import type { Database } from "@/db/database";
import { isLiveMonthlyBill } from "@/db/live-bills";
import { bills, pendingCharges } from "@/db/schema/bills";
import { installmentPlans, type Plan } from "@/db/schema/installments";
import { addPendingCharges } from "@/lib/money/billing/pending-charges";
import { loadByContract } from "@/lib/supply/contracts/load-by-contract";
import { contractIdsOf, type Supply } from "@/lib/supply/contracts/load-supplies";
import type { Month } from "@/lib/terms/calendar";
import { nextInstallment } from "@/lib/terms/high-voltage/installments";
import { billedPeriod, billMonthOf } from "@/lib/terms/metering-period";
import { isRunning } from "./add-installments";

const SOURCE = "installment-balance:";

/** A contract's plans with parts still to bill, oldest first. The caller checks the actor. */
export const loadRunningPlans = (db: Database, contractId: string): Promise<Plan[]> =>
  db
    .select()
    .from(installmentPlans)
    .where(and(eq(installmentPlans.contractId, contractId), isRunning))
    .orderBy(installmentPlans.originMonth);

async function dropWaitingBalances(db: Database, contractIds: readonly string[]): Promise<void> {
  await db
    .delete(pendingCharges)
    .where(
      and(
        isAnyOf(pendingCharges.contractId, contractIds),
        isNull(pendingCharges.billId),
        like(pendingCharges.source, `${SOURCE}%`),
      ),
    );
}

function hasNoBillToCome({ contract, dates }: Supply, lastBilled: Month | null | undefined): boolean {
  if (!dates.lastSupplyDay) return false;
  const finalMonth = billMonthOf(dates, dates.lastSupplyDay);
  return (
    !billedPeriod(dates, finalMonth) || finalMonth < (contract.firstBillMonth ?? "") || finalMonth <= (lastBilled ?? "")
  );
}

/**
 * H15: where a contract's final bill is already out, its plans' balances wait as charges for a bill of their own.
 * Call it after a contract's last day changes; a daily job does too. The caller holds the customers' lock.
 */
export async function queueInstallmentBalances(db: Database, supplies: readonly Supply[]): Promise<void> {
  if (supplies.length === 0) return;
  const plansOf = await loadByContract(db, installmentPlans, supplies, { where: isRunning });
  await dropWaitingBalances(db, contractIdsOf(supplies));
  const ended = supplies.filter((supply) => supply.dates.lastSupplyDay && plansOf(supply).length > 0);
  if (ended.length === 0) return;
  const billed = await db
    .select({ contractId: bills.contractId, month: max(bills.billMonth) })
    .from(bills)
    .where(and(isAnyOf(bills.contractId, contractIdsOf(ended)), isLiveMonthlyBill))
    .groupBy(bills.contractId);
  const lastBilled = new Map(billed.map((row) => [row.contractId, row.month]));
  await addPendingCharges(
    db,
    ended
      .filter((supply) => hasNoBillToCome(supply, lastBilled.get(supply.contract.id)))
      .flatMap(plansOf)
      .flatMap((plan) => {
        const charge = nextInstallment(plan, { isFinal: true });
        return charge ? [{ contractId: plan.contractId, source: SOURCE + randomUUID(), charge }] : [];
      }),
  );
}
