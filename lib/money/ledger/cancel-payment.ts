import { and, eq } from "drizzle-orm";
import { z } from "zod";
import { PAYMENT_METHODS } from "@/db/schema/contracts";
import { ledgerEntries } from "@/db/schema/ledger";
import { bankTransfers, debitItems, payerNames, payments, type Payment } from "@/db/schema/payments";
import { payerNameKey } from "@/lib/formats/files/zengin/kana";
import { paymentMessages } from "@/lib/i18n/messages/payments";
import { Refusal } from "@/lib/i18n/refusal";
import { inTransaction, type Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { field } from "@/lib/platform/use-case/fields";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { lockCustomers } from "@/lib/platform/use-case/lock-customers";
import { parseId, parseInput, type RawInput } from "@/lib/platform/use-case/parse-input";
import { recordAudit } from "@/lib/platform/use-case/record-audit";
import { loadAllocations } from "./allocations";
import { lockBankFiles } from "./bank/lock-bank-files";
import { fallBack } from "./fall-back";
import { cancelPayments } from "./take-back-payments";

export const canBeCancelled = ({ kind, cancelledOn }: Pick<Payment, "kind" | "cancelledOn">): boolean =>
  cancelledOn === null && PAYMENT_METHODS.some((method) => method === kind);

const schema = z.object({ reason: field.text(), hasFailed: field.flag });

/** The money of a transfer in the bank's file did arrive, so it goes back on the list, and its match is forgotten. */
async function reopenTransfer({ db }: Context, payment: Payment): Promise<void> {
  const [transfer] = await db
    .update(bankTransfers)
    .set({ state: "waiting", doubt: "unmatched", paymentId: null, customerId: null })
    .where(eq(bankTransfers.paymentId, payment.id))
    .returning();
  if (!transfer) return;
  await db
    .delete(payerNames)
    .where(
      and(eq(payerNames.customerId, payment.customerId), eq(payerNames.nameKey, payerNameKey(transfer.payerName))),
    );
}

export async function cancelPayment(outer: Context, input: RawInput): Promise<void> {
  requireStaff(outer, "approver");
  const id = parseId(input.paymentId);
  const { reason, hasFailed } = parseInput(schema, input);
  await inTransaction(outer, async (context) => {
    const { db } = context;
    const find = async (): Promise<Payment> =>
      firstOrNotFound(await db.select().from(payments).where(eq(payments.id, id)));
    await lockBankFiles(db);
    await lockCustomers(db, [(await find()).customerId]);
    const payment = await find();
    if (!canBeCancelled(payment)) throw new Refusal(paymentMessages.text((t) => t.cannotCancel));
    const cleared = await loadAllocations(db, eq(ledgerEntries.sourceId, id));
    await cancelPayments(context, [id], reason);
    await reopenTransfer(context, payment);
    await db.update(debitItems).set({ outcome: "other", paymentId: null }).where(eq(debitItems.paymentId, id));
    if (hasFailed)
      await fallBack(
        context,
        cleared.map((each) => each.billId),
      );
    await recordAudit(context, {
      action: "payment.cancel",
      customerId: payment.customerId,
      summary: paymentMessages.text((t) =>
        t.auditCancelled(t.paymentNumber(payment.serial), payment.amountYen, reason),
      ),
    });
  });
}
