import { and, eq, sql } from "drizzle-orm";
import { isAnyOf } from "@/db/bulk";
import type { Database } from "@/db/database";
import { billBalances, creditBalances } from "@/db/schema/ledger";
import { clearingOrders, payments, type Payment } from "@/db/schema/payments";
import type { Context } from "@/lib/platform/use-case/context";
import { groupBy } from "@/lib/platform/use-case/group-by";
import { later } from "@/lib/terms/calendar";
import { owedByKind } from "@/lib/terms/low-voltage/bill-obligations";
import { clearPayment, type Obligation, type ObligationKind } from "@/lib/terms/low-voltage/payments";
import { allocationEntry } from "./allocations";
import { reworkInterest } from "./interest";
import { loadOpenBills, type OpenBill } from "./open-bills";
import { postEntries, type NewEntry } from "./post-entries";

/** Payments that have just come in, each with the bills that it clears before any other. */
export type Designations = ReadonlyMap<string, readonly string[]>;

const hasCreditLeft = sql`${creditBalances.leftYen} <> 0`;

type Credit = Pick<Payment, "id" | "customerId" | "paidOn" | "forBillsDueFrom"> & { leftYen: number };

/** What is left of these customers' payments, oldest first. */
export function loadCredit(db: Database, customerIds: readonly string[]): Promise<Credit[]> {
  const { id, customerId, paidOn, forBillsDueFrom } = payments;
  return db
    .select({ id, customerId, paidOn, forBillsDueFrom, leftYen: creditBalances.leftYen })
    .from(creditBalances)
    .innerJoin(payments, eq(payments.id, creditBalances.paymentId))
    .where(and(isAnyOf(creditBalances.customerId, customerIds), hasCreditLeft))
    .orderBy(payments.paidOn, payments.serial);
}

const obligationsOf = (bill: OpenBill, order?: ObligationKind[]): (Obligation & { bill: OpenBill })[] =>
  owedByKind(bill, order).map((part) => ({
    ...part,
    obligationDate: bill.obligationOn,
    meteringDay: bill.lastDay ?? undefined,
    bill,
  }));

/** Gives the bills that were paid late. */
async function allocate(context: Context, customerIds: readonly string[], fresh: Designations): Promise<string[]> {
  const { db, today } = context;
  const credit = groupBy(await loadCredit(db, customerIds), (payment) => payment.customerId);
  if (credit.size === 0) return [];
  const payers = [...credit.keys()];
  const open = groupBy(await loadOpenBills(db, isAnyOf(billBalances.customerId, payers)), (bill) => bill.customerId);
  const orders = await db.select().from(clearingOrders).where(isAnyOf(clearingOrders.customerId, payers));

  const entries: NewEntry[] = [];
  const paidLate: string[] = [];
  for (const [customerId, theirs] of credit) {
    const order = orders.find((row) => row.customerId === customerId)?.kinds;
    const obligations = (open.get(customerId) ?? []).flatMap((bill) => obligationsOf(bill, order));
    const clear = (payment: Credit, mayClear: (bill: OpenBill) => boolean): void => {
      if (payment.leftYen <= 0) return;
      const owed = obligations.filter(({ bill, owedYen }) => owedYen > 0 && mayClear(bill));
      const { cleared, leftYen } = clearPayment(payment.leftYen, owed, order);
      payment.leftYen = leftYen;
      for (const { obligation, yen } of cleared) {
        const { id: billId, contractId, issuedOn, dueOn, interestBaseYen } = obligation.bill;
        obligation.owedYen -= yen;
        const day = fresh.has(payment.id) ? later(payment.paidOn, issuedOn) : today;
        entries.push(allocationEntry({ billId, contractId, customerId, paymentId: payment.id, yen }, day));
        // Payments clear portions in the order of their dates, so an early one can move later ones to another portion.
        const hasIncreases = obligation.bill.portions.some((portion) => portion.yen !== obligation.bill.amountDueYen);
        if (interestBaseYen > 0 && (payment.paidOn > dueOn || hasIncreases)) paidLate.push(billId);
      }
    };
    for (const payment of theirs) clear(payment, (bill) => fresh.get(payment.id)?.includes(bill.id) ?? false);
    for (const payment of theirs)
      clear(payment, (bill) => bill.portions.some(({ dueOn }) => dueOn >= (payment.forBillsDueFrom ?? "")));
  }
  await postEntries(db, entries);
  return paidLate;
}

/**
 * Sets all of these customers' credit against their open bills (L6), and brings late interest up to date: that of the
 * bills it clears, and of `changedBillIds`. Every change to a customer's money ends here, under the customer's lock.
 */
export async function applyCredit(
  context: Context,
  customerIds: readonly string[],
  { fresh = new Map(), changedBillIds = [] }: { fresh?: Designations; changedBillIds?: readonly string[] } = {},
): Promise<void> {
  const paidLate = await allocate(context, [...new Set(customerIds)], fresh);
  const givenBack = await reworkInterest(context, [...new Set([...paidLate, ...changedBillIds])]);
  if (givenBack.size > 0) await applyCredit(context, customerIds, { fresh: givenBack });
}
