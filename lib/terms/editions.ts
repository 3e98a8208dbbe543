import { UNLAWFUL_USE_MULTIPLE } from "@/lib/terms/high-voltage/parameters";
import type { Voltage } from "./areas";
import { addDays, addMonths, countDays, dayInMonth, monthOf, toDay, yearOf, type Day } from "./calendar";
import { businessDayFrom, type NationalHolidays } from "./holidays";
import { known } from "./known";
import { lowVoltageDueDate, obligationDateOf } from "./low-voltage/dates";
import type { Digits } from "./money";
import { valueOn, type History } from "./parameters";

export const TERMS = ["high-voltage", "low-voltage"] as const;
export type Terms = (typeof TERMS)[number];

export const termsFor = (voltage: Voltage): Terms => (voltage === "low" ? "low-voltage" : "high-voltage");

export const EDITION_IDS = ["high-voltage-before-2025", "high-voltage-2025", "low-voltage-2023"] as const;
export type EditionId = (typeof EDITION_IDS)[number];

/** The retailer's setting for bills under the high-voltage terms (H14). */
export type DueDateRule = { daysAfterIssue: number } | { dayOfNextMonth: number };

export interface DueDateFacts {
  issueDate: Day;
  rule: DueDateRule;
  /** From the priced bill, where it has one. */
  obligationDate?: Day;
  nationalHolidays?: NationalHolidays;
}

export interface DailyRate {
  percent: Digits;
  daysInYear: number;
}

/** All that differs between terms and between their editions. */
export interface Edition {
  id: EditionId;
  terms: Terms;
  /** The last day billed when the contract ends on `endDate`. */
  lastBilledDay(endDate: Day): Day;
  dueDate(facts: DueDateFacts): Day;
  /** Absent where late payment bears no interest. */
  dailyRate?(day: Day, statutoryPercent: Digits): DailyRate;
  installments: "none" | "afterPublicNotice" | "atWill";
  takesDeposit: boolean;
  /** Absent where a deposit may be held without limit. */
  depositHeldUntil?(termEnd: Day): Day;
  /** At the contract's end, a deposit may be set off against anything owed, not only overdue electricity (H17). */
  setsOffAnythingAtEnd?: boolean;
  /** Before tax. */
  paperFeeYen: number;
  /** A fixed term, with a cancellation fee and the settlement for recent power. */
  hasExitCharges: boolean;
  /** Unlawful use costs this many times the amount evaded (Art. 20.1, §25). */
  unlawfulUseMultiple: number;
  /** Bills name the retailer for which the seller acts. */
  soldAsAgent: boolean;
  /** Prices come from a menu that the customer chooses, and the contract ends without a fee (L4, L8). */
  hasMenus: boolean;
  /** Electricity may be paid together with gas (L6). */
  combinesGas: boolean;
  /** How a bill is paid once its debit or card payment has failed. */
  fallbackMethod: "transfer" | "slip";
  /** An overcharge waits for a bill due next month or later, and is not set against what is open now (L6). */
  settlesErrorsLater: boolean;
}

const notifiedDueDate = ({ issueDate, rule }: DueDateFacts): Day =>
  "daysAfterIssue" in rule
    ? addDays(issueDate, rule.daysAfterIssue)
    : dayInMonth(addMonths(monthOf(issueDate), 1), rule.dayOfNextMonth);

const HIGH_VOLTAGE_2025: Edition = {
  id: "high-voltage-2025",
  terms: "high-voltage",
  lastBilledDay: (endDate) => endDate,
  dueDate: (facts) => businessDayFrom(notifiedDueDate(facts), facts.nationalHolidays),
  dailyRate: (day, percent) => ({
    percent,
    daysInYear: countDays(toDay(yearOf(day), 1, 1), toDay(yearOf(day), 12, 31)),
  }),
  installments: "atWill",
  takesDeposit: true,
  paperFeeYen: 200,
  hasExitCharges: true,
  unlawfulUseMultiple: UNLAWFUL_USE_MULTIPLE,
  soldAsAgent: false,
  hasMenus: false,
  combinesGas: false,
  fallbackMethod: "transfer",
  settlesErrorsLater: false,
};

const HIGH_VOLTAGE_BEFORE_2025: Edition = {
  ...HIGH_VOLTAGE_2025,
  id: "high-voltage-before-2025",
  dailyRate: () => ({ percent: "10", daysInYear: 365 }),
  installments: "afterPublicNotice",
  depositHeldUntil: (termEnd) => addDays(termEnd, 60),
  setsOffAnythingAtEnd: true,
};

const LOW_VOLTAGE_2023: Edition = {
  id: "low-voltage-2023",
  terms: "low-voltage",
  lastBilledDay: (endDate) => addDays(endDate, -1),
  dueDate: (facts) =>
    lowVoltageDueDate(facts.obligationDate ?? obligationDateOf(facts.issueDate), facts.nationalHolidays),
  installments: "none",
  takesDeposit: false,
  paperFeeYen: 0,
  hasExitCharges: false,
  unlawfulUseMultiple: 1,
  soldAsAgent: true,
  hasMenus: true,
  combinesGas: true,
  fallbackMethod: "slip",
  settlesErrorsLater: true,
};

export const EDITIONS: Record<Terms, History<Edition>> = {
  "high-voltage": [
    { from: "2016-04-01", value: HIGH_VOLTAGE_BEFORE_2025 },
    { from: "2025-05-25", value: HIGH_VOLTAGE_2025 },
  ],
  "low-voltage": [{ from: "2023-09-01", value: LOW_VOLTAGE_2023 }],
};

export const editionOn = (terms: Terms, day: Day): Edition => valueOn(EDITIONS[terms], day);

/** For a query: the terms whose edition of that day passes the test. */
export const termsWhere = (day: Day, test: (edition: Edition) => boolean): Terms[] =>
  TERMS.filter((terms) => test(editionOn(terms, day)));

export const termsOfEdition = (id: EditionId): Terms =>
  known(TERMS.find((terms) => EDITIONS[terms].some(({ value }) => value.id === id)));
