import { eq } from "drizzle-orm";
import { type Bill, bills } from "@/db/schema/bills";
import { undoMessages } from "@/lib/i18n/messages/undo";
import { Refusal } from "@/lib/i18n/refusal";
import { type Context, inTransaction } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { parseId, type RawInput } from "@/lib/platform/use-case/parse-input";
import { lockHolders } from "@/lib/supply/contracts/successors";
import { reasonIn, rebill } from "./rebill";

/** A voided month is unbilled again, so the next run drafts it afresh. */
export async function voidBill(outer: Context, input: RawInput): Promise<void> {
  requireStaff(outer, "approver");
  const billId = parseId(input.billId);
  const reason = reasonIn(input);
  await inTransaction(outer, async (context) => {
    const find = async (): Promise<Bill> =>
      firstOrNotFound(await context.db.select().from(bills).where(eq(bills.id, billId)));
    await lockHolders(context.db, [(await find()).contractId]);
    const { supersededOn, customerId, parties, number, amountDueYen } = await find();
    if (supersededOn) throw new Refusal(undoMessages.text((t) => t.notLive));
    const what = undoMessages.text((t) => t.voiding(parties.recipient.name, number, amountDueYen));
    await rebill(context, { billIds: [billId], withoutId: billId, reason, what, action: "bill", customerId });
  });
}
