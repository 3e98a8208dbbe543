import { refusalAt } from "@/lib/formats/files/findings";
import type { Table } from "@/lib/formats/files/layout";
import type { RowReader } from "@/lib/formats/files/table";
import { meterFileMessages } from "@/lib/i18n/messages/meter-files";
import type { Findings } from "../findings";
import type { FileSource } from "../source";
import { noData, readTables } from "../table";
import { acrossReader, findAcross } from "./across";
import { COLUMN_OPTIONS } from "./choose";
import { Collector, type MeterOptions, type Method } from "./collector";
import { readGridXml } from "./grid-xml";
import { longReader } from "./long";
import { isLongHeader } from "./long-columns";
import type { Series } from "./series";
import { findStackedHeader } from "./stacked-header";
import { hasTimesAcross, isSecondWideHeaderRow, isWideHeader, wideReader } from "./wide";

function tableReader(table: Table, collector: Collector): RowReader {
  const across = findAcross(table);
  if (across) return acrossReader(table, collector, across);
  return (isWideHeader(table.keys) || hasTimesAcross(table.keys) ? wideReader : longReader)(table, collector);
}

/** Each supply point's half hours, in order of its number, from any of the layouts or a zip of them. */
export async function readMeterFile(
  file: FileSource,
  options: MeterOptions,
  findings: Findings,
  onMethod?: (method: Method) => void,
): Promise<Map<string, Series>> {
  const collector = new Collector(options, findings);
  await readTables(
    file,
    {
      expected: meterFileMessages.text((words) => words.expected),
      isHeader: (keys) => isWideHeader(keys) || isLongHeader(keys),
      isSecondHeaderRow: isSecondWideHeaderRow,
      findByData: findStackedHeader,
      begin: (table) => tableReader(table, collector),
      readXml: (name, text) => readGridXml(name, text, collector),
    },
    findings,
  );
  const unused = COLUMN_OPTIONS.map((option) => (option in findings.choices ? undefined : options[option])).find(
    Boolean,
  );
  if (unused)
    throw refusalAt(
      { file: file.name },
      meterFileMessages.text((words) => words.nothingToChoose(unused)),
    );
  for (const method of collector.methods.values()) onMethod?.(method);
  const meters = [...collector.meters].filter(([, series]) => series.powerFactors.size > 0 || series.days().length > 0);
  // A message in which no site was provided is a valid one, and its warnings say so.
  const isMessage = [...collector.methods.values()].some(({ layout }) => layout === "xml");
  if (meters.length === 0 && !(isMessage && findings.warnings.length > 0)) throw noData(file);
  return new Map(meters.sort(([a], [b]) => (a < b ? -1 : 1)));
}
