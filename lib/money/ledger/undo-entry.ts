import { and, desc, eq, isNull, or, sql } from "drizzle-orm";
import { z } from "zod";
import { insertMany } from "@/db/bulk";
import { bills } from "@/db/schema/bills";
import { undoneEntries } from "@/db/schema/corrections";
import { installmentParts, installmentPlans } from "@/db/schema/installments";
import { ledgerEntries, type LedgerEntry } from "@/db/schema/ledger";
import { depositRequests, payments } from "@/db/schema/payments";
import { undoMessages, withReason } from "@/lib/i18n/messages/undo";
import { Refusal } from "@/lib/i18n/refusal";
import { loadDepositsHeld } from "@/lib/money/ledger/deposits/held";
import { queueInstallmentBalances } from "@/lib/money/ledger/installments/balances";
import { notify } from "@/lib/platform/notices/notify";
import { ask } from "@/lib/platform/use-case/ask";
import { type Context, inTransaction } from "@/lib/platform/use-case/context";
import { field } from "@/lib/platform/use-case/fields";
import { groupBy } from "@/lib/platform/use-case/group-by";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { lockCustomers } from "@/lib/platform/use-case/lock-customers";
import { parseInput, type RawInput } from "@/lib/platform/use-case/parse-input";
import { recordAudit } from "@/lib/platform/use-case/record-audit";
import { loadSupplies } from "@/lib/supply/contracts/load-supplies";
import { known } from "@/lib/terms/known";
import { sumWhole } from "@/lib/terms/money";
import { applyCredit } from "./apply-credit";
import { loadCustomer } from "./find-records";
import { postEntries } from "./post-entries";
import { cancelPayments } from "./take-back-payments";

// C10: money records that are no payment and no bill are undone by an entry the other way round.

const words = undoMessages.text;

/** Each kind of record, by the entry that it posts. */
const UNDOABLE = {
  refund: { event: "refund", debit: "credit", credit: "cash" },
  openingCredit: { event: "opening", debit: "opening", credit: "credit" },
  openingDeposit: { event: "opening", debit: "opening", credit: "deposit" },
  openingPlan: { event: "opening", debit: "deferred", credit: "opening" },
  depositReceived: { event: "depositReceived", debit: "cash", credit: "deposit" },
  depositSetOff: { event: "depositSetOff", debit: "deposit", credit: "credit" },
  depositReturned: { event: "depositReturned", debit: "deposit", credit: "cash" },
} as const satisfies Record<string, Pick<LedgerEntry, "event" | "debit" | "credit">>;
export type UndoableKind = keyof typeof UNDOABLE;
const KINDS = Object.keys(UNDOABLE) as UndoableKind[];

export interface Undoable {
  kind: UndoableKind;
  /** One refund can draw on several payments. */
  entries: [LedgerEntry, ...LedgerEntry[]];
  yen: number;
}

/** A customer's records that still stand, newest first. */
export async function listUndoable(context: Context, customerId: string): Promise<Undoable[]> {
  requireStaff(context);
  const { event, debit, credit } = ledgerEntries;
  const rows = await context.db
    .select({ entry: ledgerEntries })
    .from(ledgerEntries)
    .leftJoin(undoneEntries, eq(undoneEntries.entryId, ledgerEntries.id))
    .leftJoin(payments, eq(payments.id, ledgerEntries.sourceId))
    .where(
      and(
        eq(ledgerEntries.customerId, customerId),
        isNull(undoneEntries.entryId),
        isNull(payments.cancelledOn),
        or(
          ...Object.values(UNDOABLE).map((each) =>
            and(eq(event, each.event), eq(debit, each.debit), eq(credit, each.credit)),
          ),
        ),
        // Credit that a hand-over or a merger moved is undone with its own payment.
        sql`not coalesce(${event} = 'opening' and ${payments.id} is not null and coalesce(${payments.source}, '') not like 'opening:%', false)`,
      ),
    )
    .orderBy(desc(ledgerEntries.id));
  const records = groupBy(
    rows.map((row) => row.entry),
    (entry) => (entry.event === "refund" ? `${entry.day} ${entry.createdAt.getTime()}` : entry.id),
  );
  return [...records.values()].flatMap(([first, ...rest]) => {
    const kind = KINDS.find((each) => UNDOABLE[each].debit === first?.debit && UNDOABLE[each].credit === first.credit);
    return first && kind
      ? [{ kind, entries: [first, ...rest], yen: sumWhole([first, ...rest].map((entry) => entry.amountYen)) }]
      : [];
  });
}

