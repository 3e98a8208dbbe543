import { and, countDistinct, desc, eq, isNull, lt, not, sql } from "drizzle-orm";
import { z } from "zod";
import { isAnyOf } from "@/db/bulk";
import { bills } from "@/db/schema/bills";
import { type Contract, contracts } from "@/db/schema/contracts";
import { customers } from "@/db/schema/customers";
import { billBalances } from "@/db/schema/ledger";
import {
  COLLECTION_NOTES,
  collectionNotes,
  remindedBills,
  REMINDER_STEPS,
  reminders,
  reminderSteps,
} from "@/db/schema/reminders";
import { dueDateMessages } from "@/lib/i18n/messages/due-dates";
import { reminderMessages } from "@/lib/i18n/messages/reminders";
import { problemsAmong, Refusal, refuseIfAny } from "@/lib/i18n/refusal";
import { loadCustomer } from "@/lib/money/ledger/find-records";
import { isOverdueOn } from "@/lib/money/ledger/open-bills";
import { actorNameOf, type Context, inTransaction } from "@/lib/platform/use-case/context";
import { field } from "@/lib/platform/use-case/fields";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { once } from "@/lib/platform/use-case/once";
import { parseInput, type RawInput } from "@/lib/platform/use-case/parse-input";
import { changesBetween, recordAudit } from "@/lib/platform/use-case/record-audit";
import type { ToDoSource } from "@/lib/service/today/to-do";
import { addMonthsToDay, type Day } from "@/lib/terms/calendar";
import { known } from "@/lib/terms/known";
import {
  type DueReminder,
  findDueReminders,
  isToRemind,
  loadSteps,
  mayHavePaid,
  pausedUntil,
  type Steps,
} from "./find-due";
import { isWaitingLetter, type Reminder } from "./send-reminders";

const words = reminderMessages.text;
const days = field.integer({ min: 1, max: 365 });
const stepsSchema = z.object({
  reminder: days,
  demand: field.optional(days),
  final: field.optional(days),
  isReminderLetter: field.flag,
});

export async function saveReminderSteps(outer: Context, input: RawInput): Promise<void> {
  requireStaff(outer, "administrator");
  const given = parseInput(stepsSchema, input);
  const rows = REMINDER_STEPS.flatMap((step) =>
    given[step] ? [{ step, days: given[step], isAlwaysLetter: step !== "reminder" || given.isReminderLetter }] : [],
  );
  const early = rows.find((row, index) => row.days <= (rows[index - 1]?.days ?? 0));
  if (early)
    throw new Refusal(
      words((t) => t.outOfOrder),
      early.step,
    );
  await inTransaction(outer, async (context) => {
    const before = await loadSteps(context.db);
    await context.db.delete(reminderSteps);
    await context.db.insert(reminderSteps).values(rows);
    const describe = (t: (typeof reminderMessages)["ja"], steps: Steps): [string, string][] =>
      REMINDER_STEPS.map((step) => [t.steps[step], String(steps[step]?.days ?? "")]);
    const changes = changesBetween(reminderMessages, describe, { before, after: await loadSteps(context.db) });
    await recordAudit(context, { action: "settings.reminders", summary: words((t) => t.stepsSaved), changes });
  });
}

const noteSchema = z.object({
  kind: field.choice(COLLECTION_NOTES),
  until: field.optional(field.day),
  text: field.text(),
  idempotencyKey: field.idempotencyKey,
});

/** A promise to pay holds reminders back until its day, as a pause does. */
export async function addCollectionNote(outer: Context, input: RawInput): Promise<void> {
  requireStaff(outer);
  const { id: customerId } = await loadCustomer(outer.db, input.customerId);
  const { kind, until = null, text, idempotencyKey: key } = parseInput(noteSchema, input);
  const { today, actor } = outer;
  const [isDated, last] = [kind === "promise" || kind === "pause", addMonthsToDay(today, 6)];
  refuseIfAny(
    problemsAmong(
      [
        isDated && (!until || until < today || until > last),
        "until",
        dueDateMessages.text((t) => t.range(today, last)),
      ],
      [!isDated && until !== null, "until", words((t) => t.takesNoDate)],
    ),
  );
  await once(outer, { action: "reminder.note", key }, async (context) => {
    await context.db
      .insert(collectionNotes)
      .values({ customerId, kind, day: today, until, text, byName: actorNameOf(actor) });
    await recordAudit(context, {
      action: "reminder.note",
      customerId,
      summary: words((t) => `${t.noted(kind, until)}: ${text}`),
    });
  });
}

