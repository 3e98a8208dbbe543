import { z } from "zod";
import { explainCharge } from "@/lib/formats/explain/explain-line";
import type { Explanation } from "@/lib/formats/explain/explanation";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { chargeLineMessages } from "@/lib/i18n/messages/charge-lines";
import { endRequestMessages } from "@/lib/i18n/messages/end-requests";
import { estimateMessages } from "@/lib/i18n/messages/estimates";
import { wayOutMessages } from "@/lib/i18n/messages/ways-out";
import { field } from "@/lib/platform/use-case/fields";
import { costOf } from "@/lib/service/requests/estimate";
import { cheaperWay, firstFree, listWaysOut } from "@/lib/service/requests/ways-out";
import type { Charge } from "@/lib/terms/bill/charges";
import { priceBill } from "@/lib/terms/bill/price-bill";
import { isHeld } from "@/lib/terms/bill/result";
import { addDays, addMonthsToDay } from "@/lib/terms/calendar";
import { earliestLastDay } from "@/lib/terms/high-voltage/cancellation";
import { billedUseOf } from "@/lib/terms/high-voltage/forecast";
import { CANCELLATION_NOTICE_MONTHS } from "@/lib/terms/high-voltage/parameters";
import { sumWhole } from "@/lib/terms/money";
import { endsInBilledDays, isSupplied } from "../contract-facts";
import { cutShort } from "../cut-short";
import { defineKind } from "../kind";
import { loadOutlook } from "../outlook";
import { priceEnd, requireHistory, type PricedEnd } from "../price-change";
import { requestRefusal } from "../request-refusal";
import { periodsUntil } from "../timeline";
import {
  assumptions,
  broughtForwardHeadline,
  lastDayHeadline,
  missingLine,
  plainLine,
  totalsOf,
} from "./explain-lines";
import { requireAhead, requireNear } from "./wished-day";

const REASONS = ["switch", "closure", "move", "other"] as const;
export type CancelReason = (typeof REASONS)[number];

const mayBeWaived = (reason: CancelReason): boolean => reason === "closure" || reason === "move";

/** The fee and the settlement each get a line, even where it only says why there is nothing to pay. */
function exitLines(priced: PricedEnd, locale: Locale): Explanation[] {
  const [lines, words] = [chargeLineMessages[locale], endRequestMessages[locale]];
  const nothing = formats[locale].yen(0);
  const explained = (kind: Charge["kind"]): Explanation | undefined => {
    const charge = priced.charges.find((each) => each.kind === kind);
    return charge && explainCharge(charge, { terms: "high-voltage", day: priced.lastSupplyDay }, locale);
  };
  const { noFeeReason, feeMissing, settlementMissing } = priced;
  const fee = noFeeReason
    ? plainLine(lines.cancellationFee, nothing, "app.5", lines.noFee[noFeeReason], locale)
    : missingLine(lines.cancellationFee, "app.5", feeMissing, locale);
  const noSettlement = noFeeReason === "waived" ? lines.noFee.waived : words.nothingRecent;
  const settlement = settlementMissing.length
    ? missingLine(lines.settlement, "art.18.3.2", settlementMissing, locale)
    : plainLine(lines.settlement, nothing, "art.18.3.2", noSettlement, locale);
  return [explained("cancellationFee") ?? fee, explained("settlement") ?? settlement];
}

