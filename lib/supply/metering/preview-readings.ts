// What the preview of a meter file shows of how it was read.
import type { Method } from "@/lib/formats/files/meter/collector";
import type { Series } from "@/lib/formats/files/meter/series";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { meterImportMessages } from "@/lib/i18n/messages/meter-imports";
import type { SummaryChart, SummaryTable } from "@/lib/platform/imports/importer";
import { fromEpochDay } from "@/lib/terms/calendar";
import { GAP } from "@/lib/terms/half-hours";

/** A week shows the nights and the weekend, where a wrong column or a shifted time stands out. */
const CHART_DAYS = 7;
const UNIT_NAMES = { kwh: "kWh", kw: "kW", wh: "Wh", mwh: "MWh", mw: "MW" };

export interface FirstDays {
  siteName: string;
  days: [epochDay: number, wh: number[]][];
}

export const firstDaysOf = (siteName: string, series: Series): FirstDays => ({
  siteName,
  days: series
    .days()
    .slice(0, CHART_DAYS)
    .map(([epochDay, wh]) => [epochDay, [...wh]]),
});

export function firstDaysChart({ siteName, days }: FirstDays, locale: Locale): SummaryChart {
  const words = meterImportMessages[locale];
  const points = days.flatMap(([epochDay, wh]) => {
    const day = fromEpochDay(epochDay).split("-").slice(1).map(Number).join("/");
    return wh.map((value, halfHour) => ({
      label: `${day} ${formats[locale].clock(halfHour)}`,
      value: value === GAP ? null : value / 1000,
    }));
  });
  return { title: words.firstDays(siteName), unit: words.kwhPerHalfHour, points };
}

export function methodsTable(methods: readonly Method[], locale: Locale): SummaryTable {
  const words = meterImportMessages[locale];
  return {
    title: words.methods,
    columns: [words.layout, words.dateColumn, words.timeColumn, words.column, words.unit].map((heading) => ({
      heading,
    })),
    rows: methods.map(({ layout, date, time, values, unit, isUnitImplied }) => {
      const name = UNIT_NAMES[unit.name] + (unit.scale === "1" ? "" : ` × ${formats[locale].number(unit.scale)}`);
      return [
        words.layoutNames[layout],
        date || (layout === "across" ? words.inHeader : words.inTitle),
        time || (layout === "wide" ? words.inHeader : date),
        values,
        isUnitImplied ? words.unitImplied(name) : name,
      ];
    }),
  };
}
