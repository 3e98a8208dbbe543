import { z } from "zod";
import { formats } from "@/lib/i18n/format";
import { chargeLineMessages } from "@/lib/i18n/messages/charge-lines";
import { endRequestMessages } from "@/lib/i18n/messages/end-requests";
import { field } from "@/lib/platform/use-case/fields";
import { addDays, type Day } from "@/lib/terms/calendar";
import { isRefusable } from "@/lib/terms/high-voltage/possible-ends";
import { nonRenewalTerm, termAfter, termOn, type Term } from "@/lib/terms/high-voltage/term";
import { isRunning, isSupplied, type ContractFacts } from "../contract-facts";
import { defineKind } from "../kind";
import { requestRefusal } from "../request-refusal";
import { freeEnd } from "./explain-lines";
import { requireNear } from "./wished-day";

/** H18: the term that ends on that day, if notice on `noticeDate` is in time for it. */
export function termEndingOn(facts: ContractFacts, termEnd: Day, noticeDate: Day, name: string): Term {
  const { supplyStart } = facts.supply.dates;
  requireNear(facts, termEnd, name);
  const term = termOn(supplyStart, termEnd);
  if (term.lastDay === termEnd && noticeDate <= term.noticeDeadline) return term;
  throw requestRefusal((t) => t.tooLateForTerm(nonRenewalTerm(supplyStart, noticeDate).lastDay), name);
}

export const nonRenewalKind = defineKind({
  name: "non-renewal",
  title: endRequestMessages.text((t) => t.nonRenewal),
  lead: endRequestMessages.text((t) => t.nonRenewalLead),
  formShows: "leaving-costs",
  endsContract: true,
  isRevocable: true,
  isOffered(facts, day) {
    const { supplyStart, lastSupplyDay } = facts.supply.dates;
    const isEarlier = !lastSupplyDay || nonRenewalTerm(supplyStart, day).lastDay < lastSupplyDay;
    return facts.edition.hasExitCharges && isSupplied(facts, day) && isEarlier;
  },
  details: z.object({ termEnd: field.day }),
  fields({ supply: { dates }, context }, locale) {
    const words = endRequestMessages[locale];
    const current = termOn(dates.supplyStart, context.today);
    const next = nonRenewalTerm(dates.supplyStart, context.today);
    // A letter that came in time may be entered after the deadline.
    const terms = [current, termAfter(dates.supplyStart, current)].filter(
      (term) => context.actor.kind !== "customer" || term.lastDay >= next.lastDay,
    );
    const options = terms.map((term) => ({
      value: term.lastDay,
      label: formats[locale].day(term.lastDay),
      hint: words.toldBy(term.noticeDeadline),
    }));
    return [{ type: "radio", name: "termEnd", label: words.termEnd, options, defaultValue: next.lastDay }];
  },
  describe: ({ termEnd }, locale) => [
    { label: endRequestMessages[locale].termEnd, value: formats[locale].day(termEnd) },
  ],
  estimate(facts, { details: { termEnd }, noticeDate }) {
    const term = termEndingOn(facts, termEnd, noticeDate, "termEnd");
    return freeEnd(facts, { lastDay: termEnd }, (locale) => ({
      reasons: [
        endRequestMessages[locale].whyTermEnd(term, noticeDate),
        chargeLineMessages[locale].noFee["non-renewal"],
      ],
    }));
  },
});

const refusable = ({ revisions }: ContractFacts, day: Day): ContractFacts["revisions"] =>
  revisions.filter((revision) => isRefusable(revision, day));

/** H23: the customer refuses new prices, which ends the contract with no fee. */
export const priceRefusalKind = defineKind({
  name: "price-refusal",
  title: endRequestMessages.text((t) => t.priceRefusal),
  lead: endRequestMessages.text((t) => t.priceRefusalLead),
  endsContract: true,
  isRevocable: true,
  joinsOpenEnd: true,
  formShows: "leaving-costs",
  isOffered: (facts, day) => isRunning(facts, day) && refusable(facts, day).length > 0,
  details: z.object({ pricesFrom: field.day }),
  fields(facts, locale) {
    const words = endRequestMessages[locale];
    const { today, actor } = facts.context;
    const revisions = actor.kind === "customer" ? refusable(facts, today) : facts.revisions.slice(-2);
    const options = revisions.map(({ fromDay, refuseBy }) => ({
      value: fromDay,
      label: formats[locale].day(fromDay),
      hint: words.toldBy(refuseBy),
    }));
    return [
      { type: "radio", name: "pricesFrom", label: words.pricesFrom, options, defaultValue: options.at(-1)?.value },
    ];
  },
  describe: ({ pricesFrom }, locale) => [
    { label: endRequestMessages[locale].pricesFrom, value: formats[locale].day(pricesFrom) },
  ],
  estimate(facts, { details: { pricesFrom }, noticeDate }) {
    const revision = refusable(facts, noticeDate).find(({ fromDay }) => fromDay === pricesFrom);
    if (!revision) {
      throw requestRefusal((t) => t.tooLateToRefuse, "pricesFrom");
    }
    return freeEnd(facts, { lastDay: addDays(pricesFrom, -1) }, (locale) => ({
      reasons: [
        endRequestMessages[locale].whyRefusal(pricesFrom, revision.refuseBy),
        chargeLineMessages[locale].noFee["price-revision"],
      ],
      warnings: [endRequestMessages[locale].refusalEnds],
    }));
  },
});
