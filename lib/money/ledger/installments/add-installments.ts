import { and, eq, ne } from "drizzle-orm";
import { isAnyOf } from "@/db/bulk";
import { installmentOrderContracts, installmentOrders, installmentPlans } from "@/db/schema/installments";
import { requests } from "@/db/schema/requests";
import type { InputStep } from "@/lib/money/billing/inputs/batch";
import { loadByContract } from "@/lib/supply/contracts/load-by-contract";
import { contractIdsOf } from "@/lib/supply/contracts/load-supplies";
import { findTerminated } from "@/lib/supply/contracts/terminated";
import { nextInstallment } from "@/lib/terms/high-voltage/installments";
import { billMonthOf } from "@/lib/terms/metering-period";

export const isRunning = ne(installmentPlans.balanceYen, 0);

/** H15: a bill carries the next part of each earlier plan, and a final bill every balance and no new plan. */
export const addInstallments: InputStep = async ({ db }, { supplies, billMonth }) => {
  const plansOf = await loadByContract(db, installmentPlans, supplies, {
    where: isRunning,
    orderBy: installmentPlans.originMonth,
  });
  const ordered = await db
    .select({ contractId: installmentOrderContracts.contractId, deferral: installmentOrders.deferral })
    .from(installmentOrderContracts)
    .innerJoin(installmentOrders, eq(installmentOrders.id, installmentOrderContracts.orderId))
    .where(
      and(
        isAnyOf(installmentOrderContracts.contractId, contractIdsOf(supplies)),
        eq(installmentOrderContracts.billMonth, billMonth),
      ),
    );
  const deferralOf = new Map(ordered.map((row) => [row.contractId, row.deferral]));

  const terminated = await findTerminated(db, isAnyOf(requests.contractId, [...deferralOf.keys()]));
  for (const contractId of terminated) deferralOf.delete(contractId);
  return (input, supply) => {
    const plans = plansOf(supply);
    const deferral = deferralOf.get(supply.contract.id);
    if (input.op !== "highVoltageBill" || (plans.length === 0 && !deferral)) return input;
    const { dates } = supply;
    const isFinal = dates.lastSupplyDay !== undefined && billMonthOf(dates, dates.lastSupplyDay) === billMonth;
    const charges = input.charges ?? [];
    const parts = plans
      .filter(({ originMonth }) => isFinal || originMonth < billMonth)
      // A balance that already waits as a charge.
      .filter((plan) => !charges.some((each) => each.kind === "installment" && each.originMonth === plan.originMonth))
      .flatMap((plan) => nextInstallment(plan, { isFinal }) ?? []);
    return { ...input, charges: [...charges, ...parts], ...(deferral && !isFinal && { deferral }) };
  };
};
