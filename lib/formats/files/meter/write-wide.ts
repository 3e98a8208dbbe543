import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { meterFileMessages } from "@/lib/i18n/messages/meter-files";
import { addDays, HALF_HOURS_PER_DAY } from "@/lib/terms/calendar";
import { GAP, type HalfHours } from "@/lib/terms/half-hours";
import type { CsvRow } from "../write-csv";
import { kwhText } from "./amounts";

export interface MeterUse {
  supplyPoint: string;
  siteName: string;
  halfHours: HalfHours;
}

export function wideHeader(locale: Locale): CsvRow {
  const { headings } = meterFileMessages[locale];
  const times = Array.from({ length: HALF_HOURS_PER_DAY }, (_, index) => `${formats[locale].halfHour(index)} (kWh)`);
  return [headings.supplyPoint, headings.site, headings.date, ...times];
}

/** Rows for `streamCsv` in the wide layout, which the meter import reads back to the same values. A gap stays empty. */
export async function* wideRows(
  meters: AsyncIterable<MeterUse> | Iterable<MeterUse>,
  locale: Locale,
): AsyncGenerator<CsvRow> {
  yield wideHeader(locale);
  for await (const { supplyPoint, siteName, halfHours } of meters) {
    for (let start = 0; start < halfHours.wh.length; start += HALF_HOURS_PER_DAY) {
      const values = Array.from(halfHours.wh.subarray(start, start + HALF_HOURS_PER_DAY), (wh) =>
        wh === GAP ? "" : kwhText(wh),
      );
      yield [supplyPoint, siteName, addDays(halfHours.firstDay, start / HALF_HOURS_PER_DAY), ...values];
    }
  }
}
