import { randomUUID } from "node:crypto";
import { sql } from "drizzle-orm";
import { insertMany, isAnyOf } from "@/db/bulk";
import { installmentParts, installmentPlans, type Plan } from "@/db/schema/installments";
import type { IssuedBill } from "@/lib/money/billing/issue-bills";
import type { Context } from "@/lib/platform/use-case/context";
import { linesOf } from "@/lib/terms/bill/lines";
import { balanceAfter, reschedule } from "@/lib/terms/high-voltage/reschedule";
import { known } from "@/lib/terms/known";
import { queueInstallmentBalances } from "./balances";

const keyOf = (contractId: string, originMonth: string): string => contractId + originMonth;

/** The plan that a bill starts, or that it takes over from the bill it corrects. */
function planOf({ id, contractId, billMonth, correctsBillId, priced }: IssuedBill, stored?: Plan): Plan | undefined {
  const { plan, taxRate } = priced;
  const amountYen = plan?.amountYen ?? 0;
  if (stored && correctsBillId && stored.originBillId === correctsBillId) {
    const schedule = amountYen === stored.amountYen ? stored.schedule : reschedule(stored, plan, taxRate);
    return { ...stored, originBillId: id, amountYen, schedule };
  }
  if (!plan) return undefined;
  const origin = { id: randomUUID(), contractId, originMonth: billMonth, originBillId: id, item: plan.item };
  return { ...origin, amountYen, schedule: plan.schedule, partsBilled: 1, partsBilledBefore: 0, balanceYen: 0 };
}

/** Notes the plans that these bills start and the parts that they carry. */
export async function recordInstallments({ db }: Context, issued: readonly IssuedBill[]): Promise<void> {
  const concerned = issued.filter(
    (bill) => bill.correctsBillId || linesOf(bill.priced.lines, "installment").length > 0,
  );
  if (concerned.length === 0) return;
  const stored = await db
    .select()
    .from(installmentPlans)
    .where(
      isAnyOf(
        installmentPlans.contractId,
        concerned.map((bill) => bill.contractId),
      ),
    );
  const plans = new Map(stored.map((plan) => [keyOf(plan.contractId, plan.originMonth), plan]));

  for (const bill of concerned) {
    const key = keyOf(bill.contractId, bill.billMonth);
    const plan = planOf(bill, plans.get(key));
    if (plan) plans.set(key, plan);
  }
  const parts = concerned.flatMap((bill) =>
    linesOf(bill.priced.lines, "installment").map(
      ({ basis: { originMonth, part, parts: count, amountYen, isBalance = false } }) => {
        const plan = known(plans.get(keyOf(bill.contractId, originMonth)));
        plan.partsBilled = Math.max(plan.partsBilled, isBalance ? count : part);
        return { planId: plan.id, part, billId: bill.id, amountYen, isBalance };
      },
    ),
  );

  await insertMany(
    db,
    installmentPlans,
    [...plans.values()].map((plan) => ({ ...plan, balanceYen: balanceAfter(plan.schedule, plan.partsBilled) })),
    sql`on conflict (id) do update set origin_bill_id = excluded.origin_bill_id, amount_yen = excluded.amount_yen,
      schedule = excluded.schedule, parts_billed = excluded.parts_billed, balance_yen = excluded.balance_yen`,
  );
  const corrected = concerned.flatMap((bill) => bill.correctsBillId ?? []);
  await db.delete(installmentParts).where(isAnyOf(installmentParts.billId, corrected));
  await insertMany(db, installmentParts, parts);
  await queueInstallmentBalances(db, [...new Map(concerned.map((bill) => [bill.contractId, bill.supply])).values()]);
}
