import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { chargeLineMessages } from "@/lib/i18n/messages/charge-lines";
import { termsMessages } from "@/lib/i18n/messages/terms";
import type { ChargeKind, PassedOnKind } from "@/lib/terms/bill/charges";
import { SECTION_OF, type LineOf } from "@/lib/terms/bill/lines";
import type { LateInterest, LatePayment } from "@/lib/terms/high-voltage/late-interest";
import type { Settlement } from "@/lib/terms/high-voltage/settlement";
import { qualified, type ExplanationTable, type Stories, type Story } from "./explanation";

function settlementTable({ periods }: Settlement, locale: Locale): ExplanationTable {
  const [words, f] = [chargeLineMessages[locale], formats[locale]];
  const hasFollowing = periods.some((period) => period.followingReserve !== undefined);
  const hasStandby = periods.some((period) => period.standby !== undefined);
  return {
    caption: words.settlementTable,
    head: [
      ...words.settlementHead.toSpliced(3, 0, ...(hasFollowing ? [words.followingHead] : [])),
      ...(hasStandby ? words.standbyHead : []),
    ],
    rows: periods.map((period) => [
      qualified(locale, f.period(period.firstDay, period.lastDay), period.isForecast && words.forecast),
      f.yen(period.basic),
      f.yen(period.energy),
      ...(hasFollowing ? [f.yen(period.followingReserve ?? "0.00")] : []),
      f.kw(period.youngKw),
      f.kw(period.contractKw),
      f.yen(period.mainAmount),
      ...(hasStandby ? [f.yen(period.standby ?? "0.00"), f.yen(period.standbyAmount ?? "0.00")] : []),
    ]),
  };
}

function interestWorking({ base, amountDue }: LateInterest, payment: LatePayment, locale: Locale): string {
  const f = formats[locale];
  const rates = payment.segments.map((each) => `${each.percent}% × ${each.days} ÷ ${each.daysInYear}`).join(" + ");
  const formula = `${f.number(base)} × ${f.number(payment.amount)} ÷ ${f.number(amountDue)} × (${rates})`;
  return chargeLineMessages[locale].interestWorking(payment.date, formula, payment.interest);
}

function passedOnStory({ kind, basis }: LineOf<PassedOnKind>, locale: Locale): Story {
  const words = chargeLineMessages[locale];
  return {
    label: words.passedOn[kind],
    notes: [
      basis.note && words.chargedFor(basis.note),
      !kind.endsWith("Adjustment") && (basis.amountYen < 0 ? words.trueUp : words.passedOnNote),
      SECTION_OF[kind] === "untaxed" ? words.untaxed : words.taxIncluded,
    ],
  };
}

const gasStory = ({ kind, basis }: LineOf<"gas" | "gasLateSurcharge">, locale: Locale): Story => ({
  label: qualified(locale, chargeLineMessages[locale][kind], formats[locale].billMonth(basis.month)),
  notes: [chargeLineMessages[locale].gasNote],
});

export const chargeStories: Stories<ChargeKind | "paperBill" | "deferral"> = {
  paperBill({ basis }, locale) {
    const words = chargeLineMessages[locale];
    return { label: words.paper, notes: [words.paperStanding(basis.feeYen, basis.taxRate), words.paperFree] };
  },
  paperCopy({ basis: { billMonth } }, locale) {
    const words = chargeLineMessages[locale];
    const label = qualified(locale, words.paper, billMonth && formats[locale].billMonth(billMonth));
    return { label, notes: [words.paperCopy, words.paperFree] };
  },
  lateInterest({ basis: { billMonth, working } }, locale) {
    const [words, f] = [chargeLineMessages[locale], formats[locale]];
    return {
      label: qualified(locale, words.lateInterest, billMonth && f.billMonth(billMonth)),
      rule: words.interestRule,
      notes: [
        words.interestDays(working.dueDate),
        words.interestBase(working.base, working.amountDue),
        ...working.payments.map((payment) => interestWorking(working, payment, locale)),
        words.untaxed,
      ],
      tables: working.payments.map(({ date, amount, interest, segments }) => ({
        caption: words.interestTable(date, amount, interest),
        head: words.interestHead,
        rows: segments.map((each) => [
          f.period(each.firstDay, each.lastDay),
          f.number(each.days),
          `${each.percent}%`,
          f.number(each.daysInYear),
        ]),
      })),
    };
  },
  cancellationFee({ basis: { working } }, locale) {
    const words = chargeLineMessages[locale];
    const notes = [words.feeSource(working.termFirstDay), words.feeTax(working.fee, working.feeTax, working.taxRate)];
    return { label: words.cancellationFee, rule: words.feeRule, notes };
  },
  settlement({ basis: { working } }, locale) {
    const words = chargeLineMessages[locale];
    const { periods, young, isWholePower, billed, forecast } = working;
    return {
      label: qualified(locale, words.settlement, working.supply && termsMessages[locale].supplies[working.supply]),
      rule: words.settlementRule,
      notes: [
        words.settlementWhy,
        ...(isWholePower ? [words.wholePower] : young.map(words.recentPower)),
        periods.some((period) => period.followingReserve !== undefined) && words.followingAdded,
        periods.some((period) => period.standby !== undefined) && words.standbyAdded,
        periods.some((period) => period.isForecast) && words.forecastPart(billed, forecast),
        words.taxIncluded,
      ],
      tables: periods.length ? [settlementTable(working, locale)] : [],
    };
  },
  withdrawal(_, locale) {
    const words = chargeLineMessages[locale];
    return { label: words.withdrawal, rule: words.withdrawalRule, notes: [words.withdrawalNote, words.taxIncluded] };
  },
  unlawfulUse({ article, basis: { note, assumedMonths } }, locale) {
    const words = chargeLineMessages[locale];
    const notes = [
      note && words.chargedFor(note),
      assumedMonths !== undefined && words.assumedMonths(assumedMonths),
      words.untaxed,
    ];
    return { label: words.unlawfulUse, rule: article === "sec.25" ? words.evadedRule : words.unlawfulRule, notes };
  },
  construction: passedOnStory,
  taxedAdjustment: passedOnStory,
  untaxedAdjustment: passedOnStory,
  collectionFee: passedOnStory,
  damage: passedOnStory,
  penalty: passedOnStory,
  deferral({ basis: { item, itemYen, amountYen, schedule } }, locale) {
    const [words, f] = [chargeLineMessages[locale], formats[locale]];
    const rows = schedule.map((each) => [f.number(each.part), f.yen(each.amountYen), f.yen(each.leftYen)]);
    return {
      label: words.deferral,
      notes: [words.deferred(words.items[item], itemYen, amountYen, schedule.length), words.deferredTax],
      tables: [{ caption: words.schedule, head: words.scheduleHead, rows }],
    };
  },
  installment({ basis: { originMonth, part, parts, leftYen, isBalance } }, locale) {
    const words = chargeLineMessages[locale];
    return {
      label: isBalance
        ? qualified(locale, words.installmentBalance, formats[locale].billMonth(originMonth))
        : qualified(locale, words.installment, words.partOf(originMonth, part, parts)),
      notes: [isBalance ? words.balance : words.left(leftYen), words.taxedBefore(originMonth)],
    };
  },
  gas: gasStory,
  gasLateSurcharge: gasStory,
};
