// The steps that need no database, shared by `check` and by every way of importing.
import { z } from "zod";
import { Findings } from "@/lib/formats/files/findings";
import type { FileSource } from "@/lib/formats/files/source";
import { importMessages } from "@/lib/i18n/messages/imports";
import { Refusal } from "@/lib/i18n/refusal";
import type { Context } from "@/lib/platform/use-case/context";
import { parseInput } from "@/lib/platform/use-case/parse-input";
import type { Importer, ImportOptions, OptionValues, Run } from "./importer";

export type RawOptions = Record<string, unknown>;

export interface ParsedFile extends Run<OptionValues<ImportOptions>> {
  importer: Importer;
  file: Pick<FileSource, "name" | "size">;
  found: unknown;
}

type Wired = Pick<Context, "wiring">;

export const findImporter = ({ wiring }: Wired, kind: unknown): Importer | undefined =>
  wiring.importers.find((each) => each.kind === kind);

export function importerOf(context: Wired, kind: unknown): Importer {
  const importer = findImporter(context, kind);
  if (importer) return importer;
  const kinds = context.wiring.importers.map((each) => each.kind);
  throw new Refusal(importMessages.text((words) => words.unknownKind(kinds)));
}

export function parseOptions({ options = {} }: Importer, raw: RawOptions): OptionValues<ImportOptions> {
  return parseInput(
    z.object(Object.fromEntries(Object.entries(options).map(([name, { field }]) => [name, field]))),
    raw,
  );
}

/** The options that were given, as text to keep. Refuses any that is not valid. */
export function optionsToKeep(importer: Importer, raw: RawOptions): Record<string, string> {
  const given = Object.entries(parseOptions(importer, raw)).filter(
    ([, value]) => value !== undefined && value !== false,
  );
  return Object.fromEntries(given.map(([name, value]) => [name, String(value)]));
}

/** Tells `onProgress` the share of the file that has been read, each time it grows by a hundredth. */
function watched(file: FileSource, onProgress: (percent: number) => unknown): FileSource {
  let [bytes, percent] = [0, 0];
  return {
    ...file,
    async *read(start, end) {
      for await (const chunk of file.read(start, end)) {
        yield chunk;
        bytes += chunk.length;
        const reached = Math.min(100, Math.floor((bytes / file.size) * 100));
        if (reached > percent) await onProgress((percent = reached));
      }
    },
  };
}

export async function readFile(
  importer: Importer,
  file: FileSource,
  rawOptions: RawOptions,
  onProgress?: (percent: number) => unknown,
  findings = new Findings(),
): Promise<ParsedFile> {
  const run = { options: parseOptions(importer, rawOptions), findings };
  const found = await importer.read(onProgress ? watched(file, onProgress) : file, run);
  run.findings.refuseIfAny();
  return { ...run, importer, file, found };
}

export function describeParsed({ importer, found }: ParsedFile): Record<string, unknown> {
  return importer.describe?.(found) ?? (Array.isArray(found) ? { rows: found.length } : {});
}
