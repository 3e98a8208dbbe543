// L8: an issued bill never changes its customer, so what it owes moves to a new holder as a balance brought forward.
import { randomUUID } from "node:crypto";
import { and, eq, isNotNull, like, ne, or } from "drizzle-orm";
import { isAnyOf } from "@/db/bulk";
import type { Database } from "@/db/database";
import { notEndedBefore } from "@/db/not-ended";
import { type Bill, bills } from "@/db/schema/bills";
import { contracts } from "@/db/schema/contracts";
import { ledgerEntries } from "@/db/schema/ledger";
import { type Payment, payments } from "@/db/schema/payments";
import { correctionMessages } from "@/lib/i18n/messages/corrections";
import { Refusal } from "@/lib/i18n/refusal";
import { notify, notifyAll } from "@/lib/platform/notices/notify";
import type { Context } from "@/lib/platform/use-case/context";
import { lockCustomers } from "@/lib/platform/use-case/lock-customers";
import { aboutContract } from "@/lib/supply/contracts/contract-notices";
import type { Supply } from "@/lib/supply/contracts/load-supplies";
import { loadSuccessors } from "@/lib/supply/contracts/successors";
import type { Month } from "@/lib/terms/calendar";
import { sumWhole } from "@/lib/terms/money";
import { addCredit } from "./add-credit";
import { type Allocation, allocationEntry, type DatedAllocation } from "./allocations";
import { applyCredit, loadCredit } from "./apply-credit";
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
  const taken = await db
    .select({ number: bills.number })
    .from(bills)
    .where(eq(bills.contractId, successor.contract.id));
  const numbers = new Set(taken.map((bill) => bill.number));
  // A bill comes over in several debts where it has several due dates, or reopens after a failed payment.
  const debts = open.flatMap((bill) =>
    bill.portions.map(({ owedYen, dueOn }) => {
      const stem = `${successor.contract.number}-${bill.number}`;
      let number = stem;
      for (let count = 2; numbers.has(number); count++) number = `${stem}-${count}`;
      numbers.add(number);
      return { ...bill, owedYen, dueOn, number, supply: successor };
    }),
  );
  await bringForward(context, debts);
  await applyCredit(context, [successor.customer.id]);
}

const SOURCE = "passed-on:";

/** Moves what is left of payments to the new holder, and gives the ids of the credit that it makes there. */
export async function moveCredit(
  { db, today }: Context,
  left: readonly (Pick<Allocation, "customerId" | "paymentId" | "yen"> & {
    asPaid?: Pick<Payment, "paidOn" | "bearsInterest">;
  })[],
  { customer }: Pick<Supply, "customer">,
): Promise<string[]> {
  await postEntries(
    db,
    left.map(({ customerId, paymentId: sourceId, yen: amountYen }): NewEntry => {
      return { day: today, event: "passedOn", debit: "credit", credit: "opening", amountYen, customerId, sourceId };
    }),
  );
  const credit = await addCredit(
    db,
    left.map(({ paymentId, yen, asPaid }) => ({
      ...{ customerId: customer.id, kind: "opening" as const, paidOn: today, amountYen: yen, bearsInterest: false },
      ...asPaid,
      bookedOn: today,
      source: `${SOURCE}${paymentId}:${randomUUID()}`,
    })),
  );
  return credit.map(({ id }) => id);
}

/** The credit that these payments became with later holders. */
export async function findPassedOn(
  db: Database,
  paymentIds: readonly string[],
): Promise<Pick<Payment, "id" | "customerId">[]> {
  const passed = await db
    .selectDistinct({ id: ledgerEntries.sourceId })
    .from(ledgerEntries)
    .where(and(isAnyOf(ledgerEntries.sourceId, paymentIds), eq(ledgerEntries.event, "passedOn")));
  if (passed.length === 0) return [];
  const found = await db
    .select({ id: payments.id, customerId: payments.customerId })
    .from(payments)
    .where(or(...passed.map(({ id }) => like(payments.source, `${SOURCE}${id}:%`))));
  return [
    ...found,
    ...(await findPassedOn(
      db,
      found.map(({ id }) => id),
    )),
  ];
}

