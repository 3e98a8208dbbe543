import {
  addDays,
  addMonths,
  type Day,
  dayInMonth,
  earlier,
  firstDayOf,
  lastDayOf,
  later,
  type Month,
  monthOf,
} from "./calendar";

/** Both days count. */
export interface Period {
  firstDay: Day;
  lastDay: Day;
}

/** The calendar months from `first` to `last`, whole. */
export const periodOfMonths = (first: Month, last = first): Period => ({
  firstDay: firstDayOf(first),
  lastDay: lastDayOf(last),
});

export interface MeteringSchedule {
  /** 1 to 31. */
  meteringDay: number;
  /** Days that the grid operator moved, by the bill month that they close. */
  movedMeteringDays?: Record<Month, Day>;
}

export interface Supply extends MeteringSchedule {
  supplyStart: Day;
  /** High voltage: the last day billed. */
  lastSupplyDay?: Day;
  /** Low voltage: the first day not billed (L2). */
  cancellationDate?: Day;
}

export const meteringDayOf = (schedule: MeteringSchedule, billMonth: Month): Day =>
  schedule.movedMeteringDays?.[billMonth] ?? dayInMonth(billMonth, schedule.meteringDay);

/** C3: from last month's metering day to the day before this month's. */
export const meteringPeriod = (schedule: MeteringSchedule, billMonth: Month): Period => ({
  firstDay: meteringDayOf(schedule, addMonths(billMonth, -1)),
  lastDay: addDays(meteringDayOf(schedule, billMonth), -1),
});

/** The bill month whose metering period holds the day. */
export function billMonthOf(schedule: MeteringSchedule, day: Day): Month {
  // A moved metering day can lie in the next calendar month.
  let month = schedule.movedMeteringDays ? addMonths(monthOf(day), -1) : monthOf(day);
  while (meteringDayOf(schedule, month) <= day) month = addMonths(month, 1);
  return month;
}

export const meteringDayOnOrAfter = (schedule: MeteringSchedule, day: Day): Day =>
  meteringDayOf(schedule, billMonthOf(schedule, addDays(day, -1)));

export const isMeteringDay = (schedule: MeteringSchedule, day: Day): boolean =>
  meteringDayOnOrAfter(schedule, day) === day;

const lastBilledDay = (supply: Supply): Day | undefined =>
  supply.cancellationDate ? addDays(supply.cancellationDate, -1) : supply.lastSupplyDay;

/** The days of the metering period that were supplied, or nothing if the month has no bill. */
export function billedPeriod(supply: Supply, billMonth: Month): Period | undefined {
  const whole = meteringPeriod(supply, billMonth);
  const firstDay = later(whole.firstDay, supply.supplyStart);
  const lastDay = earlier(whole.lastDay, lastBilledDay(supply) ?? whole.lastDay);
  return firstDay <= lastDay ? { firstDay, lastDay } : undefined;
}

export function requireBilledPeriod(supply: Supply, billMonth: Month): Period {
  const period = billedPeriod(supply, billMonth);
  if (!period) throw new RangeError(`billMonth: no day of ${billMonth} was supplied under this contract`);
  return period;
}
