import { and, eq, lt, ne, type SQL } from "drizzle-orm";
import { isAnyOf } from "@/db/bulk";
import type { Database } from "@/db/database";
import { bills } from "@/db/schema/bills";
import { customers } from "@/db/schema/customers";
import { billBalances } from "@/db/schema/ledger";
import { debitItems, debitRequests } from "@/db/schema/payments";
import { keepDebits } from "@/lib/formats/files/zengin/direct-debit";
import { overDebitMessages } from "@/lib/i18n/messages/over-debits";
import { Refusal } from "@/lib/i18n/refusal";
import { ask } from "@/lib/platform/use-case/ask";
import { type Context, inTransaction } from "@/lib/platform/use-case/context";
import { firstOrNotFound } from "@/lib/platform/use-case/errors";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { parseId, type RawInput } from "@/lib/platform/use-case/parse-input";
import { recordAudit } from "@/lib/platform/use-case/record-audit";
import type { ToDoSource } from "@/lib/service/today/to-do";
import type { Day } from "@/lib/terms/calendar";
import { lockBankFiles } from "./lock-bank-files";

// A debit that is under way for more than its bill now owes, since that was paid, corrected, voided or written off.

const words = overDebitMessages.text;

export interface OverDebit {
  id: string;
  requestId: string;
  position: number;
  debitOn: Day;
  billNumber: string;
  customerName: string;
  amountYen: number;
  owedYen: number;
}

/** `condition` is on the items and their bills. The caller checks the actor. */
function findOverDebits(db: Database, condition?: SQL): Promise<OverDebit[]> {
  const { id, requestId, position, amountYen } = debitItems;
  return db
    .select({
      id,
      requestId,
      position,
      amountYen,
      debitOn: debitRequests.debitOn,
      billNumber: bills.number,
      customerName: customers.name,
      owedYen: billBalances.owedYen,
    })
    .from(debitItems)
    .innerJoin(debitRequests, eq(debitRequests.id, requestId))
    .innerJoin(bills, eq(bills.id, debitItems.billId))
    .innerJoin(billBalances, eq(billBalances.billId, bills.id))
    .innerJoin(customers, eq(customers.id, bills.customerId))
    .where(and(eq(debitItems.outcome, "waiting"), lt(billBalances.owedYen, amountYen), condition))
    .orderBy(debitRequests.debitOn, position);
}

/** How many of these payments come from a customer with a debit under way. The caller checks the actor. */
export async function countDebitedPayers(db: Database, payerIds: readonly string[]): Promise<number> {
  const debited = await db
    .selectDistinct({ id: bills.customerId })
    .from(debitItems)
    .innerJoin(bills, eq(bills.id, debitItems.billId))
    .where(and(eq(debitItems.outcome, "waiting"), isAnyOf(bills.customerId, payerIds)));
  const ids = new Set(debited.map(({ id }) => id));
  return payerIds.filter((id) => ids.has(id)).length;
}

/** Runs `change`, and asks before it leaves a debit of this customer too high. */
export async function mindingDebits<Result>(
  context: Context,
  customerId: string,
  change: () => Promise<Result>,
): Promise<Result> {
  const find = (): Promise<OverDebit[]> => findOverDebits(context.db, eq(bills.customerId, customerId));
  const before = await find();
  const result = await change();
  const added = (await find()).filter(
    ({ id, owedYen }) => !before.some((each) => each.id === id && each.owedYen === owedYen),
  );
  ask(
    context,
    added.map((each) => words((t) => `${t.line(each)} ${t.whatNext}`)),
  );
  return result;
}

export function listOverDebits(context: Context, requestId: string): Promise<OverDebit[]> {
  requireStaff(context);
  return findOverDebits(context.db, eq(debitItems.requestId, requestId));
}

export const overDebitsToDo: ToDoSource = async ({ db }) => {
  const found = await findOverDebits(db);
  return [
    { text: words((t) => t.toDo), count: found.length, href: `/staff/debits/${found[0]?.requestId}`, isUrgent: true },
  ];
};

/** For a file that has not gone to the bank: writes it again without them. What they still owe goes in a later request. */
export async function leaveOutOverDebits(outer: Context, input: RawInput): Promise<void> {
  requireStaff(outer);
  const id = parseId(input.requestId);
  await inTransaction(outer, async (context) => {
    const { db, today } = context;
    await lockBankFiles(db);
    const request = firstOrNotFound(await db.select().from(debitRequests).where(eq(debitRequests.id, id)));
    const left = await listOverDebits(context, id);
    if (left.length === 0) return;
    if (request.debitOn <= today) throw new Refusal(words((t) => t.tooLate));
    const isItem = eq(debitItems.requestId, id);
    const inFile = await db
      .select()
      .from(debitItems)
      .where(and(isItem, ne(debitItems.outcome, "withdrawn")))
      .orderBy(debitItems.position);
    const kept = inFile.map((item) => (left.some((each) => each.id === item.id) ? undefined : item.amountYen));
    const isEmptied = left.length === inFile.length;
    const isLeft = isAnyOf(
      debitItems.id,
      left.map((each) => each.id),
    );
    // A request keeps at least one item, by which it is listed.
    await (isEmptied
      ? db.update(debitItems).set({ outcome: "withdrawn" }).where(isLeft)
      : db.delete(debitItems).where(isLeft));
    await db
      .update(debitRequests)
      .set(isEmptied ? { withdrawnOn: today } : { file: keepDebits(request.file, kept) })
      .where(eq(debitRequests.id, id));
    await recordAudit(context, {
      action: "debit.leave-out",
      summary: words((t) =>
        t.audit(
          request.debitOn,
          left.map((each) => each.billNumber),
        ),
      ),
    });
  });
}
