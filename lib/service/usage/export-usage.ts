import { z } from "zod";
import { kwhText } from "@/lib/formats/files/meter/amounts";
import { wideRows, type MeterUse } from "@/lib/formats/files/meter/write-wide";
import { streamCsv, type CsvCell, type CsvRow } from "@/lib/formats/files/write-csv";
import { formats } from "@/lib/i18n/format";
import type { Locale } from "@/lib/i18n/locale";
import { termsMessages } from "@/lib/i18n/messages/terms";
import { usageMessages } from "@/lib/i18n/messages/usage";
import { Refusal } from "@/lib/i18n/refusal";
import type { Context } from "@/lib/platform/use-case/context";
import { field } from "@/lib/platform/use-case/fields";
import { parseInput } from "@/lib/platform/use-case/parse-input";
import { fileNameOf, type ExportedFile } from "@/lib/service/exports/exported-file";
import { loadHalfHours } from "@/lib/supply/metering/stored-readings";
import { countDays, earlier } from "@/lib/terms/calendar";
import { GAP } from "@/lib/terms/half-hours";
import type { Period } from "@/lib/terms/metering-period";
import { openScope, suppliedDays, type Query, type Scope } from "./scope";
import { seriesLabel } from "./series-label";
import { VIEWS, type UsageView } from "./view-usage";

const MOST_DAYS = 731;

const kwhCell = (wh: number | null | undefined): CsvCell => (wh === null || wh === undefined ? null : kwhText(wh));

function nameOf(title: string, { site, meter }: Scope, period: Period, locale: Locale): string {
  const meterName = meter === "main" ? [] : [termsMessages[locale].supplies[meter]];
  const days = new Set([period.firstDay, period.lastDay]);
  return fileNameOf([title, site?.name ?? usageMessages[locale].allSites, ...meterName, ...days], "csv");
}

function tableRows({ level, rows, series }: UsageView, locale: Locale): CsvRow[] {
  const [words, f] = [usageMessages[locale], formats[locale]];
  const hasBefore = level === "months";
  const header = [
    words.slots[level],
    words.inUnit(words.kwh, "kWh"),
    ...series.map((key) => words.inUnit(seriesLabel(key, locale), "kWh")),
    words.inUnit(level === "halfHours" ? words.demand : words.maxDemand, "kW"),
    words.peakAt,
    words.inUnit(words.contractKw, "kW"),
    words.missingCount,
    ...(hasBefore ? [words.inUnit(words.yearBefore, "kWh"), words.inUnit(words.yearBefore, "kW")] : []),
  ];
  return [
    header,
    ...rows.map(({ key, wh, bandWh, peak, contractKw, missing, before }) => [
      level === "halfHours" ? f.halfHour(Number(key)) : key,
      kwhCell(wh),
      ...series.map((band) => kwhCell(wh === null ? null : (bandWh[band] ?? 0))),
      peak?.demandKw,
      peak && `${peak.day} ${f.clock(peak.halfHour)}`,
      contractKw,
      missing,
      ...(hasBefore ? [kwhCell(before?.wh), before?.peak?.demandKw] : []),
    ]),
  ];
}

/** A chart's table. A slot with no reading is empty, never zero. */
export async function exportUsageTable(context: Context, query: Query, locale: Locale): Promise<ExportedFile> {
  await openScope(context, query);
  const { level } = parseInput(z.object({ level: field.choice(["months", "days", "halfHours"]) }), query);
  const view = await VIEWS[level](context, query);
  return {
    filename: nameOf(usageMessages[locale].charts[level], view.scope, view.period, locale),
    body: streamCsv(tableRows(view, locale)),
  };
}

async function* metersOf({ db }: Context, { supplies, meter }: Scope, period: Period): AsyncGenerator<MeterUse> {
  for (const supply of supplies) {
    const { supplyPoint, name: siteName } = supply.site;
    const days = suppliedDays(supply, period);
    const [halfHours] = days ? await loadHalfHours(db, [{ supplyPoint, ...days }], meter) : [];
    if (halfHours?.wh.some((wh) => wh !== GAP)) yield { supplyPoint, siteName, halfHours };
  }
}

/** Each site's half hours as metered, in the layout that the meter import reads. */
export async function exportReadings(context: Context, query: Query, locale: Locale): Promise<ExportedFile> {
  const scope = await openScope(context, query);
  const { from, to } = parseInput(z.object({ from: field.day, to: field.day }), query);
  if (from > to || countDays(from, to) > MOST_DAYS) throw new Refusal(usageMessages.text((t) => t.badRange));
  const meters = metersOf(context, scope, { firstDay: from, lastDay: earlier(to, context.today) });
  return {
    filename: nameOf(usageMessages[locale].readings, scope, { firstDay: from, lastDay: to }, locale),
    body: streamCsv(wideRows(meters, locale)),
  };
}
