import { and, desc, eq, isNull } from "drizzle-orm";
import { z } from "zod";
import { isLiveBill } from "@/db/live-bills";
import { bills } from "@/db/schema/bills";
import { PAYMENT_METHODS } from "@/db/schema/contracts";
import type { Customer } from "@/db/schema/customers";
import { billBalances } from "@/db/schema/ledger";
import { payments } from "@/db/schema/payments";
import { sumOrZero } from "@/db/sum";
import { paymentMessages } from "@/lib/i18n/messages/payments";
import { questionMessages } from "@/lib/i18n/messages/questions";
import { Refusal } from "@/lib/i18n/refusal";
import { mindingDebits } from "@/lib/money/ledger/bank/over-debits";
import { ask } from "@/lib/platform/use-case/ask";
import type { Context } from "@/lib/platform/use-case/context";
import { field } from "@/lib/platform/use-case/fields";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { lockCustomers } from "@/lib/platform/use-case/lock-customers";
import { once } from "@/lib/platform/use-case/once";
import { parseInput, type RawInput } from "@/lib/platform/use-case/parse-input";
import { recordAudit } from "@/lib/platform/use-case/record-audit";
import { addMonthsToDay } from "@/lib/terms/calendar";
import { sumWhole } from "@/lib/terms/money";
import { loadCustomer } from "./find-records";
import { loadOpenBills } from "./open-bills";
import { postPayments, type NewPayment } from "./post-payments";

const words = paymentMessages.text;

/** More than any bank takes for a transfer. A larger shortfall is a part payment or a write-off. */
export const MAX_BANK_FEE_YEN = 1100;

export const designationFields = {
  billIds: field.list(field.id),
  feeYen: field.optional(field.yen({ min: 0, max: MAX_BANK_FEE_YEN })),
};

/** Books one payment as staff entered it. The caller checks the actor and holds the lock. */
export async function postEnteredPayment(context: Context, payment: NewPayment): Promise<string> {
  const { customerId, billIds = [], amountYen, feeYen = 0 } = payment;
  const open = await loadOpenBills(context.db, eq(billBalances.customerId, customerId));
  const meant = billIds.length > 0 ? open.filter((bill) => billIds.includes(bill.id)) : open;
  if (meant.length < new Set(billIds).size)
    throw new Refusal(
      words((t) => t.billNoLongerOpen),
      "billIds",
    );
  const shortYen = Math.max(0, sumWhole(meant.map((bill) => bill.owedYen)) - amountYen);
  if (feeYen > shortYen)
    throw new Refusal(
      words((t) => t.feeTooHigh(shortYen)),
      "feeYen",
    );
  const [paymentId = ""] = await mindingDebits(context, customerId, () => postPayments(context, [payment]));
  return paymentId;
}

const schema = z.object({
  ...designationFields,
  method: field.choice(PAYMENT_METHODS),
  paidOn: field.day,
  amountYen: field.yen(),
  note: field.optional(field.text()),
  idempotencyKey: field.idempotencyKey,
});

async function questionPayment(
  context: Context,
  { id, name }: Customer,
  { paidOn, amountYen }: Pick<NewPayment, "paidOn" | "amountYen">,
): Promise<void> {
  const { db, today } = context;
  const owedYen = sumWhole((await loadOpenBills(db, eq(billBalances.customerId, id))).map((bill) => bill.owedYen));
  const [last] = await db
    .select({ yen: sumOrZero(bills.amountDueYen) })
    .from(bills)
    .where(and(eq(bills.customerId, id), isLiveBill))
    .groupBy(bills.billMonth)
    .orderBy(desc(bills.billMonth))
    .limit(1);
  const usualYen = Math.max(owedYen, last?.yen ?? 0);
  const isSame = and(
    eq(payments.customerId, id),
    eq(payments.paidOn, paidOn),
    eq(payments.amountYen, amountYen),
    isNull(payments.cancelledOn),
  );
  const asking = questionMessages.text;
  ask(context, [
    paidOn < addMonthsToDay(today, -6) && asking((t) => t.oldPayment(paidOn)),
    amountYen > 2 * usualYen && asking((t) => t.largePayment(name, amountYen, usualYen)),
    (await db.$count(payments, isSame)) > 0 && asking((t) => t.samePayment(name, amountYen, paidOn)),
  ]);
}

export async function recordPayment(outer: Context, input: RawInput): Promise<{ paymentId: string }> {
  requireStaff(outer);
  const customer = await loadCustomer(outer.db, input.customerId);
  const { idempotencyKey: key, ...payment } = parseInput(schema, input);
  if (payment.paidOn > outer.today)
    throw new Refusal(
      words((t) => t.notInFuture),
      "paidOn",
    );
  return once(outer, { action: "payment.record", key }, async (context) => {
    await lockCustomers(context.db, [customer.id]);
    await questionPayment(context, customer, payment);
    const paymentId = await postEnteredPayment(context, { ...payment, customerId: customer.id });
    await recordAudit(context, {
      action: "payment.record",
      customerId: customer.id,
      summary: words((t) => t.auditRecorded(customer.name, payment.amountYen, payment.paidOn)),
    });
    return { paymentId };
  });
}
