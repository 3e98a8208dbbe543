import { and, eq, ne } from "drizzle-orm";
import { z } from "zod";
import { contracts } from "@/db/schema/contracts";
import { requests } from "@/db/schema/requests";
import { formats } from "@/lib/i18n/format";
import { dueDateMessages } from "@/lib/i18n/messages/due-dates";
import { endRequestMessages } from "@/lib/i18n/messages/end-requests";
import { Refusal } from "@/lib/i18n/refusal";
import { callInDay, makeDebtsDue, restoreDueDates } from "@/lib/money/ledger/make-debts-due";
import type { Context } from "@/lib/platform/use-case/context";
import { field } from "@/lib/platform/use-case/fields";
import { loadSuppliesWhere, type Supply } from "@/lib/supply/contracts/load-supplies";
import { findTerminated } from "@/lib/supply/contracts/terminated";
import { addDays, type Day, later } from "@/lib/terms/calendar";
import { earliestLastDay } from "@/lib/terms/high-voltage/cancellation";
import { earliestTerminationDay, makesAllDebtsDue, TERMINATION_GROUNDS } from "@/lib/terms/high-voltage/other-ends";
import { nonRenewalTerm } from "@/lib/terms/high-voltage/term";
import { isSupplied, type ContractFacts } from "../contract-facts";
import { defineKind } from "../kind";
import { termEndingOn } from "./free-ends";
import { freeEnd } from "./explain-lines";
import { requireNear } from "./wished-day";

const GROUNDS = ["notice", "non-renewal", ...TERMINATION_GROUNDS, "by-customer"] as const;
export type RetailerGround = (typeof GROUNDS)[number];

const details = z.object({ ground: field.choice(GROUNDS), wishedLastDay: field.optional(field.day) });

const callsInDebts = (ground: RetailerGround): boolean =>
  TERMINATION_GROUNDS.some((each) => each === ground && makesAllDebtsDue(each));

const agreement = z.object({ letterArrivesOn: field.optional(field.day) });
const LONGEST_POST_DAYS = 30;

/** A cause calls in what the customer owes on all its contracts under these terms. */
const loadAllSupplies = ({ db }: Context, { contract }: Supply): Promise<Supply[]> =>
  loadSuppliesWhere(db, and(eq(contracts.customerId, contract.customerId), eq(contracts.terms, contract.terms)));

function lastDayOf(
  facts: ContractFacts,
  { ground, wishedLastDay }: z.output<typeof details>,
  noticeDate: Day,
  arrivesOn?: Day,
): Day {
  const { dates } = facts.supply;
  requireNear(facts, wishedLastDay, "wishedLastDay");
  switch (ground) {
    case "notice":
      return earliestLastDay(dates, noticeDate, wishedLastDay);
    case "non-renewal":
      return termEndingOn(
        facts,
        wishedLastDay ?? nonRenewalTerm(dates.supplyStart, noticeDate).lastDay,
        noticeDate,
        "wishedLastDay",
      ).lastDay;
    case "by-customer":
      return wishedLastDay ?? noticeDate;
    default:
      return later(wishedLastDay ?? noticeDate, earliestTerminationDay(ground, noticeDate, arrivesOn));
  }
}

/** H18, H24: the retailer ends the contract, by notice or by termination. */
export const retailerEndKind = defineKind({
  name: "retailer-end",
  title: endRequestMessages.text((t) => t.retailerEnd),
  lead: endRequestMessages.text((t) => t.retailerEndLead),
  channels: ["retailer"],
  endsContract: true,
  isRevocable: true,
  joinsOpenEnd: true,
  isOffered: (facts, day) => facts.edition.hasExitCharges && isSupplied(facts, day),
  details,
  fields(_, locale) {
    const words = endRequestMessages[locale];
    const options = GROUNDS.map((value) => ({ value, label: words.grounds[value], hint: words.groundRules[value] }));
    return [
      { type: "radio", name: "ground", label: words.ground, options },
      { type: "date", name: "wishedLastDay", label: words.wishedLastDay, hint: words.ownLastDayHint, optional: true },
    ];
  },
  describe: ({ ground, wishedLastDay }, locale) => [
    { label: endRequestMessages[locale].ground, value: endRequestMessages[locale].grounds[ground] },
    wishedLastDay !== undefined && {
      label: endRequestMessages[locale].wishedLastDay,
      value: formats[locale].day(wishedLastDay),
    },
  ],
  asksNote: () => endRequestMessages.text((t) => t.groundNote),
  agreement: {
    schema: agreement,
    isOnlyFacts: true,
    fields(_, { ground }, locale) {
      const { letterArrivesOn: label, letterHint: hint } = endRequestMessages[locale];
      return ground === "cause" ? [{ type: "date", name: "letterArrivesOn", label, hint }] : [];
    },
  },

  async estimate(facts, { details: given, noticeDate, agreement: { letterArrivesOn } = {} }) {
    const latest = addDays(noticeDate, LONGEST_POST_DAYS);
    if (letterArrivesOn && (letterArrivesOn < noticeDate || letterArrivesOn > latest))
      throw new Refusal(
        dueDateMessages.text((t) => t.range(noticeDate, latest)),
        "letterArrivesOn",
      );
    const lastDay = lastDayOf(facts, given, noticeDate, letterArrivesOn);
    const dueOn = callsInDebts(given.ground) ? await callInDay(facts.context) : undefined;
    return freeEnd(facts, { lastDay, balanceOn: dueOn ? facts.firstUnbilledDay : lastDay }, (locale) => {
      const words = endRequestMessages[locale];
      return {
        headlines: [
          dueOn !== undefined && { label: words.allDueOn, value: formats[locale].day(dueOn), tone: "warning" },
        ],
        reasons: [
          words.groundRules[given.ground],
          words.noticeGiven(noticeDate),
          letterArrivesOn !== undefined && words.letterArrives(letterArrivesOn),
        ],
        warnings: [dueOn !== undefined && words.debtsDue],
      };
    });
  },

  check(_, { details: { ground }, agreement: agreed }) {
    if (agreed && ground === "cause" && !agreed.letterArrivesOn)
      throw new Refusal(
        endRequestMessages.text((t) => t.letterNeeded),
        "letterArrivesOn",
      );
  },

  async apply(context, { supply }, { details: { ground } }) {
    if (callsInDebts(ground)) await makeDebtsDue(context, ...(await loadAllSupplies(context, supply)));
  },

  async undo(context, { supply }, { id }) {
    const standing = await findTerminated(
      context.db,
      and(eq(requests.customerId, supply.customer.id), ne(requests.id, id)),
    );
    if (standing.size === 0) await restoreDueDates(context, ...(await loadAllSupplies(context, supply)));
  },
});
