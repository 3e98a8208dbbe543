import { addDays, countDays, earlier, toDay, yearOf, type Day } from "../calendar";
import { editionOn, EDITIONS, type DailyRate, type EditionId } from "../editions";
import type { Period } from "../metering-period";
import { exact, sum, sumWhole, taxWithin, type Digits } from "../money";
import { STATUTORY_RATES, valueOn, type History } from "../parameters";

/** H14: tax and the surcharge bear no interest. */
export const interestBase = (bill: { total: number; tax: number; surcharge: number; taxRate: Digits }): number =>
  bill.total - (bill.tax - taxWithin(bill.surcharge, bill.taxRate)) - bill.surcharge;

/** Late days that share one daily rate. */
export interface InterestSegment extends Period, DailyRate {
  days: number;
  edition: EditionId;
}

export interface Payment {
  date: Day;
  amount: number;
}

export interface LatePayment extends Payment {
  segments: InterestSegment[];
  interest: number;
}

export interface LateInterest {
  dueDate: Day;
  base: number;
  amountDue: number;
  /** The late ones only, each no more than was still owed. */
  payments: LatePayment[];
  interest: number;
}

export interface LateInterestInput {
  /** Already moved past bank holidays. */
  dueDate: Day;
  /** A priced bill's `interestBase`. */
  base: number;
  amountDue: number;
  /** For the interest so far on an unpaid bill, add a payment of the rest, dated today. */
  payments: readonly Payment[];
  statutoryRates?: History<Digits>;
}

function segmentsOf(firstLateDay: Day, paidOn: Day, statutoryPercent: Digits): InterestSegment[] {
  const segments: InterestSegment[] = [];
  for (let firstDay = firstLateDay; firstDay <= paidOn;) {
    const edition = editionOn("high-voltage", firstDay);
    const nextEdition = EDITIONS["high-voltage"].find((entry) => entry.from > firstDay);
    const editionEnd = nextEdition ? addDays(nextEdition.from, -1) : paidOn;
    const lastDay = earlier(earlier(paidOn, editionEnd), toDay(yearOf(firstDay), 12, 31));
    const rate = edition.dailyRate?.(firstDay, statutoryPercent);
    if (rate) segments.push({ firstDay, lastDay, days: countDays(firstDay, lastDay), edition: edition.id, ...rate });
    firstDay = addDays(lastDay, 1);
  }
  return segments;
}

// Both lengths of year divide it, so all segments add up before the one division.
const COMMON_YEAR = 365 * 366;

/** H14: each late payment bears interest on its share of the base. */
export function lateInterest({ dueDate, base, amountDue, ...input }: LateInterestInput): LateInterest {
  const firstLateDay = addDays(dueDate, 1);
  const statutoryPercent = valueOn(input.statutoryRates ?? STATUTORY_RATES, firstLateDay);
  let owedYen = amountDue;
  const inOrder = input.payments.toSorted((a, b) => countDays(b.date, a.date) - 1);
  const payments = inOrder.flatMap(({ date, amount: paidYen }): LatePayment[] => {
    const amount = Math.min(paidYen, owedYen);
    owedYen -= amount;
    if (amount <= 0 || date <= dueDate) return [];
    const segments = segmentsOf(firstLateDay, date, statutoryPercent);
    const rate = sum(segments.map((each) => exact(each.percent).times((each.days * COMMON_YEAR) / each.daysInYear)));
    const divisor = exact(amountDue).times(100 * COMMON_YEAR);
    const interest = rate.times(Math.max(0, base)).times(amount).divToInt(divisor).toNumber();
    return [{ date, amount, segments, interest }];
  });
  return { dueDate, base, amountDue, payments, interest: sumWhole(payments.map((payment) => payment.interest)) };
}
