import { and, eq, inArray, isNotNull, ne, notExists, sql } from "drizzle-orm";
import { z } from "zod";
import { bills } from "@/db/schema/bills";
import { contracts } from "@/db/schema/contracts";
import { installmentPlans } from "@/db/schema/installments";
import { notices } from "@/db/schema/notices";
import { paymentMessages } from "@/lib/i18n/messages/payments";
import { defineJob } from "@/lib/platform/jobs/define-job";
import { notifyAll } from "@/lib/platform/notices/notify";
import { inTransaction } from "@/lib/platform/use-case/context";
import { lockCustomers } from "@/lib/platform/use-case/lock-customers";
import { contractIdsOf, loadSupplies, loadSuppliesWhere } from "@/lib/supply/contracts/load-supplies";
import { addDays } from "@/lib/terms/calendar";
import { isRunning } from "./installments/add-installments";
import { queueInstallmentBalances } from "./installments/balances";
import { isOverdueOn, loadOpenBills, methodNow, overdueYenOf } from "./open-bills";

/** Time for a payment made on the due date to reach the portal, a weekend included. */
const REMINDER_GRACE_DAYS = 3;

/** Once a bill. One that the retailer has yet to debit is left out until that debit fails. */
export const remindOverdueJob = defineJob({
  name: "ledger.remind-overdue",
  payload: z.object({}),
  schedule: "daily",
  async run(context) {
    const { db, today } = context;
    const reminder = db
      .select({ id: notices.id })
      .from(notices)
      .where(eq(notices.key, sql`'overdue:' || ${bills.id}`));
    const overdue = await loadOpenBills(
      db,
      and(isOverdueOn(addDays(today, -REMINDER_GRACE_DAYS)), ne(methodNow, "debit"), notExists(reminder)),
    );
    await notifyAll(
      context,
      overdue.map((bill) => ({
        key: `overdue:${bill.id}`,
        kind: "payment",
        customerId: bill.customerId,
        siteId: bill.siteId,
        title: paymentMessages.text((t) => t.overdueTitle(bill.siteName, bill.billMonth)),
        body: paymentMessages.text((t) =>
          t.overdueBody(overdueYenOf(bill, today), bill.dueOn, bill.interestBaseYen > 0),
        ),
        link: `/bills/${bill.id}`,
      })),
    );
  },
});

export const queueBalancesJob = defineJob({
  name: "ledger.queue-installment-balances",
  payload: z.object({}),
  schedule: "daily",
  run: (outer) =>
    inTransaction(outer, async ({ db }) => {
      const running = db.select({ id: installmentPlans.contractId }).from(installmentPlans).where(isRunning);
      const ended = await loadSuppliesWhere(
        db,
        and(isNotNull(contracts.lastSupplyDay), inArray(contracts.id, running)),
      );
      await lockCustomers(
        db,
        ended.map((supply) => supply.customer.id),
      );
      await queueInstallmentBalances(db, await loadSupplies(db, contractIdsOf(ended)));
    }),
});
