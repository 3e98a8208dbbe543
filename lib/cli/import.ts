import { importMessages } from "@/lib/i18n/messages/imports";
import { importFile } from "@/lib/platform/imports/import-file";
import { importOnQueue } from "@/lib/platform/imports/import-on-queue";
import type { Report, SummaryTable } from "@/lib/platform/imports/importer";
import { importerOf, type RawOptions } from "@/lib/platform/imports/read-file";
import { WIRING } from "@/lib/wiring";
import { fileCommand, fileOnDisk, optionsFor, progressPrinter } from "./file-command";
import { runAsSystem } from "./run-as-system";
import { printProgress, printResult, terminalLocale } from "./terminal";

/** Japanese characters take two columns of a terminal. */
const widthOf = (text: string): number => text.length + (text.match(/[\u2e80-\ua4cf\uf900-\uff60]/g)?.length ?? 0);

function tableText({ title, columns, rows, totalRows = 0 }: SummaryTable): string {
  const lines = [columns.map(({ heading }) => heading), ...rows];
  const widths = columns.map((_, column) => Math.max(...lines.map((line) => widthOf(line[column] ?? ""))));
  const aligned = lines.map((line) =>
    line
      .map((cell, column) => {
        const padding = " ".repeat((widths[column] ?? widthOf(cell)) - widthOf(cell));
        return columns[column]?.isFigure ? padding + cell : cell + padding;
      })
      .join("  ")
      .trimEnd(),
  );
  const more = totalRows > rows.length ? [importMessages[terminalLocale()].firstRows(rows.length, totalRows)] : [];
  return [title, ...aligned, ...more, ""].join("\n");
}

function print(report: Report, isDryRun: boolean): void {
  const locale = terminalLocale();
  const words = importMessages[locale];
  const { unit, tables, cautions = [] } = report.summary[locale];
  for (const table of tables) printResult(tableText(table));
  for (const warning of report.warnings) printProgress(warning[locale]);
  for (const caution of cautions) printProgress(caution.text);
  printResult(`${unit}: ${words.counts(report.counts)}`);
  printResult(isDryRun ? words.dryRun : report.hasChanges ? words.stored : words.unchanged);
}

export const command = fileCommand("import")
  .description("store a file, all or nothing; importing it again changes nothing")
  .option("--dry-run", "show what would change and store nothing")
  .action(async (kind: string, path: string, flags: RawOptions) => {
    const options = optionsFor(importerOf({ wiring: WIRING }, kind), flags);
    const file = await fileOnDisk(path);
    const isDryRun = flags.dryRun === true;
    const input = { kind, file, options, onProgress: progressPrinter(file) };
    const report = await runAsSystem((context) =>
      isDryRun ? importFile(context, { ...input, isDryRun }) : importOnQueue(context, input),
    );
    print(report, isDryRun);
  });