/** H20, H21: the customer cancels, with any fee and settlement. */
export const cancelKind = defineKind({
  name: "cancel",
  title: endRequestMessages.text((t) => t.cancel),
  lead: endRequestMessages.text((t) => t.cancelLead),
  channels: ["portal", "post", "occto"],
  endsContract: true,
  isRevocable: true,
  formShows: "leaving-costs",
  isOffered: (facts, day) => facts.edition.hasExitCharges && isSupplied(facts, day),
  details: z.object({ wishedLastDay: field.optional(field.day), reason: field.choice(REASONS) }),
  fields({ supply, context }, locale) {
    const words = endRequestMessages[locale];
    const hint = words.earliestHint(earliestLastDay(supply.dates, context.today));
    const options = REASONS.map((value) => ({ value, label: words.reasons[value] }));
    return [
      { type: "date", name: "wishedLastDay", label: words.wishedLastDay, optional: true, hint },
      { type: "select", name: "reason", label: words.reason, hint: words.reasonHint, options, defaultValue: "switch" },
    ];
  },
  describe({ wishedLastDay, reason }, locale) {
    const words = endRequestMessages[locale];
    return [
      { label: words.wishedLastDay, value: wishedLastDay ? formats[locale].day(wishedLastDay) : words.soonest },
      { label: words.reason, value: words.reasons[reason] },
    ];
  },
  asksNote: (_, { reason }) => (mayBeWaived(reason) ? endRequestMessages.text((t) => t.closureNote) : undefined),
  agreement: {
    schema: z.object({ agreedLastDay: field.optional(field.day), waived: field.flag }),
    fields(_, { reason }, locale) {
      const words = endRequestMessages[locale];
      return [
        {
          type: "date",
          name: "agreedLastDay",
          label: words.agreedLastDay,
          hint: words.agreedLastDayHint,
          optional: true,
        },
        ...(mayBeWaived(reason)
          ? [{ type: "checkbox", name: "waived", label: words.waive, hint: words.waiveHint } as const]
          : []),
      ];
    },
  },

  async estimate(facts, ask) {
    const {
      details: { wishedLastDay, reason },
      noticeDate,
      agreement,
    } = ask;
    const { dates } = facts.supply;
    requireAhead(facts, ask, wishedLastDay, "wishedLastDay");
    requireNear(facts, agreement?.agreedLastDay, "agreedLastDay");
    const lastDay = agreement?.agreedLastDay ?? earliestLastDay(dates, noticeDate, wishedLastDay);
    const outlook = await loadOutlook(facts);
    const { history, installmentsAt, monthsToSpread, depositYen } = outlook;
    const installments = installmentsAt(lastDay);
    const installmentBalance = sumWhole(installments.map((charge) => charge.amountYen));
    const periods = await cutShort(facts.context.db, facts.supply.contract.id, outlook.periodsUntil(lastDay), lastDay);
    const priced = priceEnd(history, periods, { lastDay, waived: agreement?.waived, installmentBalance });
    const { feeMissing, settlementMissing } = priced;
    const totalYen = feeMissing.length + settlementMissing.length > 0 ? null : priced.total;
    const figures = { totalYen, charges: [...priced.charges, ...installments] };
    const costYen = costOf(figures);
    const isClaimed = mayBeWaived(reason) && costYen !== 0 && !agreement;
    // By the time of the approval, the customer has only the ways whose deadlines have not passed.
    const ways = costYen === 0 ? [] : await listWaysOut(facts, agreement ? facts.context.today : noticeDate, lastDay);
    const cheaper = cheaperWay(ways, { lastDay, costYen });
    const free = agreement ? undefined : firstFree(ways);
    const isWishMissed = wishedLastDay !== undefined && wishedLastDay !== lastDay && !agreement?.agreedLastDay;

    return {
      effectiveOn: lastDay,
      ...figures,
      cheaper,
      explain(locale) {
        const wayWords = wayOutMessages[locale];
        const [words, common, lines, f] = [
          endRequestMessages[locale],
          estimateMessages[locale],
          chargeLineMessages[locale],
          formats[locale],
        ];
        return {
          headlines: [
            lastDayHeadline(facts, lastDay, locale),
            {
              label: words.cost,
              value: costYen === null ? common.unknown : f.yen(costYen),
              note: words.costNote,
              tone: costYen === 0 ? "success" : "warning",
            },
            broughtForwardHeadline(installmentBalance, locale),
            free && { label: wayWords.firstFree, value: f.day(free.lastDay), note: wayWords.howTo(free) },
          ],
          reasons: agreement?.agreedLastDay
            ? [words.whyAgreed(lastDay)]
            : [
                words.whyNotice(noticeDate, addMonthsToDay(noticeDate, CANCELLATION_NOTICE_MONTHS)),
                wishedLastDay !== undefined && words.whyWished(wishedLastDay),
                words.whyMeteringDay(addDays(lastDay, 1), lastDay),
                !agreement && words.anotherDay,
              ],
          warnings: [
            cheaper && wayWords.cheaper(cheaper, costYen),
            isWishMissed &&
              words.wishMissed(
                wishedLastDay,
                lastDay,
                addDays(wishedLastDay, 1) < addMonthsToDay(noticeDate, CANCELLATION_NOTICE_MONTHS),
              ),
            endsInBilledDays(facts, lastDay) && words.billedAlready,
            feeMissing.length > 0 && common.missing(lines.cancellationFee, feeMissing),
            settlementMissing.length > 0 && common.missing(lines.settlement, settlementMissing),
            ...monthsToSpread(lastDay).map(common.toBeSpread),
            isClaimed && words.ifWaived,
          ],
          lines: [
            ...exitLines(priced, locale),
            ...installments.map((charge) => explainCharge(charge, { terms: "high-voltage", day: lastDay }, locale)),
          ],
          totals: totalsOf(figures, depositYen, locale),
          notes: [
            words.onFinalBill,
            ...assumptions(facts, lastDay, priced.settlementWorking, locale),
            installmentBalance > 0 && words.installmentsNote,
            depositYen > 0 && common.depositNote,
            common.afterTheEnd,
          ],
        };
      },
    };
  },
  check(_, { details, agreement }) {
    if (!agreement?.waived || mayBeWaived(details.reason)) return;
    throw requestRefusal((t) => t.cannotWaive, "waived");
  },
  bill: {
    charges(history, { agreement: { waived } }, { input, lastDay }) {
      const own = priceBill(input);
      // The run holds the bill for the same reason, and names it.
      if (isHeld(own)) return [];
      const billed = [...history.billed.filter((period) => period.billMonth < input.billMonth), billedUseOf(own)];
      const whole = { ...history, billed };
      const priced = priceEnd(whole, periodsUntil(whole, lastDay), { lastDay, waived });
      requireHistory([...priced.feeMissing, ...priced.settlementMissing]);
      return priced.charges;
    },
  },
});
