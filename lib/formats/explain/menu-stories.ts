import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { adjustmentLineMessages } from "@/lib/i18n/messages/adjustment-lines";
import { menuLineMessages } from "@/lib/i18n/messages/menu-lines";
import { schemeMessages } from "@/lib/i18n/messages/schemes";
import { supplyLineMessages } from "@/lib/i18n/messages/supply-lines";
import type { Period } from "@/lib/terms/metering-period";
import { exact } from "@/lib/terms/money";
import { qualified, type Stories } from "./explanation";

const daysOf = (part: Period | undefined, locale: Locale): string | undefined =>
  part && formats[locale].period(part.firstDay, part.lastDay);

export const menuStories: Stories<"menuBasic" | "tier" | "timeBand" | "adjustment" | "addOn" | "optionFee"> = {
  menuBasic({ quantity, basis: { menuName, part, size, sizeUnit, proration } }, locale) {
    const words = menuLineMessages[locale];
    return {
      label: qualified(locale, supplyLineMessages[locale].basic, daysOf(part, locale)),
      rule: words.basicRule + (proration ? words.byDays(proration) : ""),
      notes: [
        menuName && words.menu(menuName),
        sizeUnit === "A" ? words.amperes(size) : !exact(size).eq(quantity) && words.size(size, quantity, sizeUnit),
        proration && (part ? words.changed(proration) : words.shortPeriod(proration)),
      ],
    };
  },
  tier({ basis: { tier, above, upTo, ofKwh, part, isSplit } }, locale) {
    const [words, main] = [menuLineMessages[locale], supplyLineMessages[locale]];
    const hasTiers = tier > 1 || upTo !== undefined;
    return {
      label: qualified(locale, main.energy, hasTiers && words.tier(tier), daysOf(part, locale)),
      rule: main.energyRule,
      notes: [words.tierRange(ofKwh, above, upTo), isSplit && words.split, part && hasTiers && words.tiersShared],
    };
  },
  timeBand({ basis: { band, part, isSpread } }, locale) {
    const [words, main] = [menuLineMessages[locale], supplyLineMessages[locale]];
    return {
      label: qualified(locale, main.energy, band.name, daysOf(part, locale)),
      rule: main.energyRule,
      notes: [words.bandHours(band), isSpread && part && words.split, isSpread && words.spread],
    };
  },
  adjustment({ basis }, locale) {
    const words = menuLineMessages[locale];
    return {
      label: words.adjustment,
      rule: adjustmentLineMessages[locale].rule,
      notes: [words.adjustmentMonth(basis.billMonth), basis.table && schemeMessages[locale].fromTable(basis.table)],
    };
  },
  addOn({ basis: { name, percent, isCapped } }, locale) {
    const words = menuLineMessages[locale];
    return {
      label: qualified(locale, words.addOn, name),
      rule: percent && words.addOnRule,
      notes: [percent ? words.addOnPercent(percent) : words.addOnFixed, isCapped && words.addOnCapped],
    };
  },
  optionFee: ({ basis }, locale) => ({
    label: qualified(locale, menuLineMessages[locale].optionFee, basis.name),
    notes: [menuLineMessages[locale].optionNote],
  }),
};
