// L8, L9: the ways in which a low-voltage contract ends. None brings a fee.
import { z } from "zod";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { estimateMessages } from "@/lib/i18n/messages/estimates";
import { lowVoltageRequestMessages } from "@/lib/i18n/messages/low-voltage-requests";
import { makeDebtsDue, restoreDueDates } from "@/lib/money/ledger/make-debts-due";
import { field } from "@/lib/platform/use-case/fields";
import { findSupply } from "@/lib/supply/contracts/load-supplies";
import { tellOfPricesAfter } from "@/lib/supply/low-voltage/revise-prices";
import { loadNationalHolidays } from "@/lib/supply/rates/load-national-holidays";
import { addDays, later, type Day } from "@/lib/terms/calendar";
import { callsInDebts, SELLER_GROUNDS, sellerEndDate } from "@/lib/terms/low-voltage/changes";
import { moveOutDate, switchDate } from "@/lib/terms/low-voltage/dates";
import { endsInBilledDays, isRunning, loadOtherApproved, type ContractFile } from "../contract-file";
import type { Figures } from "../estimate";
import { defineKind, type RequestKind } from "../kind";
import { requireNear } from "../kinds/wished-day";

type Words = (typeof lowVoltageRequestMessages)["ja"];

const words = lowVoltageRequestMessages.text;
const LONGEST_BREAK_DAYS = 14;

const isOffered = (file: ContractFile, day: Day): boolean => file.edition.hasMenus && isRunning(file, day);

/** A day before the supply start withdraws the contract, so only a later one is bounded. */
function requireLikely(file: ContractFile, day: Day | undefined, name: string): void {
  const { today } = file.context;
  const isWithdrawal = day !== undefined && today <= day && day < file.supply.dates.supplyStart;
  if (!isWithdrawal) requireNear(file, day, name);
}

function endOn(file: ContractFile, date: Day, why: (t: Words) => string): Figures {
  const { edition, supply } = file;
  const { supplyStart } = supply.dates;
  const lastDay = edition.lastBilledDay(later(date, supplyStart));
  const isSupplied = lastDay >= supplyStart;
  return {
    effectiveOn: lastDay,
    tell(locale: Locale) {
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
        warnings: [endsInBilledDays(file, lastDay) && t.billedAlready],
        notes: [isSupplied && t.prorationNote, t.worksNote, estimateMessages[locale].afterTheEnd],
      };
    },
  };
}

const undo: NonNullable<RequestKind["undo"]> = (context, { supply }, { effectiveOn }) =>
  tellOfPricesAfter(context, supply, effectiveOn);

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
  async estimate(file, { details: { wishedDate }, noticeDate, agreement }) {
    requireLikely(file, wishedDate, "wishedDate");
    requireLikely(file, agreement?.possibleDate, "possibleDate");
    if (agreement?.possibleDate) return endOn(file, agreement.possibleDate, (t) => t.whyPossible);
    const holidays = await loadNationalHolidays(file.context.db, noticeDate, addDays(noticeDate, LONGEST_BREAK_DAYS));
    const date = moveOutDate(wishedDate, noticeDate, holidays);
    return endOn(file, date, (t) => (date === wishedDate ? t.whyWished : t.whyLate(noticeDate)));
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
  estimate(file, { details: { newSupplyStart } }) {
    requireLikely(file, newSupplyStart, "newSupplyStart");
    return endOn(file, switchDate(newSupplyStart), (t) => t.whySwitch);
  },
});

const sellerEndDetails = z.object({ ground: field.choice(SELLER_GROUNDS), date: field.day });

export const sellerEndKind = defineKind({
  name: "seller-end",
  title: words((t) => t.sellerEnd),
  lead: words((t) => t.sellerEndLead),
  channels: ["retailer"],
  endsContract: true,
  isRevocable: true,
  joinsOpenEnd: true,
  isOffered,
  details: sellerEndDetails,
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
  estimate(file, { details: { ground, date }, noticeDate }) {
    requireLikely(file, date, "date");
    return endOn(file, sellerEndDate(ground, date, noticeDate), (t) => t.groundRules[ground]);
  },
  async apply(context, { supply }, { details: { ground } }) {
    if (callsInDebts(ground)) await makeDebtsDue(context, await findSupply(context, supply.contract.id));
  },
  async undo(context, file, approved) {
    await undo(context, file, approved);
    const standing = await loadOtherApproved(context.db, file.supply, "seller-end", approved.id);
    if (!standing.some((end) => callsInDebts(sellerEndDetails.parse(end).ground)))
      await restoreDueDates(context, file.supply);
  },
});
