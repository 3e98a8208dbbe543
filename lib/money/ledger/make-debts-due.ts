import { and, inArray, isNotNull, sql } from "drizzle-orm";
import { insertMany, isAnyOf } from "@/db/bulk";
import { bills } from "@/db/schema/bills";
import { billCollections } from "@/db/schema/payments";
import { loadRunningPlans } from "@/lib/money/ledger/installments/balances";
import type { Context } from "@/lib/platform/use-case/context";
import { contractIdsOf, type Supply } from "@/lib/supply/contracts/load-supplies";
import { loadBankingDayFrom } from "@/lib/supply/rates/load-national-holidays";
import { type Day } from "@/lib/terms/calendar";
import { nextInstallment } from "@/lib/terms/high-voltage/installments";
import { applyCredit } from "./apply-credit";
import { issueChargesBill } from "./issue-charges";
import { loadOpenBills } from "./open-bills";

/**
 * H24: these contracts' open bills fall due on the first banking day from today, and their installment balances are
 * billed for that day. The caller checks the actor, holds the lock, and tells the customer.
 */
export async function makeDebtsDue(context: Context, ...supplies: Supply[]): Promise<void> {
  const { db } = context;
  const dueOn = await callInDay(context);
  const open = await loadOpenBills(db, isAnyOf(bills.contractId, contractIdsOf(supplies)));
  await insertMany(
    db,
    billCollections,
    open
      .filter((bill) => bill.portions.some((portion) => portion.dueOn > dueOn))
      .map((bill) => ({ billId: bill.id, dueOn })),
    sql`on conflict (bill_id) do update set due_on = excluded.due_on`,
  );
  for (const supply of supplies) {
    const plans = await loadRunningPlans(db, supply.contract.id);
    const balances = plans.flatMap((plan) => nextInstallment(plan, { isFinal: true }) ?? []);
    if (balances.length > 0) await issueChargesBill(context, supply, balances, dueOn);
  }
}

export const callInDay = ({ db, today }: Context): Promise<Day> => loadBankingDayFrom(db, today);

/** The bills get their own due dates back, and their interest follows. A balance that was billed stays billed. */
export async function restoreDueDates(context: Context, ...supplies: Supply[]): Promise<void> {
  const { db } = context;
  const own = db
    .select({ id: bills.id })
    .from(bills)
    .where(isAnyOf(bills.contractId, contractIdsOf(supplies)));
  const restored = await db
    .update(billCollections)
    .set({ dueOn: null })
    .where(and(inArray(billCollections.billId, own), isNotNull(billCollections.dueOn)))
    .returning();
  await applyCredit(
    context,
    supplies.map((supply) => supply.customer.id),
    { changedBillIds: restored.map((row) => row.billId) },
  );
}
