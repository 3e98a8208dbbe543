import { fileFromBytes } from "@/lib/formats/files/source";
import { writeCsv, type CsvCell, type CsvRow } from "@/lib/formats/files/write-csv";
import { importFile } from "@/lib/platform/imports/import-file";
import type { RawOptions } from "@/lib/platform/imports/read-file";
import type { Context } from "@/lib/platform/use-case/context";

interface DemoFile {
  kind: string;
  name: string;
  options?: RawOptions;
}

/** Made-up data goes in as a file, through the same import as real data. The first row is the header. */
export async function importRows(
  context: Context,
  { kind, name, options }: DemoFile,
  rows: readonly CsvRow[],
): Promise<void> {
  if (rows.length > 1) await importFile(context, { kind, options, file: fileFromBytes(name, writeCsv(rows)) });
}

/** The same, with the records' keys as the header. */
export function importRecords(
  context: Context,
  file: DemoFile,
  records: readonly Record<string, CsvCell>[],
): Promise<void> {
  const header = [...new Set(records.flatMap((record) => Object.keys(record)))];
  return importRows(context, file, [header, ...records.map((record) => header.map((key) => record[key]))]);
}