/** The contract's credit: all of it where its holder has no other contract running, else what arose on it alone. */
export async function passOnCredit(context: Context, { contract }: Supply, successor: Supply): Promise<void> {
  const { db, today } = context;
  const { id, customerId } = contract;
  const others = await db.$count(
    contracts,
    and(eq(contracts.customerId, customerId), ne(contracts.id, id), notEndedBefore(today)),
  );
  const credit = await loadCredit(db, [customerId]);
  const uses = await db
    .selectDistinct({ paymentId: ledgerEntries.sourceId, contractId: ledgerEntries.contractId })
    .from(ledgerEntries)
    .where(
      and(
        isAnyOf(
          ledgerEntries.sourceId,
          credit.map((each) => each.id),
        ),
        isNotNull(ledgerEntries.contractId),
      ),
    );
  const own = credit.filter((each) => {
    const used = uses.filter(({ paymentId }) => paymentId === each.id);
    return others === 0 || (used.length > 0 && used.every(({ contractId }) => contractId === id));
  });
  const moved = await moveCredit(
    context,
    own.map((each) => ({ customerId, paymentId: each.id, yen: each.leftYen })),
    successor,
  );
  await holdOvercharges(
    db,
    moved.filter((_, index) => (own[index]?.forBillsDueFrom ?? "") > today),
    today,
  );
}

/** A former holder's bills that a failed payment has reopened go to the present one. */
export async function passOnReopened(context: Context, reopened: readonly Allocation[]): Promise<void> {
  const { db } = context;
  const successors = await loadSuccessors(
    db,
    reopened.map((each) => each.contractId),
  );
  for (const [contractId, successor] of successors) {
    await lockCustomers(db, [successor.customer.id]);
    const open = await loadOpenBills(db, eq(bills.contractId, contractId));
    await passOnDebts(context, open, successor);
    await notifyAll(
      context,
      open.map((bill) => ({
        ...aboutContract(successor, `reopened:${bill.id}:${randomUUID()}`, "payment"),
        title: words((t) => t.reopenedTitle(successor.site.name, bill.billMonth)),
        body: words((t) => t.passedOnMore(bill.owedYen, bill.dueOn)),
        link: "/payments",
      })),
    );
  }
}

/** The old holder never paid this money. It lowers the debt that was brought forward, or is the new holder's credit. */
async function passOnDecrease(
  context: Context,
  freed: readonly DatedAllocation[],
  successor: Supply,
  billMonth: Month,
): Promise<void> {
  const { db, today } = context;
  const { contract } = successor;
  const { customerId } = contract;
  const creditIds = await moveCredit(context, freed, successor);
  await holdOvercharges(db, creditIds, today);
  const debts = await loadOpenBills(
    db,
    and(eq(bills.contractId, contract.id), eq(bills.kind, "opening"), eq(bills.billMonth, billMonth)),
  );
  await applyCredit(context, [customerId], {
    fresh: new Map(creditIds.map((id) => [id, debts.map((bill) => bill.id)])),
  });
}

/** A voided bill that a new holder had taken over comes off that holder's debt. */
export async function passOnVoided(
  context: Context,
  bill: Pick<Bill, "contractId" | "billMonth">,
  freed: readonly DatedAllocation[],
): Promise<void> {
  const takenOver = freed.filter(({ kind }) => kind === "takenOver");
  if (takenOver.length === 0) return;
  const successor = (await loadSuccessors(context.db, [bill.contractId])).get(bill.contractId);
  if (!successor) throw new Refusal(words((t) => t.wasTakenOver));
  await passOnDecrease(context, takenOver, successor, bill.billMonth);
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
    await (yen > 0
      ? passOnDebts(context, more, successor)
      : passOnDecrease(context, less, successor, bill.priced.billMonth));
    await notify(context, {
      ...aboutContract(successor, `passed-on:${bill.id}`, "payment"),
      title: words((t) => t.passedOnTitle(successor.site.name, bill.priced.billMonth)),
      body: words((t) => (yen > 0 ? t.passedOnMore(yen, more[0]?.dueOn ?? bill.dueOn) : t.passedOnLess(-yen))),
      link: "/payments",
    });
  }
}