export interface Collection {
  sent: Reminder[];
  notes: (typeof collectionNotes.$inferSelect)[];
  pausedUntil?: Day;
  /** The contracts that still owe a bill of which the final notice has run out. */
  toEnd: Pick<Contract, "id" | "number" | "terms">[];
}

const MOST_SHOWN = 20;

/** Running contracts with a bill that is still overdue after its final notice, and no end yet. */
function findToEnd(
  { db, today }: Context,
  customerId?: string,
): Promise<(Collection["toEnd"][number] & { customerId: string })[]> {
  return db
    .selectDistinct({
      id: contracts.id,
      number: contracts.number,
      terms: contracts.terms,
      customerId: contracts.customerId,
    })
    .from(remindedBills)
    .innerJoin(bills, eq(bills.id, remindedBills.billId))
    .innerJoin(billBalances, eq(billBalances.billId, bills.id))
    .innerJoin(contracts, eq(contracts.id, bills.contractId))
    .innerJoin(
      reminders,
      and(
        eq(reminders.customerId, bills.customerId),
        eq(reminders.step, "final"),
        eq(reminders.day, remindedBills.day),
      ),
    )
    .where(
      and(
        eq(remindedBills.step, "final"),
        lt(reminders.payBy, today),
        isOverdueOn(today),
        not(mayHavePaid),
        isNull(contracts.lastSupplyDay),
        customerId ? eq(bills.customerId, customerId) : undefined,
      ),
    );
}

export async function viewCollection(context: Context, customerId: string): Promise<Collection> {
  requireStaff(context);
  const { db, today } = context;
  const { rows } = await db.execute<{ until: Day | null }>(sql`select ${pausedUntil(customerId)}::text as until`);
  const until = rows[0]?.until ?? "";
  return {
    sent: await db
      .select()
      .from(reminders)
      .where(eq(reminders.customerId, customerId))
      .orderBy(desc(reminders.day))
      .limit(MOST_SHOWN),
    notes: await db
      .select()
      .from(collectionNotes)
      .where(eq(collectionNotes.customerId, customerId))
      .orderBy(desc(collectionNotes.createdAt))
      .limit(MOST_SHOWN),
    pausedUntil: until >= today ? until : undefined,
    toEnd: await findToEnd(context, customerId),
  };
}

/** The demands and final notices that wait for an approver. */
export async function listToApprove(context: Context): Promise<(DueReminder & { name: string })[]> {
  requireStaff(context);
  const steps = await loadSteps(context.db);
  const due =
    steps.demand || steps.final ? (await findDueReminders(context)).filter(({ step }) => step !== "reminder") : [];
  const names = await context.db
    .select({ id: customers.id, name: customers.name })
    .from(customers)
    .where(
      isAnyOf(
        customers.id,
        due.map((each) => each.customerId),
      ),
    );
  const nameOf = new Map(names.map(({ id, name }) => [id, name]));
  return due.map((each) => ({ ...each, name: known(nameOf.get(each.customerId)) }));
}

export const reminderToDos: ToDoSource = async (context) => {
  const toEnd = await findToEnd(context);
  const [held] = await context.db
    .select({ count: countDistinct(billBalances.customerId) })
    .from(billBalances)
    .innerJoin(bills, eq(bills.id, billBalances.billId))
    .where(and(isToRemind(context.today), mayHavePaid));
  return [
    {
      text: words((t) => t.heldByTransfers),
      count: held?.count ?? 0,
      href: "/staff/payments?view=waiting",
      isUrgent: true,
    },
    {
      text: words((t) => t.toApprove),
      count: (await listToApprove(context)).length,
      href: "/staff/overdue",
      needsApprover: true,
    },
    { text: words((t) => t.toEnd), count: toEnd.length, href: `/staff/payments/accounts/${toEnd[0]?.customerId}` },
  ];
};

export function countWaitingLetters(context: Context): Promise<number> {
  requireStaff(context);
  return context.db.$count(reminders, isWaitingLetter);
}
