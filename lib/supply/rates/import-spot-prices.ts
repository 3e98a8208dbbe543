import Decimal from "decimal.js";
import { and, between, eq, or, sql, type SQL } from "drizzle-orm";
import { isAnyOf } from "@/db/bulk";
import { packIntegers, unpackIntegers } from "@/db/packed";
import { bills } from "@/db/schema/bills";
import { sites } from "@/db/schema/customers";
import { spotPrices } from "@/db/schema/rates";
import { readSpotPrices, type SpotMonth } from "@/lib/formats/files/spot-prices";
import { formats } from "@/lib/i18n/format";
import { inEachLocale, type Locale } from "@/lib/i18n/locale";
import { importMessages } from "@/lib/i18n/messages/imports";
import { rateFileMessages } from "@/lib/i18n/messages/rate-files";
import { termsMessages } from "@/lib/i18n/messages/terms";
import { defineImporter, hasChanges, type SummaryTable } from "@/lib/platform/imports/importer";
import { overlay, sumCounts } from "@/lib/platform/imports/overlay";
import { groupBy } from "@/lib/platform/use-case/group-by";
import { AREAS } from "@/lib/terms/areas";
import { addMonths } from "@/lib/terms/calendar";
import { GAP } from "@/lib/terms/half-hours";
import { procurementPrice } from "@/lib/terms/high-voltage/unit-prices";
import { countIssuedBills, NO_BILLS } from "./bills-using";

interface Totalled extends SpotMonth {
  halfHours: number;
  sumSen: number;
  /** H8, once the month has every price. */
  mean: string | undefined;
}

function totalled(spot: SpotMonth): Totalled {
  const prices = spot.priceSen.filter((sen) => sen !== GAP);
  const sumSen = prices.reduce((sum, sen) => sum + sen, 0);
  const isWhole = prices.length === spot.priceSen.length;
  const mean = isWhole ? procurementPrice(new Decimal(sumSen).div(100).toFixed(), prices.length) : undefined;
  return { ...spot, halfHours: prices.length, sumSen, mean };
}

/** `{ month: { area: value } }` for the months and areas that have a value. */
function byMonthAndArea<Value>(
  months: readonly Totalled[],
  valueOf: (spot: Totalled) => Value | undefined,
): Record<string, Record<string, Value>> {
  const result: Record<string, Record<string, Value>> = {};
  for (const spot of months) {
    const value = valueOf(spot);
    if (value !== undefined) (result[spot.month] ??= {})[spot.area] = value;
  }
  return result;
}

function meansTable(months: readonly Totalled[], locale: Locale): SummaryTable {
  const words = rateFileMessages[locale];
  const areas = AREAS.filter((area) => months.some((spot) => spot.area === area));
  return {
    title: words.means,
    columns: [
      { heading: words.month },
      ...areas.map((area) => ({ heading: termsMessages[locale].areas[area], isFigure: true })),
    ],
    rows: [...groupBy(months, (spot) => spot.month)].map(([month, spots]) => [
      formats[locale].month(month),
      ...areas.map((area) => spots.find((spot) => spot.area === area)?.mean ?? words.noMean),
    ]),
  };
}

/** A month's mean serves that bill month or the next, by the metering day. */
const isNear = (changed: readonly SpotMonth[]): SQL =>
  or(
    ...changed.map(({ area, month }) =>
      and(eq(sites.area, area), between(bills.billMonth, month, addMonths(month, 1))),
    ),
  ) ?? NO_BILLS;

export const spotImporter = defineImporter({
  kind: "spot",
  title: rateFileMessages.text((words) => words.spotTitle),
  description: rateFileMessages.text((words) => words.spotDescription),
  read: (file, { findings }) => readSpotPrices(file, findings),

  describe(found) {
    const months = found.map(totalled);
    return {
      means: byMonthAndArea(months, (spot) => spot.mean),
      incomplete: byMonthAndArea(months, ({ mean, halfHours, priceSen }) =>
        mean === undefined ? { halfHours, missing: priceSen.length - halfHours } : undefined,
      ),
    };
  },

  async plan({ db }, found, { findings }) {
    const rows = await db
      .select()
      .from(spotPrices)
      .where(isAnyOf(spotPrices.month, [...new Set(found.map((spot) => spot.month))]));
    const stored = new Map(
      rows.map((row) => [row.month + row.area, totalled({ ...row, priceSen: unpackIntegers(row.priceSen) })]),
    );
    const months = found.map((spot) => {
      const before = stored.get(spot.month + spot.area);
      const priceSen = spot.priceSen.slice();
      const counts = overlay(priceSen, before?.priceSen);
      return { ...totalled({ ...spot, priceSen }), counts, meanBefore: before?.mean };
    });

    for (const [month, spots] of groupBy(
      months.filter((spot) => spot.mean === undefined),
      (spot) => spot.month,
    )) {
      const said = (locale: Locale): string =>
        rateFileMessages[locale].incomplete(
          month,
          spots.length < AREAS.length ? spots.map(({ area }) => termsMessages[locale].areas[area]) : undefined,
        );
      findings.warn(inEachLocale(said));
    }
    const touches = isNear(months.filter(({ mean, meanBefore, counts }) => mean !== meanBefore || counts.changed > 0));
    const billCount = await countIssuedBills(db, touches);

    return {
      counts: sumCounts(months.map((spot) => spot.counts)),
      touches,
      summary: (locale) => ({
        unit: rateFileMessages[locale].spotUnit,
        tables: [meansTable(months, locale)],
        cautions:
          billCount === 0
            ? []
            : [
                {
                  text: rateFileMessages[locale].meansChange(billCount),
                  link: { href: "/staff/corrections", label: importMessages[locale].toCorrections },
                },
              ],
        next: { href: "/staff/billing", label: importMessages[locale].toBilling },
      }),
      store: () =>
        db
          .insert(spotPrices)
          .values(
            months
              .filter(({ counts }) => hasChanges(counts))
              .map(({ area, month, priceSen, halfHours, sumSen }) => ({
                area,
                month,
                priceSen: packIntegers(priceSen),
                halfHours,
                sumSen,
              })),
          )
          .onConflictDoUpdate({
            target: [spotPrices.area, spotPrices.month],
            set: {
              priceSen: sql`excluded.price_sen`,
              halfHours: sql`excluded.half_hours`,
              sumSen: sql`excluded.sum_sen`,
            },
          }),
    };
  },
});
