import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { adjustmentLineMessages } from "@/lib/i18n/messages/adjustment-lines";
import { billMessages } from "@/lib/i18n/messages/bills";
import { schemeMessages } from "@/lib/i18n/messages/schemes";
import { termsMessages } from "@/lib/i18n/messages/terms";
import { addMonths } from "@/lib/terms/calendar";
import { FUELS, weightedFuelPrice } from "@/lib/terms/high-voltage/fuel-unit";
import type { SpotBasis } from "@/lib/terms/high-voltage/schemes/spot";
import { exact } from "@/lib/terms/money";
import { type ExplanationTable, qualified, type Stories } from "./explanation";

export function dearestTable({ dearest }: SpotBasis, locale: Locale): ExplanationTable {
  const [words, f] = [schemeMessages[locale], formats[locale]];
  return {
    caption: words.dearest,
    head: [words.when, words.price, words.unit, billMessages[locale].kwh],
    rows: dearest.map(({ day, halfHour, price, unit, kwh }) => [
      `${f.day(day)} ${f.halfHour(halfHour)}`,
      f.yen(price),
      f.yen(unit),
      f.kwh(kwh),
    ]),
  };
}

export const adjustmentStories: Stories<
  "fuel" | "market" | "spot" | "capacity" | "relief" | "surcharge" | "surchargeReduction"
> = {
  fuel({ unitPrice = "", basis: { firstMonth, prices, coefficient, parts } }, locale) {
    const [words, f] = [adjustmentLineMessages[locale], formats[locale]];
    const nameOf = (index: number): string | undefined => (parts.length > 1 ? words.fuelParts[index] : undefined);
    const partNotes = parts.flatMap((part, index) => {
      const name = nameOf(index);
      const notes = [
        words.fuelAverage(weightedFuelPrice(prices, part.weights), part.averageYen),
        words.fuelUnit(part, coefficient),
      ];
      return notes.map((note) => (name ? words.inPart(name, note) : note));
    });
    return {
      label: words.fuel,
      rule: words.rule,
      notes: [
        words.fuelMonths(firstMonth, addMonths(firstMonth, 2)),
        ...partNotes,
        parts.length > 1 && words.fuelSum(unitPrice),
      ],
      tables: parts.map(({ weights }, index) => ({
        caption: qualified(locale, words.fuelTable, nameOf(index)),
        head: words.fuelHead,
        rows: FUELS.filter((fuel) => !exact(weights[fuel]).isZero()).map((fuel) => [
          words.fuels[fuel],
          f.yen(prices[fuel]),
          weights[fuel],
          f.yen(exact(prices[fuel]).times(weights[fuel]).toFixed(4)),
        ]),
      })),
    };
  },
  market({ unitPrice = "", basis: { area, month, price, refundBelow, chargeFrom } }, locale) {
    const words = adjustmentLineMessages[locale];
    let outcome = words.marketNeutral(refundBelow, chargeFrom);
    if (exact(price).lt(refundBelow)) outcome = words.marketRefunded(price, refundBelow, unitPrice);
    else if (exact(price).gte(chargeFrom)) outcome = words.marketCharged(price, chargeFrom, unitPrice);
    const notes = [words.marketPrice(termsMessages[locale].areas[area], month, price), outcome];
    return { label: words.market, rule: words.rule, notes };
  },
  spot({ basis }, locale) {
    const words = schemeMessages[locale];
    const { area, floor, cap, paidUnit } = basis;
    return {
      label: words.line,
      remark: paidUnit && words.remark(paidUnit),
      rule: words.rule,
      notes: [
        words.unitRule(termsMessages[locale].areas[area], basis),
        floor && words.floored(floor, basis.floored),
        cap && words.capped(cap, basis.capped),
        paidUnit && words.means(basis, paidUnit),
      ],
      tables: [dearestTable(basis, locale)],
    };
  },
  capacity({ basis }, locale) {
    const words = adjustmentLineMessages[locale];
    return { label: words.capacity, rule: words.rule, notes: [words.capacityUnit(basis.billMonth)] };
  },
  relief({ basis }, locale) {
    const words = adjustmentLineMessages[locale];
    return { label: words.relief, rule: words.rule, notes: [words.reliefMonth(basis.monthOfUse)] };
  },
  surcharge({ basis }, locale) {
    const words = adjustmentLineMessages[locale];
    return { label: words.surcharge, rule: words.rule, notes: [words.surchargeYear(basis.fiscalYear)] };
  },
  surchargeReduction({ basis }, locale) {
    const words = adjustmentLineMessages[locale];
    const percent = exact(basis.ratio).times(100).toFixed();
    return { label: words.reduction, rule: words.reductionRule, notes: [words.reductionRatio(percent)] };
  },
};
