import type { IssuedBill } from "@/lib/money/billing/issue-bills";
import type { Context } from "@/lib/platform/use-case/context";
import { addCredit } from "./add-credit";
import { applyCredit } from "./apply-credit";
import { carryOver } from "./carry-over";
import { passOnCorrections } from "./pass-on";

/** A correcting bill takes over from its original, a negative bill becomes credit, and credit clears what it can. */
export async function settleIssued(context: Context, issued: readonly IssuedBill[]): Promise<void> {
  const corrections = issued.flatMap(({ correctsBillId, ...bill }) =>
    correctsBillId ? [{ ...bill, correctsBillId }] : [],
  );
  const { owedYen, freed } = await carryOver(context, corrections);
  await passOnCorrections(context, corrections, freed);
  await addCredit(
    context.db,
    issued.flatMap(({ id, customerId, contractId, amountDueYen }) => {
      const amountYen = -(owedYen.get(id) ?? amountDueYen);
      const from = { contractId, billId: id };
      return amountYen > 0 ? [{ customerId, kind: "creditNote" as const, paidOn: context.today, amountYen, from }] : [];
    }),
  );
  await applyCredit(
    context,
    issued.map((bill) => bill.customerId),
    { changedBillIds: corrections.map((bill) => bill.id) },
  );
}
