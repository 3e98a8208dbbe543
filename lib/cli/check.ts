import { describeParsed, importerOf, readFile, type RawOptions } from "@/lib/platform/imports/read-file";
import { WIRING } from "@/lib/wiring";
import { fileCommand, fileOnDisk, optionsFor, progressPrinter } from "./file-command";
import { printProgress, printResult, terminalLocale } from "./terminal";

export const command = fileCommand("check")
  .description("read a file as `import` would and print what it holds as JSON; needs no database")
  .action(async (kind: string, path: string, flags: RawOptions) => {
    const importer = importerOf({ wiring: WIRING }, kind);
    const file = await fileOnDisk(path);
    const parsed = await readFile(importer, file, optionsFor(importer, flags), progressPrinter(file));
    for (const warning of parsed.findings.warnings) printProgress(warning[terminalLocale()]);
    printResult(JSON.stringify(describeParsed(parsed), null, 2));
  });
