import type { Database } from "@/db/database";
import type { Meter } from "@/db/schema/metering";
import { isRefusal } from "@/lib/i18n/refusal";
import { loadHighVoltageTerms } from "@/lib/supply/contracts/load-high-voltage-terms";
import { loadKwByMonth } from "@/lib/supply/contracts/load-kw-by-month";
import type { Supply } from "@/lib/supply/contracts/load-supplies";
import { loadLowVoltageTerms } from "@/lib/supply/low-voltage/load-low-voltage-terms";
import { loadNationalHolidays } from "@/lib/supply/rates/load-national-holidays";
import { loadRateBook } from "@/lib/supply/rates/load-rate-book";
import { addDays, addMonths, eachMonth, earlier, later, monthOf, type Month } from "@/lib/terms/calendar";
import { dayPattern, daysOf, type BandLayout } from "@/lib/terms/day-types";
import { bandLayout, bandsOf } from "@/lib/terms/high-voltage/bands";
import type { Band } from "@/lib/terms/high-voltage/contract";
import { billedSize, timeBandLayout } from "@/lib/terms/low-voltage/menu-lines";
import { billedPeriod, billMonthOf, type Period } from "@/lib/terms/metering-period";
import { createMemory } from "@/lib/terms/remember";
import { suppliedDays } from "./scope";

/** A low-voltage menu names its own bands. */
export type BandKey = Band | `menu:${string}`;

/** Days of one contract under one set of terms. */
export interface Span extends Period {
  billMonth: Month;
  bands: readonly BandKey[];
  layout: BandLayout;
  contractKw?: number;
  lossCorrection?: boolean;
  /** H12: the meter also carries backup use. */
  isShared?: boolean;
}

/** The spans of a period that were supplied through the meter. */
export type SpansOf = (supply: Supply, period: Period) => Span[];

/** A new supply looks back this far (H3), so an older figure says nothing about today's power. */
const MONTHS_BACK = 24;

async function loadBilledKw(
  db: Database,
  supplies: readonly Supply[],
  { firstDay, lastDay }: Period,
): Promise<(supply: Supply, billMonth: Month) => { own?: number; latest?: number }> {
  const months = { from: addMonths(monthOf(firstDay), -MONTHS_BACK), to: addMonths(monthOf(lastDay), 1) };
  const byContract = await loadKwByMonth(db, supplies, "contractKw", months);
  return ({ contract }, billMonth) => {
    const kw = byContract.get(contract.id) ?? {};
    if (kw[billMonth] !== undefined) return { own: kw[billMonth] };
    const before = Object.keys(kw).filter((month) => month < billMonth);
    return { latest: kw[before.reduce(later, "")] };
  };
}

const unbanded = (period: Period): Pick<Span, "bands" | "layout"> => {
  const pattern = dayPattern(() => 0);
  return { bands: ["all"], layout: daysOf(period).map(() => pattern) };
};

/** Time bands and contract power for any days within `range`, in a fixed number of queries. */
export async function loadSpans(
  db: Database,
  supplies: readonly Supply[],
  range: Period,
  meter: Meter = "main",
): Promise<SpansOf> {
  const rateBook = await loadRateBook(db);
  // The setting moves only the surcharge reduction, which is not read here.
  const options = { rateBook, delaysRatesForDayOne: false };
  const under = (terms: string): Supply[] => supplies.filter(({ contract }) => contract.terms === terms);
  const highTermsOf = await loadHighVoltageTerms(db, under("high-voltage"), options);
  const lowTermsOf = await loadLowVoltageTerms(db, under("low-voltage"));
  const billedKwOf = await loadBilledKw(db, under("high-voltage"), range);
  const nationalHolidays = await loadNationalHolidays(db, range.firstDay, range.lastDay);
  const rememberLayout = createMemory<BandLayout>();

  function highVoltageSpans(supply: Supply, billMonth: Month, days: Period): Span[] {
    const terms = highTermsOf(supply, billMonth);
    const { area, bands, saturdayIsHoliday, reserve, backup } = terms;
    const { own, latest } = billedKwOf(supply, billMonth);
    const mainKw = own ?? terms.contractKw ?? latest;
    const facts = {
      main: { contractKw: mainKw, lossCorrection: terms.lossCorrection, isShared: backup && !backup.ownMeter },
      reserve: reserve && { contractKw: reserve.kw ?? mainKw, lossCorrection: reserve.lossCorrection },
      backup: backup?.ownMeter && { contractKw: backup.kw },
    }[meter];
    if (!facts) return [];
    if (meter === "backup") return [{ ...days, billMonth, ...unbanded(days), ...facts }];
    const layout = rememberLayout([area, bands, saturdayIsHoliday, billMonth, days.firstDay, days.lastDay].join(), () =>
      bandLayout(terms, days, { nationalHolidays, gridHolidays: rateBook.gridHolidays(area, billMonth) }),
    );
    return [{ ...days, billMonth, bands: bandsOf(bands), layout, ...facts }];
  }

  function lowVoltageSpans(supply: Supply, billMonth: Month, days: Period): Span[] {
    const terms = lowTermsOf(supply, billMonth);
    const menus = [{ ...terms, from: days.firstDay }, ...(terms.changes ?? [])];
    return menus.flatMap((menu, index): Span[] => {
      const next = menus[index + 1];
      const firstDay = later(menu.from, days.firstDay);
      const part = { firstDay, lastDay: next ? earlier(addDays(next.from, -1), days.lastDay) : days.lastDay };
      if (part.firstDay > part.lastDay) return [];
      const banded = menu.timeBands?.length
        ? {
            bands: menu.timeBands.map(({ name }) => `menu:${name}` as const),
            layout: timeBandLayout(menu.timeBands, part, nationalHolidays),
          }
        : unbanded(part);
      const contractKw = menu.sizeUnit === "kW" ? billedSize(menu).toNumber() : undefined;
      return [{ ...part, billMonth, ...banded, contractKw }];
    });
  }

  return (supply, period) => {
    const supplied = suppliedDays(supply, period);
    const isHigh = supply.contract.terms === "high-voltage";
    if (!supplied || (!isHigh && meter !== "main")) return [];
    const months = eachMonth(billMonthOf(supply.dates, supplied.firstDay), billMonthOf(supply.dates, supplied.lastDay));
    return months.flatMap((billMonth) => {
      const billed = billedPeriod(supply.dates, billMonth) ?? supplied;
      const days = {
        firstDay: later(billed.firstDay, supplied.firstDay),
        lastDay: earlier(billed.lastDay, supplied.lastDay),
      };
      try {
        return (isHigh ? highVoltageSpans : lowVoltageSpans)(supply, billMonth, days);
      } catch (error) {
        // A contract that was moved in may have readings from before its first recorded prices.
        if (!isRefusal(error)) throw error;
        return meter === "main" ? [{ ...days, billMonth, ...unbanded(days) }] : [];
      }
    });
  };
}
