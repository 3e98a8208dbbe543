import { kwhText } from "@/lib/formats/files/meter/amounts";
import { type CsvCell, streamCsv } from "@/lib/formats/files/write-csv";
import type { Locale } from "@/lib/i18n/locale";
import { commonMessages } from "@/lib/i18n/messages/common";
import { recordMessages } from "@/lib/i18n/messages/contract-records";
import { rateFigureMessages } from "@/lib/i18n/messages/rate-figures";
import { termsMessages } from "@/lib/i18n/messages/terms";
import { usageMessages } from "@/lib/i18n/messages/usage";
import { yearMessages } from "@/lib/i18n/messages/year";
import type { Context } from "@/lib/platform/use-case/context";
import { type ExportedFile, fileNameOf } from "@/lib/service/exports/exported-file";
import type { Query } from "./scope";
import { viewYear, type YearRow } from "./view-year";

export const CONVERTED = ["gj", "kl", "basicTonnes", "adjustedTonnes"] as const;

/** A row for each site, each area and the whole. What is missing says so in words, and is never blank or zero. */
export async function exportYear(context: Context, query: Query, locale: Locale): Promise<ExportedFile> {
  const { scope, fiscalYear, by, months, factors, sites, areas, total } = await viewYear(context, query);
  const [words, terms, { fields, ...rates }] = [
    yearMessages[locale],
    termsMessages[locale],
    rateFigureMessages[locale],
  ];
  const cells = ({ months: uses, figures, missingMonths }: YearRow): CsvCell[] => [
    ...uses.map((use) => (typeof use === "number" ? kwhText(use) : use === "missing" ? words.missing : null)),
    figures?.kwh ?? words.missing,
    missingMonths,
    ...CONVERTED.map((name) => figures?.[name] ?? words.missing),
    factors?.basicFactor ?? words.missing,
    factors?.adjustedFactor ?? words.missing,
    factors?.source,
    factors?.isProvisional ? fields.isProvisional : null,
  ];
  const header = [
    ...[words.rowKind, fields.area, commonMessages[locale].site, recordMessages[locale].supplyPoint],
    ...months.map((month) => `${month} (kWh)`),
    ...[words.columns.kwh, words.missingMonths, ...CONVERTED.map((name) => words.columns[name])],
    ...[fields.basicFactor, fields.adjustedFactor].map((name) => `${name} (${rates.units.co2PerKwh})`),
    ...[fields.source, fields.isProvisional],
  ];
  const rows = [
    ...sites.map(({ site, ...row }) => [
      commonMessages[locale].site,
      terms.areas[site.area],
      site.name,
      site.supplyPoint,
      ...cells(row),
    ]),
    ...areas.map(({ area, ...row }) => [fields.area, terms.areas[area], null, null, ...cells(row)]),
    ...(sites.length > 0 ? [[words.total, null, null, null, ...cells(total)]] : []),
  ];
  const name = [
    words.title,
    rates.fiscalYear(fiscalYear),
    words.bases[by],
    scope.site?.name ?? usageMessages[locale].allSites,
  ];
  return { filename: fileNameOf(name, "csv"), body: streamCsv([header, ...rows]) };
}
