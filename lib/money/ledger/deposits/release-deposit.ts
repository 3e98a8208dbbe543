import { and, eq } from "drizzle-orm";
import { depositRequests } from "@/db/schema/payments";
import { depositMessages } from "@/lib/i18n/messages/deposits";
import { Refusal } from "@/lib/i18n/refusal";
import { inTransaction, type Context } from "@/lib/platform/use-case/context";
import { requireStaff } from "@/lib/platform/use-case/guards";
import type { RawInput } from "@/lib/platform/use-case/parse-input";
import type { Supply } from "@/lib/supply/contracts/load-supplies";
import { lockSupply } from "@/lib/supply/contracts/lock-supply";
import { sumWhole } from "@/lib/terms/money";
import { addCredit } from "../add-credit";
import { applyCredit } from "../apply-credit";
import { postEntries } from "../post-entries";
import { isAwaited } from "./held";
import { notifyOfDeposit } from "./notify-of-deposit";
import { findUnsettled, loadDeposit, loadOverdueOf } from "./view-deposits";

const words = depositMessages.text;

async function setOff(context: Context, supply: Supply, heldYen: number): Promise<number> {
  const { id: contractId, customerId } = supply.contract;
  const overdue = await loadOverdueOf(context, supply);
  const amountYen = Math.min(heldYen, sumWhole(overdue.map((bill) => bill.owedYen)));
  if (amountYen === 0) return 0;
  const credit = await addCredit(context.db, [
    { customerId, kind: "deposit", paidOn: context.today, amountYen, from: { contractId } },
  ]);
  await applyCredit(context, [customerId], {
    fresh: new Map(credit.map(({ id }) => [id, overdue.map((bill) => bill.id)])),
  });
  await notifyOfDeposit(context, supply, "set-off", amountYen);
  return amountYen;
}

/** H17: pays a contract's overdue bills out of its deposit, as of today. */
export async function setOffDeposit(outer: Context, input: RawInput): Promise<void> {
  requireStaff(outer);
  await inTransaction(outer, async (context) => {
    const supply = await lockSupply(context, input.contractId);
    const { heldYen } = await loadDeposit(context.db, supply);
    if ((await setOff(context, supply, heldYen)) === 0) throw new Refusal(words((t) => t.nothingToSetOff));
  });
}

/** H17: books the return of what is left once overdue bills are paid, and closes what was still asked for. */
export async function returnDeposit(outer: Context, input: RawInput): Promise<void> {
  requireStaff(outer, "approver");
  await inTransaction(outer, async (context) => {
    const { db, today } = context;
    const supply = await lockSupply(context, input.contractId);
    const { id: contractId, customerId } = supply.contract;
    const { heldYen, returnBy } = await loadDeposit(db, supply);
    if (heldYen === 0) throw new Refusal(words((t) => t.nothingHeld));
    const amountYen = heldYen - (await setOff(context, supply, heldYen));
    if (amountYen > 0 && !returnBy && (await findUnsettled(db, [supply])).size > 0)
      throw new Refusal(words((t) => t.finalBillFirst));
    // Staff transfer the sum that they saw, so no other may be booked.
    if (String(amountYen) !== String(input.amountYen)) throw new Refusal(words((t) => t.returnChanged(amountYen)));
    await postEntries(db, [
      { day: today, event: "depositReturned", debit: "deposit", credit: "cash", amountYen, customerId, contractId },
    ]);
    await db
      .update(depositRequests)
      .set({ withdrawnOn: today })
      .where(and(eq(depositRequests.contractId, contractId), isAwaited));
    if (amountYen > 0) await notifyOfDeposit(context, supply, "return", amountYen);
  });
}
