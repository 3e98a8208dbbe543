// A usage view's figures as text and as a chart's points.
import { scoped, USAGE_PATHS } from "@/components/usage/paths";
import { kwhFixed } from "@/lib/formats/files/meter/amounts";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { usageMessages } from "@/lib/i18n/messages/usage";
import { seriesLabel } from "@/lib/service/usage/series-label";
import type { Figures } from "@/lib/service/usage/tally";
import type { Level, UsageRow, UsageView } from "@/lib/service/usage/view-usage";
import { dayNumberOf } from "@/lib/terms/calendar";
import type { BarsChartProps, Point } from "./bars-chart";
import { COLORS, colorsOf } from "./colors";

export const NOTHING = "—";

/** Whole kWh for a month, tenths for a day, and every digit for a half hour. */
export function kwhFigure(wh: number, level: Level, locale: Locale): string {
  const digits = {
    months: String(Math.round(wh / 1000)),
    days: (Math.round(wh / 100) / 10).toFixed(1),
    halfHours: kwhFixed(wh).replace(/0{1,2}$/, ""),
  };
  return formats[locale].number(digits[level]);
}

export const kwOrNothing = (kw: number | undefined, locale: Locale): string =>
  kw === undefined ? NOTHING : formats[locale].kw(kw);

export const isComplete = (figures?: Figures): figures is Figures & { wh: number } =>
  figures !== undefined && figures.wh !== null && figures.missing === 0;

export function signedPercent(now: number, before: number): string {
  const tenths = Math.round(((now - before) / before) * 1000);
  return `${tenths > 0 ? "+" : ""}${(tenths / 10 + 0).toFixed(1)}%`;
}

export function rowTitle(level: Level, { key }: UsageRow, locale: Locale): string {
  if (level === "halfHours") return formats[locale].halfHour(Number(key));
  return level === "days" ? usageMessages[locale].dayWithWeekday(key) : formats[locale].month(key);
}

/** The next level down, where there are half hours to see. */
export function rowHref({ level, scope }: UsageView, { key, peak }: UsageRow): string | undefined {
  if (!peak || level === "halfHours") return undefined;
  return level === "months"
    ? scoped(USAGE_PATHS.days, scope, { month: key })
    : scoped(USAGE_PATHS.halfHours, scope, { day: key });
}

type TipRow = readonly [string, string] | false | undefined;

function pointOf(view: UsageView, row: UsageRow, tip: TipRow[], locale: Locale): Omit<Point, "values"> {
  const [words, { level }] = [usageMessages[locale], view];
  const ticks = {
    months: () => words.monthTick(row.key),
    days: () => String(dayNumberOf(row.key)),
    halfHours: () => formats[locale].clock(Number(row.key)),
  };
  const gap: TipRow = row.missing > 0 && [words.missingCount, formats[locale].number(row.missing)];
  return {
    key: row.key,
    tick: ticks[level](),
    title: rowTitle(level, row, locale),
    href: rowHref(view, row),
    hasGap: row.missing > 0,
    tip: [...tip, gap].filter((each) => each !== false && each !== undefined),
  };
}

const bandSeries = ({ series }: UsageView, locale: Locale): BarsChartProps["series"] =>
  colorsOf(series).map((color, index) => ({ color, label: seriesLabel(series[index] ?? "all", locale) }));

export function energyChart(view: UsageView, locale: Locale): BarsChartProps {
  const words = usageMessages[locale];
  const kwh = (wh: number | null): string => (wh === null ? NOTHING : `${kwhFigure(wh, view.level, locale)} kWh`);
  const points = view.rows.map((row): Point => {
    const beforeWh = row.before?.wh ?? undefined;
    const bands = view.series.filter((key) => row.bandWh[key]);
    const tip: TipRow[] = [
      [words.kwh, kwh(row.wh)],
      ...(bands.length > 1 ? bands : []).map((key) => [seriesLabel(key, locale), kwh(row.bandWh[key] ?? 0)] as const),
      beforeWh !== undefined && [words.yearBefore, kwh(beforeWh)],
    ];
    return {
      ...pointOf(view, row, tip, locale),
      values: view.series.map((key) => (row.wh === null ? null : (row.bandWh[key] ?? 0) / 1000)),
      before: beforeWh === undefined ? undefined : beforeWh / 1000,
    };
  });
  return { title: words.charts[view.level], unit: "kWh", series: bandSeries(view, locale), points };
}

/** A half hour's bar has its bands' colours; a day's or a month's highest demand has one colour. */
export function demandChart(view: UsageView, locale: Locale): BarsChartProps {
  const [words, { level, rows, total, scope }] = [usageMessages[locale], view];
  const isBanded = level === "halfHours";
  const lineLabel = scope.site ? words.contractKw : words.contractKwTotal;
  const points = rows.map((row): Point => {
    const { peak, wh, contractKw, before } = row;
    const tip: TipRow[] = [
      [isBanded ? words.demand : words.maxDemand, kwOrNothing(peak?.demandKw, locale)],
      isBanded && wh !== null && [words.kwh, `${kwhFigure(wh, level, locale)} kWh`],
      !isBanded && peak && [words.peakAt, words.at(peak.day, peak.halfHour)],
      contractKw !== undefined && [lineLabel, kwOrNothing(contractKw, locale)],
      before?.peak && [words.yearBefore, kwOrNothing(before.peak.demandKw, locale)],
    ];
    const banded = view.series.map((key) => (peak && wh ? (peak.demandKw * (row.bandWh[key] ?? 0)) / wh : null));
    return {
      ...pointOf(view, row, tip, locale),
      values: isBanded ? banded : [peak?.demandKw ?? null],
      line: contractKw,
    };
  });
  const highest = rows.find((row) => row.peak === total.peak);
  return {
    title: isBanded ? words.charts.halfHours : rows.some((row) => row.contractKw) ? words.demandChart : words.maxDemand,
    unit: "kW",
    series: isBanded ? bandSeries(view, locale) : [{ label: words.maxDemand, color: COLORS.demand }],
    points,
    tickEvery: isBanded ? 8 : undefined,
    lineLabel,
    peak: highest?.peak && {
      key: highest.key,
      value: highest.peak.demandKw,
      label: `${words.peak} ${formats[locale].kw(highest.peak.demandKw)}`,
    },
  };
}