async function takeBackReceipt(
  { db, today }: Context,
  { contractId, sourceId, amountYen, event }: LedgerEntry,
): Promise<void> {
  if ((await loadDepositsHeld(db, [known(contractId ?? undefined)]))(known(contractId ?? undefined)) < amountYen)
    throw new Refusal(words((t) => t.depositUsed));
  // A deposit that was moved in was never asked for here, so nothing is awaited in its place.
  const closed = event === "opening" && { withdrawnOn: today };
  await db
    .update(depositRequests)
    .set({ receivedYen: sql`${depositRequests.receivedYen} - ${amountYen}`, ...closed })
    .where(eq(depositRequests.id, known(sourceId ?? undefined)));
}

async function removePlan(context: Context, { sourceId, contractId }: LedgerEntry): Promise<void> {
  const { db } = context;
  const planId = known(sourceId ?? undefined);
  const carriers = await db
    .select({ number: bills.number })
    .from(installmentParts)
    .innerJoin(bills, eq(bills.id, installmentParts.billId))
    .where(eq(installmentParts.planId, planId))
    .orderBy(installmentParts.part);
  if (carriers[0]) throw new Refusal(words((t) => t.planBilled(known(carriers[0]).number)));
  await db.delete(installmentPlans).where(eq(installmentPlans.id, planId));
  await queueInstallmentBalances(db, await loadSupplies(db, [known(contractId ?? undefined)]));
}

export async function undoEntry(outer: Context, input: RawInput): Promise<void> {
  requireStaff(outer, "approver");
  const { id: customerId, name } = await loadCustomer(outer.db, input.customerId);
  const { entryId, reason } = parseInput(
    z.object({ entryId: field.integer({ max: Number.MAX_SAFE_INTEGER }), reason: field.text() }),
    input,
  );
  await inTransaction(outer, async (context) => {
    const { db, today: day } = context;
    await lockCustomers(db, [customerId]);
    const record = (await listUndoable(context, customerId)).find(({ entries }) => entries[0].id === entryId);
    if (!record) throw new Refusal(words((t) => t.alreadyUndone));
    const { kind, entries, yen } = record;
    const [first] = entries;
    if (kind === "depositReceived" || kind === "openingDeposit") await takeBackReceipt(context, first);
    if (kind === "openingPlan") await removePlan(context, first);
    if (kind === "openingCredit" || kind === "depositSetOff") {
      await cancelPayments(context, [known(first.sourceId ?? undefined)], reason);
      // So that the right figure can be imported under the same number.
      await db
        .update(payments)
        .set({ source: null })
        .where(eq(payments.id, known(first.sourceId ?? undefined)));
    } else {
      await postEntries(
        db,
        entries.map(({ event, debit, credit, amountYen, contractId, sourceId }) => ({
          day,
          event,
          debit,
          credit,
          amountYen: -amountYen,
          customerId,
          contractId,
          sourceId,
        })),
      );
      await applyCredit(context, [customerId]);
    }
    await insertMany(
      db,
      undoneEntries,
      entries.map(({ id }) => ({ entryId: id, reason })),
    );
    const what = words((t) => t.undoing(name, t.records[kind], first.day, yen));
    ask(context, [what]);
    await notify(context, {
      key: `undone:${first.id}`,
      kind: "payment",
      customerId,
      link: "/payments",
      title: words((t) => t.undoneTitle(t.records[kind])),
      body: words((t) => t.undoneBody(t.records[kind], first.day, yen, reason)),
    });
    await recordAudit(context, { action: `undo.${kind}`, customerId, summary: withReason(what, reason) });
  });
}
