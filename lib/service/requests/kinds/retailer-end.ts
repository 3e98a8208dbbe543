import { z } from "zod";
import { formats } from "@/lib/i18n/format";
import { endRequestMessages } from "@/lib/i18n/messages/end-requests";
import { makeDebtsDue, restoreDueDates } from "@/lib/money/ledger/make-debts-due";
import { field } from "@/lib/platform/use-case/fields";
import { findSupply } from "@/lib/supply/contracts/load-supplies";
import { later, type Day } from "@/lib/terms/calendar";
import { earliestLastDay } from "@/lib/terms/high-voltage/cancellation";
import { earliestTerminationDay, makesAllDebtsDue, TERMINATION_GROUNDS } from "@/lib/terms/high-voltage/other-ends";
import { nonRenewalTerm } from "@/lib/terms/high-voltage/term";
import { isSupplied, loadOtherApproved, type ContractFacts } from "../contract-facts";
import { defineKind } from "../kind";
import { termEndingOn } from "./free-ends";
import { freeEnd } from "./explain-lines";
import { requireNear } from "./wished-day";

const GROUNDS = ["notice", "non-renewal", ...TERMINATION_GROUNDS, "by-customer"] as const;
export type RetailerGround = (typeof GROUNDS)[number];

const details = z.object({ ground: field.choice(GROUNDS), wishedLastDay: field.optional(field.day) });

const callsInDebts = (ground: RetailerGround): boolean =>
  TERMINATION_GROUNDS.some((each) => each === ground && makesAllDebtsDue(each));

function lastDayOf(facts: ContractFacts, { ground, wishedLastDay }: z.output<typeof details>, noticeDate: Day): Day {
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
      return later(wishedLastDay ?? noticeDate, earliestTerminationDay(ground, noticeDate));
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
  estimate(facts, { details: given, noticeDate }) {
    const lastDay = lastDayOf(facts, given, noticeDate);
    const isAllDue = callsInDebts(given.ground);
    return freeEnd(facts, { lastDay, balanceOn: isAllDue ? facts.firstUnbilledDay : lastDay }, (locale) => ({
      reasons: [
        endRequestMessages[locale].groundRules[given.ground],
        endRequestMessages[locale].noticeGiven(noticeDate),
      ],
      warnings: [isAllDue && endRequestMessages[locale].debtsDue],
    }));
  },
  async apply(context, { supply }, { details: { ground } }) {
    if (callsInDebts(ground)) await makeDebtsDue(context, await findSupply(context, supply.contract.id));
  },
  async undo(context, { supply }, { id }) {
    const standing = await loadOtherApproved(context.db, supply, "retailer-end", id);
    if (!standing.some((end) => callsInDebts(details.parse(end).ground))) await restoreDueDates(context, supply);
  },
});
