import type { LowVoltageBillInput } from "../bill/input";
import { addDays, lastDayOf, monthOf, type Day } from "../calendar";
import { businessDayFrom, type NationalHolidays } from "../holidays";
import { meteringDayOf, meteringDayOnOrAfter, type MeteringSchedule } from "../metering-period";

/** §20(3), on top of bank holidays. */
const SELLER_HOLIDAYS = ["01-04", "12-25", "12-29", "12-30"];
const DAYS_TO_PAY = 50;

/** L5, from the reading day or, for a final bill, the cancellation date. */
export const obligationDateOf = (day: Day): Day => lastDayOf(monthOf(day));

type BillDates = Pick<LowVoltageBillInput, "contract" | "billMonth" | "readingDay">;

/** The cancellation date, where this is the final bill. One on the closing metering day counts (L3). */
export function endDateOfBill({ contract, billMonth }: BillDates): Day | undefined {
  const { cancellationDate } = contract;
  return cancellationDate && cancellationDate <= meteringDayOf(contract, billMonth) ? cancellationDate : undefined;
}

export const obligationDateOfBill = (bill: BillDates): Day =>
  obligationDateOf(endDateOfBill(bill) ?? bill.readingDay ?? meteringDayOf(bill.contract, bill.billMonth));

export const lowVoltageDueDate = (obligationDate: Day, holidays?: NationalHolidays): Day =>
  businessDayFrom(addDays(obligationDate, DAYS_TO_PAY), holidays, SELLER_HOLIDAYS);

/** L8: the cancellation date of a move-out, which is not itself billed. Notice on the wished date is already late. */
export const moveOutDate = (wishedDate: Day, noticeDate: Day, holidays?: NationalHolidays): Day =>
  noticeDate < wishedDate ? wishedDate : businessDayFrom(noticeDate, holidays, SELLER_HOLIDAYS);

/** L8: on a switch of retailer, the cancellation date is the day on which the new supply starts. */
export const switchDate = (newSupplyStart: Day): Day => newSupplyStart;

/** L9: changed prices start on the first metering day from the day of the change. */
export const priceChangeDate = (schedule: MeteringSchedule, changeDate: Day): Day =>
  meteringDayOnOrAfter(schedule, changeDate);
