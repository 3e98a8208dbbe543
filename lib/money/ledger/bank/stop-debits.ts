import { and, eq, isNull, ne } from "drizzle-orm";
import { bills } from "@/db/schema/bills";
import { debitItems, debitRequests } from "@/db/schema/payments";
import { bankMessages } from "@/lib/i18n/messages/bank";
import { Refusal } from "@/lib/i18n/refusal";
import { inTransaction, type Context } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { parseId, type RawInput } from "@/lib/platform/use-case/parse-input";
import { recordAudit } from "@/lib/platform/use-case/record-audit";
import { fallBack } from "../fall-back";
import { awaitsDebitResult } from "../open-bills";
import { lockBill } from "../write-off";
import { lockBankFiles } from "./lock-bank-files";

const words = bankMessages.text;

/** For a file that the bank never acted on. Its bills can be requested again. */
export async function withdrawDebitRequest(outer: Context, input: RawInput): Promise<void> {
  requireStaff(outer);
  const id = parseId(input.requestId);
  await inTransaction(outer, async (context) => {
    const { db, today } = context;
    await lockBankFiles(db);
    const { debitOn } = firstOrNotFound(
      await db.select({ debitOn: debitRequests.debitOn }).from(debitRequests).where(eq(debitRequests.id, id)),
    );
    const isItem = eq(debitItems.requestId, id);
    if ((await db.$count(debitItems, and(isItem, ne(debitItems.outcome, "waiting")))) > 0) {
      throw new Refusal(words((t) => t.cannotWithdraw));
    }
    await db
      .update(debitRequests)
      .set({ withdrawnOn: today })
      .where(and(eq(debitRequests.id, id), isNull(debitRequests.withdrawnOn)));
    await db.update(debitItems).set({ outcome: "withdrawn" }).where(isItem);
    await recordAudit(context, { action: "debit.withdraw", summary: words((t) => t.auditWithdrawn(debitOn)) });
  });
}

/** Asks the customer to pay a bill that cannot be debited or charged to its card. */
export async function stopCollecting(outer: Context, input: RawInput): Promise<void> {
  requireStaff(outer);
  await inTransaction(outer, async (context) => {
    const bill = await lockBill(context, input.billId);
    if ((await context.db.$count(bills, and(eq(bills.id, bill.id), awaitsDebitResult))) > 0) {
      throw new Refusal(words((t) => t.awaitsResult));
    }
    await fallBack(context, [bill.id]);
    const summary = words((t) => t.auditStopped(bill.number));
    await recordAudit(context, { action: "debit.stop", customerId: bill.customerId, summary });
  });
}
