import { formats } from "@/lib/i18n/format";
import { adjustmentLineMessages } from "@/lib/i18n/messages/adjustment-lines";
import { termsMessages } from "@/lib/i18n/messages/terms";
import { addMonths } from "@/lib/terms/calendar";
import { FUELS, weightedFuelPrice } from "@/lib/terms/high-voltage/fuel-unit";
import { exact } from "@/lib/terms/money";
import { qualified, type Stories } from "./explanation";

export const adjustmentStories: Stories<
  "fuel" | "market" | "capacity" | "relief" | "surcharge" | "surchargeReduction"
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
