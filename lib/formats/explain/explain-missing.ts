import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { billFigureMessages } from "@/lib/i18n/messages/bill-figures";
import { schemeMessages } from "@/lib/i18n/messages/schemes";
import { termsMessages } from "@/lib/i18n/messages/terms";
import type { RateTable } from "@/lib/terms/bill/input";
import type { Gap, Missing } from "@/lib/terms/bill/result";
import { addMonths, HALF_HOURS_PER_DAY } from "@/lib/terms/calendar";

const GAPS_NAMED = 5;

function describeGap({ firstDay, firstHalfHour, lastDay, lastHalfHour }: Gap, locale: Locale): string {
  const [words, f] = [billFigureMessages[locale], formats[locale]];
  const isOneDay = firstDay === lastDay;
  if (firstHalfHour === 0 && lastHalfHour === HALF_HOURS_PER_DAY - 1)
    return isOneDay ? f.day(firstDay) : f.period(firstDay, lastDay);
  const end = `${isOneDay ? "" : `${f.day(lastDay)} `}${f.clock(lastHalfHour + 1)}`;
  return words.range(`${f.day(firstDay)} ${f.clock(firstHalfHour)}`, end);
}

function describeKey(table: RateTable, key: string, locale: Locale): string {
  const [words, f] = [billFigureMessages[locale], formats[locale]];
  if (table === "surchargeUnits") return words.fiscalYear(key);
  if (table === "fuelPrices") return words.range(f.month(key), f.month(addMonths(key, 2)));
  return table === "capacityUnits" || table === "adjustmentUnits" ? f.billMonth(key) : f.month(key);
}

/** C7: one thing that a held bill lacks, in a sentence. */
export function explainMissing(missing: Missing, locale: Locale): string {
  const [words, names, f] = [billFigureMessages[locale], termsMessages[locale], formats[locale]];
  switch (missing.input) {
    case "halfHours": {
      const gaps = missing.gaps.slice(0, GAPS_NAMED).map((gap) => describeGap(gap, locale));
      if (missing.gaps.length > GAPS_NAMED) gaps.push(words.moreGaps(missing.gaps.length - GAPS_NAMED));
      return words.missingHalfHours(names.supplies[missing.meter], missing.count, f.list(gaps));
    }
    case "kwh":
      return words.missingKwh(missing.firstDay, missing.lastDay);
    case "powerFactor":
      return words.missingPowerFactor(missing.billMonth);
    case "pastDemand":
      return words.missingDemand(f.list(missing.months.map((month) => f.billMonth(month))));
    case "spotPrices":
      return schemeMessages[locale].missingPrices(names.areas[missing.area], missing.key);
    default:
      return words.missingRate(
        missing.table
          ? schemeMessages[locale].describe({ scheme: "table", table: missing.table })
          : names.rateTables[missing.input],
        describeKey(missing.input, missing.key, locale),
      );
  }
}
