import { and, eq, ne, not, sql, type SQL } from "drizzle-orm";
import { isAnyOf } from "@/db/bulk";
import type { Database } from "@/db/database";
import { billBalances } from "@/db/schema/ledger";
import { remindedBills, REMINDER_STEPS, type ReminderStep, reminderSteps } from "@/db/schema/reminders";
import { isOverdueOn, loadOpenBills, methodNow } from "@/lib/money/ledger/open-bills";
import { MAX_BANK_FEE_YEN } from "@/lib/money/ledger/record-payment";
import { type OwedBill, withInterestSoFar } from "@/lib/money/ledger/view-balances";
import type { Context } from "@/lib/platform/use-case/context";
import { groupBy } from "@/lib/platform/use-case/group-by";
import { addDays, type Day } from "@/lib/terms/calendar";
import { known } from "@/lib/terms/known";

export type Steps = Partial<Record<ReminderStep, typeof reminderSteps.$inferSelect>>;

/** Time for a payment made on the due date to reach the portal, a weekend included. */
const USUAL_DAYS = 3;

export async function loadSteps(db: Database): Promise<Steps> {
  const rows = await db.select().from(reminderSteps);
  return {
    reminder: { step: "reminder", days: USUAL_DAYS, isAlwaysLetter: false },
    ...Object.fromEntries(rows.map((row) => [row.step, row])),
  };
}

const waitingTransfers = sql`bank_transfers t where t.state = 'waiting' and not t.is_cancellation`;

/** The debts that a transfer of an unknown payer could be meant for. PostgreSQL gathers them once for a query. */
const perhapsPaidYen = sql`(select range_agg(int8range(t.amount_yen, t.amount_yen + ${MAX_BANK_FEE_YEN}, '[]'))
  from ${waitingTransfers} and t.customer_id is null)`;

/**
 * With `bill_balances` joined: a transfer waits that may be this customer's. Either it is their likeliest, or its payer is
 * unknown and its amount is, but for a bank's fee, that of one of their bills or of all that they owe.
 */
export const mayHavePaid = sql<boolean>`bill_balances.customer_id in (
  select t.customer_id from ${waitingTransfers} and t.customer_id is not null
  union select o.customer_id from bill_balances o where o.owed_yen <> 0 and ${perhapsPaidYen} is not null
    group by 1 having bool_or(${perhapsPaidYen} @> o.owed_yen) or ${perhapsPaidYen} @> sum(o.owed_yen)::bigint)`;

/** The day through which the latest promise or pause of the customer with this id holds. */
export const pausedUntil = (customerId: SQL | string): SQL<Day | null> =>
  sql`(select n.until from collection_notes n where n.customer_id = ${customerId} and n.kind <> 'call' order by n.created_at desc limit 1)`;

/** A bill that the retailer has yet to debit is left out until that debit fails. */
export const isToRemind = (today: Day): SQL | undefined => and(isOverdueOn(today), ne(methodNow, "debit"));

export interface DueReminder {
  customerId: string;
  step: ReminderStep;
  /** All that the customer has overdue. */
  bills: OwedBill[];
  /** Those that have reached a step, each with its own. */
  reached: { billId: string; step: ReminderStep }[];
}

/** Each customer's furthest step that is due today. The caller checks the actor. */
export async function findDueReminders(context: Context, customerId?: string): Promise<DueReminder[]> {
  const { db, today } = context;
  const steps = await loadSteps(db);
  const taken = REMINDER_STEPS.flatMap((step) => steps[step] ?? []);
  const isPaused = sql`coalesce(${pausedUntil(sql`bill_balances.customer_id`)} >= ${today}, false)`;
  const overdue = await withInterestSoFar(
    context,
    await loadOpenBills(
      db,
      and(
        isToRemind(today),
        not(mayHavePaid),
        not(isPaused),
        customerId ? eq(billBalances.customerId, customerId) : undefined,
      ),
    ),
  );
  const past = groupBy(
    await db
      .select()
      .from(remindedBills)
      .where(
        isAnyOf(
          remindedBills.billId,
          overdue.map((bill) => bill.id),
        ),
      ),
    (row) => row.billId,
  );

  function stepOf(bill: OwedBill): ReminderStep | undefined {
    const own = past.get(bill.id) ?? [];
    const index = taken.findLastIndex(({ step }) => own.some((row) => row.step === step));
    const [last, next] = [taken[index], taken[index + 1]];
    if (!next || addDays(bill.dueOn, next.days) >= today) return undefined;
    // A step that came late still leaves its full time before the next.
    const lastOn = own.find((row) => row.step === last?.step)?.day;
    return last && lastOn && addDays(lastOn, next.days - last.days) > today ? undefined : next.step;
  }

  return [...groupBy(overdue, (bill) => bill.customerId)].flatMap(([id, theirs]) =>
    // The first step goes by itself, so it never waits behind one that needs approval.
    ([["reminder"], ["final", "demand"]] as const).flatMap((group) => {
      const step = group.find((each) => theirs.some((bill) => stepOf(bill) === each));
      const reached = theirs.filter((bill) => group.some((each) => each === stepOf(bill)));
      return step
        ? [
            {
              customerId: id,
              step,
              bills: theirs,
              reached: reached.map((bill) => ({ billId: bill.id, step: known(stepOf(bill)) })),
            },
          ]
        : [];
    }),
  );
}
