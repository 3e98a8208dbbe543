import { meterFileMessages } from "@/lib/i18n/messages/meter-files";
import type { Findings } from "../findings";
import type { FileSource } from "../source";
import { noData, readTables } from "../table";
import { Collector, type MeterOptions } from "./collector";
import { readGridXml } from "./grid-xml";
import { longReader } from "./long";
import { isLongHeader } from "./long-columns";
import type { Series } from "./series";
import { isSecondWideHeaderRow, isWideHeader, wideReader } from "./wide";

/** Each supply point's half hours, in order of its number, from any of the three layouts or a zip of them. */
export async function readMeterFile(
  file: FileSource,
  options: MeterOptions,
  findings: Findings,
): Promise<Map<string, Series>> {
  const collector = new Collector(options, findings);
  await readTables(
    file,
    {
      expected: meterFileMessages.text((words) => words.expected),
      isHeader: (keys) => isWideHeader(keys) || isLongHeader(keys),
      isSecondHeaderRow: isSecondWideHeaderRow,
      begin: (table) => (isWideHeader(table.keys) ? wideReader : longReader)(table, collector),
      readXml: (name, text) => readGridXml(name, text, collector),
    },
    findings,
  );
  const meters = [...collector.meters].filter(([, series]) => series.powerFactors.size > 0 || series.days().length > 0);
  // A message in which no site was provided is a valid one, and its warnings say so.
  if (meters.length === 0 && findings.warnings.length === 0) throw noData(file);
  return new Map(meters.sort(([a], [b]) => (a < b ? -1 : 1)));
}
