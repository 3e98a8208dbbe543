// What `check` and `import` share: a kind, a file, and each kind's options as flags.
import { createReadStream } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import { basename } from "node:path";
import { Command, Option } from "commander";
import { fileFromBytes, type FileSource } from "@/lib/formats/files/source";
import { importMessages } from "@/lib/i18n/messages/imports";
import { Refusal } from "@/lib/i18n/refusal";
import type { Importer, ImportOption } from "@/lib/platform/imports/importer";
import type { RawOptions } from "@/lib/platform/imports/read-file";
import { IMPORTERS } from "@/lib/wiring/importers";
import { printProgress, terminalLocale } from "./terminal";

const READ_BYTES = 1024 * 1024;
/** A smaller file is read before progress could be seen. */
const PROGRESS_FROM_BYTES = 20 * READ_BYTES;

const flagOf = (name: string): string => `--${name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;

const OPTIONS = new Map<string, { kinds: string[]; option: ImportOption }>();
for (const { kind, options = {} } of IMPORTERS) {
  for (const [name, option] of Object.entries(options))
    OPTIONS.set(name, { option, kinds: [...(OPTIONS.get(name)?.kinds ?? []), kind] });
}

export function fileCommand(name: string): Command {
  const width = Math.max(...IMPORTERS.map(({ kind }) => kind.length)) + 2;
  const command = new Command(name)
    .argument("<kind>", "one of the kinds below")
    .argument("<file>", "CSV, Excel (.xlsx), zip, or the kind's own format")
    .addHelpText(
      "after",
      `\nKinds:\n${IMPORTERS.map(({ kind, title }) => `  ${kind.padEnd(width)}${title.en}`).join("\n")}`,
    );
  for (const [optionName, { kinds, option }] of OPTIONS) {
    const { control, label, hint } = option;
    const values =
      typeof control === "object"
        ? control
            .map(({ value }) => value)
            .filter(Boolean)
            .join("|")
        : "value";
    const flags = flagOf(optionName) + (control === "checkbox" ? "" : ` <${values}>`);
    command.addOption(new Option(flags, `${kinds.join(", ")}: ${label.en}${hint ? `. ${hint.en}` : ""}`));
  }
  return command;
}

/** Refuses a flag that belongs to another kind, which would otherwise be silently ignored. */
export function optionsFor({ kind, options = {} }: Importer, flags: RawOptions): RawOptions {
  const stray = Object.keys(flags).find((name) => OPTIONS.has(name) && !(name in options));
  if (stray) throw new Refusal(importMessages.text((words) => words.notAnOption(flagOf(stray), kind)));
  return flags;
}

export async function fileOnDisk(path: string): Promise<FileSource> {
  const found = await stat(path);
  if (found.isDirectory()) throw new Refusal(importMessages.text((words) => words.notAFile(path)));
  // A pipe can be read only once, and only from its start.
  if (!found.isFile()) return fileFromBytes(basename(path), await readFile(path));
  return {
    name: basename(path),
    size: found.size,
    async *read(start, end) {
      if (start < end) yield* createReadStream(path, { start, end: end - 1, highWaterMark: READ_BYTES });
    },
  };
}

export function progressPrinter({ size }: FileSource): ((percent: number) => void) | undefined {
  let shown = 0;
  if (size < PROGRESS_FROM_BYTES) return undefined;
  return (percent) => {
    if (percent < shown + 10) return;
    shown = percent - (percent % 10);
    printProgress(importMessages[terminalLocale()].reading(shown));
  };
}
