import type { CsvRow } from "@/lib/formats/files/write-csv";
import { formats } from "@/lib/i18n/format";
import { HALF_HOURS_PER_DAY, monthNumberOf, type Day } from "@/lib/terms/calendar";
import { isNationalHoliday, isWeekend } from "@/lib/terms/holidays";
import { noise } from "./noise";
import { weatherOn } from "./weather";

/** Shares of a site's peak. */
interface Shape {
  base: number;
  working: number;
  cooling: number;
  heating: number;
  opens: number;
  closes: number;
  /** How busy a weekend or holiday is, against a working day. */
  restDay: number;
  lunchDip?: number;
  quietMonths?: number[];
}

const SHAPES = {
  factory: {
    base: 0.22,
    working: 0.6,
    cooling: 0.14,
    heating: 0.07,
    opens: 8,
    closes: 18,
    restDay: 0.08,
    lunchDip: 0.35,
  },
  plant: { base: 0.62, working: 0.24, cooling: 0.1, heating: 0.04, opens: 6, closes: 22, restDay: 0.6 },
  office: { base: 0.16, working: 0.42, cooling: 0.38, heating: 0.3, opens: 8, closes: 19, restDay: 0.1, lunchDip: 0.1 },
  store: { base: 0.34, working: 0.36, cooling: 0.26, heating: 0.14, opens: 9, closes: 22, restDay: 1.05 },
  coldStore: { base: 0.52, working: 0.14, cooling: 0.32, heating: 0, opens: 5, closes: 17, restDay: 0.5 },
  hospital: { base: 0.42, working: 0.28, cooling: 0.26, heating: 0.2, opens: 7, closes: 19, restDay: 0.4 },
  hotel: { base: 0.38, working: 0.28, cooling: 0.28, heating: 0.26, opens: 14, closes: 23.5, restDay: 1.1 },
  school: {
    base: 0.1,
    working: 0.45,
    cooling: 0.4,
    heating: 0.4,
    opens: 8,
    closes: 17,
    restDay: 0.1,
    quietMonths: [8],
  },
} satisfies Record<string, Shape>;

export interface Load {
  shape: keyof typeof SHAPES;
  /** About the highest demand of a year. */
  peakKw: number;
}

const ramp = (hours: number): number => Math.min(1, Math.max(0, hours + 0.5));

/** A day's 48 readings in kWh, as a meter file would give them. */
export function madeUpReadings(supplyPoint: string, load: Load, day: Day): string[] {
  const shape: Shape = SHAPES[load.shape];
  const random = noise(`${supplyPoint} ${day}`);
  const weather = weatherOn(day);
  const isRestDay = isWeekend(day) || isNationalHoliday(day);
  const busy =
    (isRestDay ? shape.restDay : 1) *
    (shape.quietMonths?.includes(monthNumberOf(day)) ? 0.45 : 1) *
    (0.94 + 0.08 * random());
  return Array.from({ length: HALF_HOURS_PER_DAY }, (_, index) => {
    const hour = index / 2;
    const lunch = hour >= 12 && hour < 13 ? 1 - (shape.lunchDip ?? 0) : 1;
    const open = busy * ramp(hour - shape.opens) * ramp(shape.closes - hour);
    const cooling = shape.cooling * weather.cooling * (0.7 + 0.3 * Math.cos(((hour - 14.5) * Math.PI) / 12));
    const heating = shape.heating * weather.heating * (0.75 + 0.25 * Math.cos(((hour - 8) * Math.PI) / 12));
    const share = shape.base + shape.working * open * lunch + (cooling + heating) * (0.25 + 0.75 * open);
    return ((load.peakKw / 2) * share * (0.96 + 0.08 * random())).toFixed(load.peakKw < 50 ? 2 : 1);
  });
}

export const WIDE_HEADER: CsvRow = [
  "供給地点特定番号",
  "年月日",
  ...Array.from({ length: HALF_HOURS_PER_DAY }, (_, index) => formats.ja.halfHour(index)),
];
