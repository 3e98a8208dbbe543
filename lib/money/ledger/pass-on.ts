// L8: an issued bill never changes its customer, so what it owes moves to a new holder as a balance brought forward.
import { and, eq } from "drizzle-orm";
import { bills } from "@/db/schema/bills";
import { correctionMessages } from "@/lib/i18n/messages/corrections";
import { Refusal } from "@/lib/i18n/refusal";
import { notify } from "@/lib/platform/notices/notify";
import type { Context } from "@/lib/platform/use-case/context";
import { lockCustomers } from "@/lib/platform/use-case/lock-customers";
import { aboutContract } from "@/lib/supply/contracts/contract-notices";
import type { Supply } from "@/lib/supply/contracts/load-supplies";
import { loadSuccessors } from "@/lib/supply/contracts/successors";
import { sumWhole } from "@/lib/terms/money";
import { addCredit } from "./add-credit";
import { allocationEntry, type DatedAllocation } from "./allocations";
import { applyCredit } from "./apply-credit";
import { bringForward } from "./bring-forward";
import { holdOvercharges, type CorrectingBill } from "./carry-over";
import { loadOpenBills, type OpenBill } from "./open-bills";
import { postEntries, type NewEntry } from "./post-entries";

const words = correctionMessages.text;

/** Each bill is cleared for the old holder and brought forward for the new one. The caller holds both their locks. */
export async function passOnDebts(context: Context, open: readonly OpenBill[], successor: Supply): Promise<void> {
  const { db, today } = context;
  const credit = await addCredit(
    db,
    open.map(({ id: billId, contractId, customerId, owedYen: amountYen }) => {
      return {
        billId,
        contractId,
        customerId,
        amountYen,
        kind: "takenOver" as const,
        paidOn: today,
        bearsInterest: false,
      };
    }),
  );
  await postEntries(
    db,
    credit.map(({ id: paymentId, amountYen: yen, ...owner }) => allocationEntry({ ...owner, paymentId, yen }, today)),
  );
  await bringForward(
    context,
    open.map((bill) => ({ ...bill, supply: successor, number: `${successor.contract.number}-${bill.number}` })),
  );
  await applyCredit(context, [successor.customer.id]);
}

/** The old holder never paid this money. It lowers the debt that was brought forward, or is the new holder's credit. */
async function passOnCredit(
  context: Context,
  freed: readonly DatedAllocation[],
  { contract }: Supply,
  { priced: { billMonth } }: CorrectingBill,
): Promise<void> {
  const { db, today } = context;
  await postEntries(
    db,
    freed.map(({ customerId, paymentId: sourceId, yen: amountYen }): NewEntry => {
      return { day: today, event: "passedOn", debit: "credit", credit: "opening", amountYen, customerId, sourceId };
    }),
  );
  const { customerId } = contract;
  const credit = await addCredit(
    db,
    freed.map(({ yen }) => ({
      customerId,
      kind: "opening" as const,
      paidOn: today,
      amountYen: yen,
      bearsInterest: false,
    })),
  );
  const creditIds = credit.map(({ id }) => id);
  await holdOvercharges(db, creditIds, today);
  const debts = await loadOpenBills(
    db,
    and(eq(bills.contractId, contract.id), eq(bills.kind, "opening"), eq(bills.billMonth, billMonth)),
  );
  await applyCredit(context, [customerId], {
    fresh: new Map(creditIds.map((id) => [id, debts.map((bill) => bill.id)])),
  });
}

/** A correction of a former holder's bill goes to the present one, but for what the former paid too much itself. */
export async function passOnCorrections(
  context: Context,
  corrections: readonly CorrectingBill[],
  freed: readonly DatedAllocation[],
): Promise<void> {
  const { db } = context;
  const successors = await loadSuccessors(
    db,
    corrections.map((bill) => bill.contractId),
  );
  const takenOver = freed.filter(({ kind }) => kind === "takenOver");
  // A holder that was never supplied leaves no succession to follow.
  if (takenOver.some(({ contractId }) => !successors.has(contractId))) throw new Refusal(words((t) => t.wasTakenOver));
  for (const bill of corrections) {
    const successor = successors.get(bill.contractId);
    if (!successor) continue;
    // Held already, unless the contract changed hands while `lockHolders` waited.
    await lockCustomers(db, [successor.customer.id]);
    const less = takenOver.filter(({ billId }) => billId === bill.id);
    const more = await loadOpenBills(db, eq(bills.id, bill.id));
    const yen = sumWhole([...more.map((each) => each.owedYen), ...less.map((each) => -each.yen)]);
    if (yen === 0) continue;
    await (yen > 0 ? passOnDebts(context, more, successor) : passOnCredit(context, less, successor, bill));
    await notify(context, {
      ...aboutContract(successor, `passed-on:${bill.id}`, "payment"),
      title: words((t) => t.passedOnTitle(successor.site.name, bill.priced.billMonth)),
      body: words((t) => (yen > 0 ? t.passedOnMore(yen, bill.dueOn) : t.passedOnLess(-yen))),
      link: "/payments",
    });
  }
}
