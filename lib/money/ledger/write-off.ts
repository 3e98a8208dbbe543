import { mindingDebits } from "@/lib/money/ledger/bank/over-debits";
import { ask } from "@/lib/platform/use-case/ask";
import { loadCustomer } from "./find-records";
import { and, eq } from "drizzle-orm";
import { z } from "zod";
import { bills, type Bill } from "@/db/schema/bills";
import { ledgerEntries } from "@/db/schema/ledger";
import { sumOrZero } from "@/db/sum";
import { paymentMessages } from "@/lib/i18n/messages/payments";
import { Refusal } from "@/lib/i18n/refusal";
import { inTransaction, type Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { field } from "@/lib/platform/use-case/fields";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { lockCustomers } from "@/lib/platform/use-case/lock-customers";
import { once } from "@/lib/platform/use-case/once";
import { parseId, parseInput, type RawInput } from "@/lib/platform/use-case/parse-input";
import { recordAudit } from "@/lib/platform/use-case/record-audit";
import { debitTo } from "./accounts";
import { applyCredit } from "./apply-credit";
import { loadOpenBills } from "./open-bills";
import { postEntries } from "./post-entries";

const words = paymentMessages.text;
type NamedBill = Pick<Bill, "id" | "number" | "customerId" | "contractId">;

/** The caller checks the actor. */
export async function lockBill({ db }: Context, billId: unknown): Promise<NamedBill> {
  const { id, number, customerId, contractId } = bills;
  const bill = firstOrNotFound(
    await db
      .select({ id, number, customerId, contractId })
      .from(bills)
      .where(eq(id, parseId(billId))),
  );
  await lockCustomers(db, [bill.customerId]);
  return bill;
}

const post = ({ db, today }: Context, { id, customerId, contractId }: NamedBill, amountYen: number): Promise<void> =>
  postEntries(db, [
    {
      day: today,
      event: "writeOff",
      debit: "badDebt",
      credit: "receivable",
      amountYen,
      customerId,
      contractId,
      billId: id,
    },
  ]);

const schema = z.object({
  billId: field.id,
  amountYen: field.optional(field.yen()),
  reason: field.text(),
  idempotencyKey: field.idempotencyKey,
});

/** Gives up what a bill still owes, or some of it. */
export async function writeOff(outer: Context, input: RawInput): Promise<void> {
  requireStaff(outer, "approver");
  const { billId, amountYen: wishedYen, reason, idempotencyKey: key } = parseInput(schema, input);
  await once(outer, { action: "payment.write-off", key }, async (context) => {
    const bill = await lockBill(context, billId);
    const [open] = await loadOpenBills(context.db, eq(bills.id, billId));
    if (!open)
      throw new Refusal(
        words((t) => t.billNoLongerOpen),
        "billId",
      );
    const amountYen = wishedYen ?? open.owedYen;
    if (amountYen > open.owedYen)
      throw new Refusal(
        words((t) => t.atMost(open.owedYen)),
        "amountYen",
      );
    const { name } = await loadCustomer(context.db, bill.customerId);
    ask(context, [words((t) => t.writingOff(name, bill.number, amountYen))]);
    await mindingDebits(context, bill.customerId, () => post(context, bill, amountYen));
    await recordAudit(context, {
      action: "payment.write-off",
      customerId: bill.customerId,
      summary: words((t) => t.auditWrittenOff(bill.number, amountYen, reason)),
    });
  });
}

export const writtenOffYen = sumOrZero(debitTo("badDebt"));

/** For a debt that is paid after all. */
export async function undoWriteOff(outer: Context, input: RawInput): Promise<void> {
  requireStaff(outer, "approver");
  await inTransaction(outer, async (context) => {
    const bill = await lockBill(context, input.billId);
    const { yen } = firstOrNotFound(
      await context.db
        .select({ yen: writtenOffYen })
        .from(ledgerEntries)
        .where(and(eq(ledgerEntries.billId, bill.id), eq(ledgerEntries.event, "writeOff"))),
    );
    if (yen === 0) throw new Refusal(words((t) => t.nothingWrittenOff));
    await post(context, bill, -yen);
    await applyCredit(context, [bill.customerId]);
    await recordAudit(context, {
      action: "payment.undo-write-off",
      customerId: bill.customerId,
      summary: words((t) => t.auditWriteOffUndone(bill.number, yen)),
    });
  });
}
