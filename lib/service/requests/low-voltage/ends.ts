// L8, L9: the ways in which a low-voltage contract ends. None brings a fee.
import { z } from "zod";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { estimateMessages } from "@/lib/i18n/messages/estimates";
import { lowVoltageRequestMessages } from "@/lib/i18n/messages/low-voltage-requests";
import { makeDebtsDue, restoreDueDates } from "@/lib/money/ledger/make-debts-due";
import { field } from "@/lib/platform/use-case/fields";
import { findSupply } from "@/lib/supply/contracts/load-supplies";
import { notifyOfNewPrices } from "@/lib/supply/low-voltage/revise-prices";
import { loadNationalHolidays } from "@/lib/supply/rates/load-national-holidays";
import { addDays, later, type Day } from "@/lib/terms/calendar";
import { callsInDebts, SELLER_GROUNDS, retailerEndDate } from "@/lib/terms/low-voltage/changes";
import { moveOutDate, switchDate } from "@/lib/terms/low-voltage/dates";
import { endsInBilledDays, isRunning, loadOtherApproved, type ContractFacts } from "../contract-facts";
import type { Figures } from "../estimate";
import { defineKind, type RequestKind } from "../kind";
import { requireNear } from "../kinds/wished-day";

type Words = (typeof lowVoltageRequestMessages)["ja"];

const words = lowVoltageRequestMessages.text;
const LONGEST_BREAK_DAYS = 14;

const isOffered = (facts: ContractFacts, day: Day): boolean => facts.edition.hasMenus && isRunning(facts, day);

/** A day before the supply start withdraws the contract, so only a later one is bounded. */
function requireLikely(facts: ContractFacts, day: Day | undefined, name: string): void {
  const { today } = facts.context;
  const isWithdrawal = day !== undefined && today <= day && day < facts.supply.dates.supplyStart;
  if (!isWithdrawal) requireNear(facts, day, name);
}

function endOn(facts: ContractFacts, date: Day, why: (t: Words) => string): Figures {
  const { edition, supply } = facts;
  const { supplyStart } = supply.dates;
  const lastDay = edition.lastBilledDay(later(date, supplyStart));
  const isSupplied = lastDay >= supplyStart;
  return {
    effectiveOn: lastDay,
    explain(locale: Locale) {
      const [t, f] = [lowVoltageRequestMessages[locale], formats[locale]];
      return {
        headlines: [
          {
            label: t.cancellationDate,
            value: f.day(date),
            note: isSupplied ? t.billedUntil(lastDay) : t.neverSupplied,
          },
          { label: t.fee, value: f.yen(0), tone: "success" },
        ],
        reasons: [why(t)],
        warnings: [endsInBilledDays(facts, lastDay) && t.billedAlready],
        notes: [isSupplied && t.prorationNote, t.worksNote, estimateMessages[locale].afterTheEnd],
      };
    },
  };
}

const undo: NonNullable<RequestKind["undo"]> = (context, { supply }, { effectiveOn }) =>
  notifyOfNewPrices(context, supply, effectiveOn);

export const moveOutKind = defineKind({
  name: "move-out",
  title: words((t) => t.moveOut),
  lead: words((t) => t.moveOutLead),
  endsContract: true,
  isRevocable: true,
  undo,
  isOffered,
  details: z.object({ wishedDate: field.day }),
  fields(_, locale) {
    const t = lowVoltageRequestMessages[locale];
    return [{ type: "date", name: "wishedDate", label: t.moveOutDate, hint: t.notBilledHint }];
  },
  describe: ({ wishedDate }, locale) => [
    { label: lowVoltageRequestMessages[locale].moveOutDate, value: formats[locale].day(wishedDate) },
  ],
  agreement: {
    schema: z.object({ possibleDate: field.optional(field.day) }),
    fields(_file, _details, locale) {
      const t = lowVoltageRequestMessages[locale];
      return [{ type: "date", name: "possibleDate", label: t.possibleDate, hint: t.possibleHint, optional: true }];
    },
  },
  async estimate(facts, { details: { wishedDate }, noticeDate, agreement }) {
    requireLikely(facts, wishedDate, "wishedDate");
    requireLikely(facts, agreement?.possibleDate, "possibleDate");
    if (agreement?.possibleDate) return endOn(facts, agreement.possibleDate, (t) => t.whyPossible);
    const holidays = await loadNationalHolidays(facts.context.db, noticeDate, addDays(noticeDate, LONGEST_BREAK_DAYS));
    const date = moveOutDate(wishedDate, noticeDate, holidays);
    return endOn(facts, date, (t) => (date === wishedDate ? t.whyWished : t.whyLate(noticeDate)));
  },
});

export const switchKind = defineKind({
  name: "switch",
  title: words((t) => t.switch),
  lead: words((t) => t.switchLead),
  channels: ["portal", "post", "occto"],
  endsContract: true,
  isRevocable: true,
  undo,
  isOffered,
  details: z.object({ newSupplyStart: field.day, newRetailer: field.optional(field.text(100)) }),
  fields(_, locale) {
    const t = lowVoltageRequestMessages[locale];
    return [
      { type: "date", name: "newSupplyStart", label: t.newSupplyStart, hint: t.notBilledHint },
      { type: "text", name: "newRetailer", label: t.newRetailer, optional: true },
    ];
  },
  describe: ({ newSupplyStart, newRetailer }, locale) => [
    { label: lowVoltageRequestMessages[locale].newSupplyStart, value: formats[locale].day(newSupplyStart) },
    newRetailer !== undefined && { label: lowVoltageRequestMessages[locale].newRetailer, value: newRetailer },
  ],
  estimate(facts, { details: { newSupplyStart } }) {
    requireLikely(facts, newSupplyStart, "newSupplyStart");
    return endOn(facts, switchDate(newSupplyStart), (t) => t.whySwitch);
  },
});

const lowVoltageRetailerEndDetails = z.object({ ground: field.choice(SELLER_GROUNDS), date: field.day });

export const lowVoltageRetailerEndKind = defineKind({
  name: "seller-end",
  title: words((t) => t.retailerEnd),
  lead: words((t) => t.retailerEndLead),
  channels: ["retailer"],
  endsContract: true,
  isRevocable: true,
  joinsOpenEnd: true,
  isOffered,
  details: lowVoltageRetailerEndDetails,
  fields(_, locale) {
    const t = lowVoltageRequestMessages[locale];
    const options = SELLER_GROUNDS.map((value) => ({ value, label: t.grounds[value], hint: t.groundRules[value] }));
    return [
      { type: "radio", name: "ground", label: t.ground, options },
      { type: "date", name: "date", label: t.cancellationDate, hint: t.notBilledHint },
    ];
  },
  describe: ({ ground }, locale) => [
    { label: lowVoltageRequestMessages[locale].ground, value: lowVoltageRequestMessages[locale].grounds[ground] },
  ],
  asksNote: () => words((t) => t.groundNote),
  estimate(facts, { details: { ground, date }, noticeDate }) {
    requireLikely(facts, date, "date");
    return endOn(facts, retailerEndDate(ground, date, noticeDate), (t) => t.groundRules[ground]);
  },
  async apply(context, { supply }, { details: { ground } }) {
    if (callsInDebts(ground)) await makeDebtsDue(context, await findSupply(context, supply.contract.id));
  },
  async undo(context, facts, approved) {
    await undo(context, facts, approved);
    const standing = await loadOtherApproved(context.db, facts.supply, "seller-end", approved.id);
    if (!standing.some((end) => callsInDebts(lowVoltageRetailerEndDetails.parse(end).ground)))
      await restoreDueDates(context, facts.supply);
  },
});
