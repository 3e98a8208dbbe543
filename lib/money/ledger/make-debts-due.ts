import { and, eq, inArray, isNotNull, sql } from "drizzle-orm";
import { insertMany } from "@/db/bulk";
import { bills } from "@/db/schema/bills";
import { billBalances } from "@/db/schema/ledger";
import { billCollections } from "@/db/schema/payments";
import type { Context } from "@/lib/platform/use-case/context";
import type { Supply } from "@/lib/supply/contracts/load-supplies";
import { loadNationalHolidays } from "@/lib/supply/rates/load-national-holidays";
import { addDays } from "@/lib/terms/calendar";
import { nextInstallment } from "@/lib/terms/high-voltage/installments";
import { businessDayFrom } from "@/lib/terms/holidays";
import { applyCredit } from "./apply-credit";
import { loadRunningPlans } from "./installments/balances";
import { issueChargesBill } from "./issue-charges";
import { loadOpenBills } from "./open-bills";

/**
 * H24: a contract's open bills fall due on the first banking day from today, and its installment balance is billed
 * for that day. The caller checks the actor, holds the lock, and tells the customer.
 */
export async function makeDebtsDue(context: Context, supply: Supply): Promise<void> {
  const { db, today } = context;
  const { id: contractId, customerId } = supply.contract;
  const dueOn = businessDayFrom(today, await loadNationalHolidays(db, today, addDays(today, 14)));
  const open = await loadOpenBills(db, and(eq(billBalances.customerId, customerId), eq(bills.contractId, contractId)));
  await insertMany(
    db,
    billCollections,
    open.filter((bill) => bill.dueOn > dueOn).map((bill) => ({ billId: bill.id, dueOn })),
    sql`on conflict (bill_id) do update set due_on = excluded.due_on`,
  );
  const plans = await loadRunningPlans(db, contractId);
  const balances = plans.flatMap((plan) => nextInstallment(plan, { isFinal: true }) ?? []);
  if (balances.length > 0) await issueChargesBill(context, supply, balances, dueOn);
}

/** The bills get their own due dates back, and their interest follows. A balance that was billed stays billed. */
export async function restoreDueDates(context: Context, { contract }: Supply): Promise<void> {
  const { db } = context;
  const own = db.select({ id: bills.id }).from(bills).where(eq(bills.contractId, contract.id));
  const restored = await db
    .update(billCollections)
    .set({ dueOn: null })
    .where(and(inArray(billCollections.billId, own), isNotNull(billCollections.dueOn)))
    .returning();
  await applyCredit(context, [contract.customerId], { changedBillIds: restored.map((row) => row.billId) });
}
