import { randomUUID } from "node:crypto";
import { eq } from "drizzle-orm";
import { z } from "zod";
import { bankTransfers, payerNames, type BankTransfer } from "@/db/schema/payments";
import { payerNameKey } from "@/lib/formats/files/zengin/kana";
import { bankMessages } from "@/lib/i18n/messages/bank";
import { Refusal } from "@/lib/i18n/refusal";
import { inTransaction, type Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { field } from "@/lib/platform/use-case/fields";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { lockCustomers } from "@/lib/platform/use-case/lock-customers";
import { parseId, parseInput, type RawInput } from "@/lib/platform/use-case/parse-input";
import { recordAudit } from "@/lib/platform/use-case/record-audit";
import { bookDeposit } from "../deposits/receive-deposit";
import { loadCustomer } from "../find-records";
import { designationFields, postEnteredPayment } from "../record-payment";
import { lockBankFiles } from "./lock-bank-files";

const words = bankMessages.text;
type Outcome = Pick<BankTransfer, "state"> & Partial<Pick<BankTransfer, "customerId" | "paymentId">>;

/** Decides a transfer once, however many staff try. */
function decide(
  outer: Context,
  input: RawInput,
  from: BankTransfer["state"],
  work: (context: Context, transfer: BankTransfer) => Promise<Outcome>,
): Promise<void> {
  requireStaff(outer);
  const isThis = eq(bankTransfers.id, parseId(input.transferId));
  return inTransaction(outer, async (context) => {
    await lockBankFiles(context.db);
    const transfer = firstOrNotFound(await context.db.select().from(bankTransfers).where(isThis));
    if (transfer.state !== from) throw new Refusal(words((t) => t.alreadyResolved));
    const outcome = await work(context, transfer);
    if (transfer.isCancellation && outcome.state === "booked")
      throw new Refusal(words((t) => t.doubtHelp.nothingToCancel));
    await context.db.update(bankTransfers).set(outcome).where(isThis);
  });
}

export const bookTransfer = async (outer: Context, input: RawInput): Promise<void> =>
  decide(outer, input, "waiting", async (context, { paidOn, amountYen, payerName }) => {
    const { id: customerId, name } = await loadCustomer(context.db, input.customerId);
    const { remembers, ...meant } = parseInput(z.object({ ...designationFields, remembers: field.flag }), input);
    await lockCustomers(context.db, [customerId]);
    // A transfer can be booked, cancelled and booked again.
    const source = `transfer:${randomUUID()}`;
    const payment = { ...meant, customerId, paidOn, amountYen, note: payerName, source };
    const paymentId = await postEnteredPayment(context, { ...payment, method: "transfer" });
    const nameKey = payerNameKey(payerName);
    if (remembers && nameKey) {
      await context.db.insert(payerNames).values({ nameKey, customerId, name: payerName }).onConflictDoNothing();
    }
    const summary = words((t) => t.auditBooked(payerName, amountYen, name));
    await recordAudit(context, { action: "payment.match", customerId, summary });
    return { state: "booked", customerId, paymentId };
  });

export const bookTransferAsDeposit = async (outer: Context, input: RawInput): Promise<void> =>
  decide(outer, input, "waiting", async (context, { paidOn, amountYen }) => ({
    state: "booked",
    customerId: await bookDeposit(context, parseId(input.requestId), { receivedOn: paidOn, amountYen }),
  }));

/** For money that is no payment of a bill, or that is in the books already. */
export const dismissTransfer = async (outer: Context, input: RawInput): Promise<void> =>
  decide(outer, input, "waiting", async (context, { payerName, amountYen }) => {
    const { reason } = parseInput(z.object({ reason: field.text() }), input);
    const summary = words((t) => t.auditDismissed(payerName, amountYen, reason));
    await recordAudit(context, { action: "payment.dismiss", summary });
    return { state: "dismissed" };
  });

export const restoreTransfer = async (outer: Context, input: RawInput): Promise<void> =>
  decide(outer, input, "dismissed", async (context, { payerName, amountYen }) => {
    await recordAudit(context, {
      action: "payment.restore",
      summary: words((t) => t.auditRestored(payerName, amountYen)),
    });
    return { state: "waiting" };
  });
