import { randomUUID } from "node:crypto";
import { and, eq, isNull, not } from "drizzle-orm";
import { z } from "zod";
import { insertMany, isAnyOf } from "@/db/bulk";
import { bills } from "@/db/schema/bills";
import { notices } from "@/db/schema/notices";
import { remindedBills, reminders, reminderSteps } from "@/db/schema/reminders";
import { reminderMessages } from "@/lib/i18n/messages/reminders";
import { Refusal } from "@/lib/i18n/refusal";
import { loadCustomer } from "@/lib/money/ledger/find-records";
import { loadOpenBills, overdueYenOf } from "@/lib/money/ledger/open-bills";
import { defineJob } from "@/lib/platform/jobs/define-job";
import { notifyAll, readersOf } from "@/lib/platform/notices/notify";
import { loadRetailer } from "@/lib/platform/settings/load-retailer";
import { type Context, inTransaction } from "@/lib/platform/use-case/context";
import { field } from "@/lib/platform/use-case/fields";
import { requireStaff } from "@/lib/platform/use-case/guards";
import { lockCustomers } from "@/lib/platform/use-case/lock-customers";
import { parseInput, type RawInput } from "@/lib/platform/use-case/parse-input";
import { recordAudit } from "@/lib/platform/use-case/record-audit";
import { loadBankingDayFrom } from "@/lib/supply/rates/load-national-holidays";
import { addDays } from "@/lib/terms/calendar";
import { sumWhole } from "@/lib/terms/money";
import { type DueReminder, findDueReminders, loadSteps, mayHavePaid } from "./find-due";

const words = reminderMessages.text;
const KEY = "overdue:";
/** Time to receive a letter and pay. */
const DAYS_TO_PAY = 10;

export type Reminder = typeof reminders.$inferSelect;

async function send(context: Context, due: readonly DueReminder[]): Promise<void> {
  const { db, today } = context;
  const [steps, retailer] = [await loadSteps(db), await loadRetailer(db)];
  const isSet = (await db.$count(reminderSteps)) > 0;
  const readers = new Set(
    (
      await readersOf(
        context,
        due.map((each) => each.customerId),
      )
    ).map((reader) => reader.customerId),
  );
  const payBy = await loadBankingDayFrom(db, addDays(today, DAYS_TO_PAY));
  const rows = due.map(({ customerId, step, bills: theirs }): Reminder => ({
    ...{ id: randomUUID(), customerId, step, day: today, batchId: null, chunk: null },
    payBy: step === "reminder" ? null : payBy,
    isLetter: isSet && (steps[step]?.isAlwaysLetter === true || !readers.has(customerId)),
    bills: theirs.map(({ id, number, siteId, siteName, billMonth, dueOn, overdueYen, interestSoFarYen }) => ({
      id,
      number,
      siteId,
      siteName,
      billMonth,
      dueOn,
      overdueYen,
      interestYen: interestSoFarYen,
    })),
  }));
  await insertMany(db, reminders, rows);
  await insertMany(
    db,
    remindedBills,
    due.flatMap(({ reached }) => reached.map((each) => ({ ...each, day: today }))),
  );
  await notifyAll(
    context,
    rows.map((reminder) => {
      const [first] = reminder.bills;
      const isOneSite = reminder.bills.every(({ siteId }) => siteId === first?.siteId);
      return {
        ...{
          key: KEY + reminder.id,
          kind: "payment",
          customerId: reminder.customerId,
          siteId: isOneSite ? first?.siteId : null,
        },
        title: words((t) => t.titles[reminder.step]),
        body: words((t) =>
          [t.lead(reminder), reminder.bills.map(t.billLine).join("\n"), t.howToPay(retailer), t.crossed].join("\n\n"),
        ),
        link: reminder.bills.length === 1 ? `/bills/${first?.id}` : "/payments",
      };
    }),
  );
}

/** The first step needs nobody's approval. */
export const remindOverdueJob = defineJob({
  name: "ledger.remind-overdue",
  payload: z.object({}),
  schedule: "daily",
  run: (outer) =>
    inTransaction(outer, async (context) => {
      const firstSteps = async (): Promise<DueReminder[]> =>
        (await findDueReminders(context)).filter(({ step }) => step === "reminder");
      const customerIds = new Set((await firstSteps()).map((each) => each.customerId));
      await lockCustomers(context.db, [...customerIds]);
      await send(
        context,
        (await firstSteps()).filter((each) => customerIds.has(each.customerId)),
      );
    }),
});

export const overdueYenIn = ({ bills: theirs }: { bills: readonly { overdueYen: number }[] }): number =>
  sumWhole(theirs.map((bill) => bill.overdueYen));

/** Sends a demand or a final notice, provided that it is still the step and the sum that the approver saw. */
export async function approveReminder(outer: Context, input: RawInput): Promise<void> {
  requireStaff(outer, "approver");
  const { id: customerId, name } = await loadCustomer(outer.db, input.customerId);
  const { step, amountYen } = parseInput(
    z.object({ step: field.choice(["demand", "final"]), amountYen: field.yen() }),
    input,
  );
  await inTransaction(outer, async (context) => {
    await lockCustomers(context.db, [customerId]);
    const due = (await findDueReminders(context, customerId)).filter(
      (each) => each.step === step && overdueYenIn(each) === amountYen,
    );
    if (due.length === 0) throw new Refusal(words((t) => t.noLongerDue));
    await send(context, due);
    await recordAudit(context, {
      action: "reminder.send",
      customerId,
      summary: words((t) => t.auditSent(name, t.steps[step], amountYen)),
    });
  });
}

/** Whether it still asks for nothing that has come, or may have. If not, what is still overdue is reminded afresh. */
async function isStillTrue({ db, today }: Context, reminder: Reminder): Promise<boolean> {
  const billIds = reminder.bills.map(({ id }) => id);
  const open = await loadOpenBills(db, and(isAnyOf(bills.id, billIds), not(mayHavePaid)));
  if (
    reminder.bills.every(({ id, overdueYen }) =>
      open.some((bill) => bill.id === id && overdueYenOf(bill, today) >= overdueYen),
    )
  )
    return true;
  await db
    .delete(remindedBills)
    .where(and(isAnyOf(remindedBills.billId, billIds), eq(remindedBills.day, reminder.day)));
  return false;
}

/** Asked just before a notice's mail is sent, since it may have waited in the outbox. */
export async function isNoticeCurrent(context: Context, noticeId: string): Promise<boolean> {
  const { db } = context;
  const [notice] = await db.select({ key: notices.key }).from(notices).where(eq(notices.id, noticeId));
  if (!notice?.key.startsWith(KEY)) return true;
  const id = notice.key.slice(KEY.length);
  const [reminder] = await db.select().from(reminders).where(eq(reminders.id, id));
  // In version 1 the key named the one bill that it was about.
  return reminder ? isStillTrue(context, reminder) : (await loadOpenBills(db, eq(bills.id, id))).length > 0;
}

export const isWaitingLetter = and(eq(reminders.isLetter, true), isNull(reminders.batchId));

/** The letters to print now. One that has been overtaken by a payment is dropped. The caller checks the actor. */
export async function takeWaitingLetters(context: Context): Promise<Reminder[]> {
  const letters: Reminder[] = [];
  for (const reminder of await context.db
    .select()
    .from(reminders)
    .where(isWaitingLetter)
    .orderBy(reminders.customerId, reminders.day)) {
    if (await isStillTrue(context, reminder)) letters.push(reminder);
    else await context.db.update(reminders).set({ isLetter: false }).where(eq(reminders.id, reminder.id));
  }
  return letters;
}
