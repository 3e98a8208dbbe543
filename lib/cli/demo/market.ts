import type { CsvRow } from "@/lib/formats/files/write-csv";
import { termsMessages } from "@/lib/i18n/messages/terms";
import { AREAS, type Area } from "@/lib/terms/areas";
import { HALF_HOURS_PER_DAY, monthOf, monthsBetween, type Day, type Month } from "@/lib/terms/calendar";
import { noise } from "./noise";
import { weatherOn } from "./weather";

/** Yen per kWh on a mild day. Kyushu's sunshine takes it below the refund threshold in spring. */
const MILD_DAY_PRICE: Record<Area, number> = {
  hokkaido: 9.6,
  tohoku: 9.4,
  tokyo: 10.2,
  chubu: 9.3,
  hokuriku: 8.2,
  kansai: 7.8,
  chugoku: 7.4,
  shikoku: 6.8,
  kyushu: 4.7,
};

/** Made-up prices in the layout of JEPX's file. `spikeMonth` is a month of scarcity, for the installment plan. */
export function madeUpSpotRows(days: readonly Day[], spikeMonth: Month): CsvRow[] {
  const header = [
    "受渡日",
    "時刻コード",
    ...AREAS.map((area) => `エリアプライス${termsMessages.ja.areas[area]}(円/kWh)`),
  ];
  const rows = days.flatMap((day) => {
    const random = noise(`spot ${day}`);
    const { cooling, heating } = weatherOn(day);
    const level =
      (1 + 0.4 * cooling + 0.3 * heating) * (0.9 + 0.2 * random()) * (monthOf(day) === spikeMonth ? 2.4 : 1);
    return Array.from({ length: HALF_HOURS_PER_DAY }, (_, index) => {
      const evening = 1 + 0.25 * Math.cos(((index - 37) * Math.PI) / 12);
      const prices = AREAS.map((area) => (MILD_DAY_PRICE[area] * level * evening * (0.95 + 0.1 * random())).toFixed(2));
      return [day, index + 1, ...prices];
    });
  });
  return [header, ...rows];
}

const drift = (month: Month, periodMonths: number): number => Math.sin(monthsBetween("2020-01", month) / periodMonths);

export function madeUpFuelPrices(firstMonth: Month): { crude: number; lng: number; coal: number } {
  return {
    crude: Math.round(66_000 + 6_000 * drift(firstMonth, 4)),
    lng: Math.round(76_000 + 8_000 * drift(firstMonth, 3)),
    coal: Math.round(17_500 + 2_000 * drift(firstMonth, 5)),
  };
}

export const madeUpCapacityUnit = (billMonth: Month): string => (0.85 + 0.2 * drift(billMonth, 2)).toFixed(2);

export const madeUpEmissionFactors = (fiscalYear: number): Record<string, string | number> => ({
  fiscalYear,
  basicFactor: `0.000${438 - (fiscalYear % 10) * 3}`,
  adjustedFactor: `0.000${412 - (fiscalYear % 10) * 4}`,
  source: "デモ用の架空の値",
});
export const madeUpTableUnit = (billMonth: Month): string => (3.1 + 1.4 * drift(billMonth, 3)).toFixed(2);
