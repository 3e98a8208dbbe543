import { sql } from "drizzle-orm";
import { isAnyOf } from "@/db/bulk";
import { bills, billsAsAsked } from "@/db/schema/bills";
import type { IssuedBill } from "@/lib/money/billing/issue-bills";
import type { Context } from "@/lib/platform/use-case/context";
import { addCredit } from "./add-credit";
import { applyCredit } from "./apply-credit";
import { carryOver } from "./carry-over";
import { passOnCorrections } from "./pass-on";
import { findCreditNotes, takeBackPayments } from "./take-back-payments";

/** A correcting bill takes over from its original, a negative bill becomes credit, and credit clears what it can. */
export async function settleIssued(context: Context, issued: readonly IssuedBill[]): Promise<void> {
  const corrections = issued.flatMap((bill) =>
    bill.correctsBillId ? [{ ...bill, correctsBillId: bill.correctsBillId }] : [],
  );
  const { freed } = await carryOver(context, corrections);
  // A negative original's credit goes with it. Its correction makes its own, if it is negative too.
  const notes = corrections.length
    ? await findCreditNotes(
        context.db,
        corrections.map((bill) => bill.correctsBillId),
      )
    : [];
  const { fresh, changedBillIds } = await takeBackPayments(context, notes, corrections[0]?.correctionReason ?? "");
  await passOnCorrections(context, corrections, freed);
  await addCredit(
    context.db,
    issued.flatMap(({ id, customerId, contractId, amountDueYen, priced }) => {
      const amountYen = -amountDueYen;
      const from = { contractId, billId: id };
      // A part that is given back was never owed, so it is not paid late either.
      const note = {
        customerId,
        kind: "creditNote" as const,
        paidOn: context.today,
        bearsInterest: priced.carried >= 0,
      };
      return amountYen > 0 ? [{ ...note, amountYen, from }] : [];
    }),
  );
  await applyCredit(
    context,
    issued.map((bill) => bill.customerId),
    { fresh, changedBillIds: [...changedBillIds, ...corrections.map((bill) => bill.id)] },
  );
  // One look-up a bill: as a join, each chunk of a run would read every balance so far.
  const owedYen = sql`(select owed_yen from bill_balances where bill_id = bills.id)`;
  const offsetYen = sql`greatest(0, bills.amount_due_yen - coalesce(${owedYen}, 0))`;
  await context.db.execute(sql`
    insert into ${billsAsAsked} (bill_id, offset_yen, called_in_on, postponed_to)
    select bills.id, ${offsetYen}, c.due_on, c.postponed_to from bills
    left join bill_collections c on c.bill_id = bills.id
    where ${isAnyOf(
      bills.id,
      issued.map((bill) => bill.id),
    )} and (${offsetYen} > 0 or c.bill_id is not null)`);
}
