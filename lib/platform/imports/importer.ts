import type { SQL } from "drizzle-orm";
import type { z } from "zod";
import type { Findings } from "@/lib/formats/files/findings";
import type { FileSource } from "@/lib/formats/files/source";
import type { Template } from "@/lib/formats/files/template";
import type { Locale, Text } from "@/lib/i18n/locale";
import type { Context, StaffRole } from "@/lib/platform/use-case/context";

/** A field of the upload form and a flag of the commands (`supplyPoint` is `--supply-point`). It may be left blank. */
export interface ImportOption<Value = unknown> {
  label: Text;
  hint?: Text;
  field: z.ZodType<Value>;
  /** Text by default, or a list once the file has offered values. With choices, "" is the default. */
  control?: "checkbox" | readonly { value: string; label: Text }[];
}

export type ImportOptions = Record<string, ImportOption>;
export type OptionValues<Options extends ImportOptions> = { [Name in keyof Options]: z.output<Options[Name]["field"]> };

export interface Counts {
  added: number;
  changed: number;
  unchanged: number;
}

export interface Link {
  href: string;
  label: string;
}

export interface SummaryTable {
  title: string;
  columns: readonly { heading: string; isFigure?: boolean }[];
  /** Formatted for reading. Only the first `SHOWN_ROWS` are kept, so put first what matters most. */
  rows: readonly (readonly string[])[];
  /** Give it if you passed only some of the rows. */
  totalRows?: number;
}

export const SHOWN_ROWS = 50;

export interface SummaryChart {
  title: string;
  unit: string;
  /** Null for a gap. */
  points: readonly { label: string; value: number | null }[];
}

/** What was found, in one language. */
export interface Summary {
  /** What the counts count: "Contracts". */
  unit: string;
  tables: readonly SummaryTable[];
  /** A shape that shows at a glance whether the right values were read. */
  chart?: SummaryChart;
  /** Consequences to know of before confirming. */
  cautions?: readonly { text: string; link?: Link }[];
  /** Where to go once it is stored. */
  next?: Link;
}

export interface Plan {
  counts: Counts;
  /** There is something to store that the counts leave out. */
  changesMore?: boolean;
  /** The issued bills that rest on what it changes, as a condition on bills, contracts and sites. */
  touches?: SQL;
  summary(locale: Locale): Summary;
  /** Called after confirmation, in the transaction that made the plan, unless nothing is added or changed. */
  store(): Promise<unknown>;
}

export interface Run<Options> {
  options: Options;
  /** A problem noted here refuses the whole file. */
  findings: Findings;
}

/**
 * For a kind whose files are large. The file is read once and its bulk is put in the database, in parts that any
 * worker can compare with what is stored.
 */
export interface Staging<Found, Staged, Options> {
  /** What it gives as `staged` is kept as JSON, and is what `plan` gets. */
  stage(context: Context, stageId: string, found: Found, run: Run<Options>): Promise<{ staged: Staged; parts: number }>;
  /** Does ahead of time what `plan` would otherwise have to. A second call finds nothing to do. */
  compareChunk(context: Context, stageId: string, part: number, options: Options): Promise<void>;
}

/** One kind of import. It is offered on screen and on the command line once it is listed in `lib/wiring/importers.ts`. */
export interface Importer<Found = unknown, Options extends ImportOptions = ImportOptions, Planned = Found> {
  kind: string;
  title: Text;
  description: Text;
  /** Operators by default. */
  role?: StaffRole;
  options?: Options;
  /** Offered as a download, with a table of its columns. */
  template?: Template;
  /** For a kind with no fixed columns: the layouts in words, and a file in one of them to fill in. */
  layouts?: { describe(locale: Locale): { label: string; value: string }[]; sample(locale: Locale): string };
  /** Pure: `check` calls it with no database. */
  read(file: FileSource, run: Run<OptionValues<Options>>): Promise<Found>;
  /** What `check` prints. By default, the number of rows. */
  describe?(found: Found): Record<string, unknown>;
  staging?: Staging<Found, Planned, OptionValues<Options>>;
  /** Puts back what a stored import replaced, and gives the issued bills that this touches. */
  undo?(context: Context, importId: string): Promise<SQL | undefined>;
  /**
   * Compares what was found with what is stored, and changes nothing. It runs for the preview and again just before
   * storing, so the two cannot disagree and a repeat finds nothing to do.
   */
  plan(context: Context, found: Planned, run: Run<OptionValues<Options>>): Promise<Plan>;
}

export const defineImporter = <Found, Options extends ImportOptions = Record<never, never>, Planned = Found>(
  importer: Importer<Found, Options, Planned>,
): Importer<Found, Options, Planned> => importer;

export interface Report {
  counts: Counts;
  hasChanges: boolean;
  summary: Record<Locale, Summary>;
  warnings: Text[];
  /** Those of the warnings that must be ticked off. */
  questions?: Text[];
}

export const hasChanges = ({ added, changed }: Counts): boolean => added + changed > 0;

export function countOutcomes(outcomes: readonly (keyof Counts)[]): Counts {
  const counts = { added: 0, changed: 0, unchanged: 0 };
  for (const outcome of outcomes) counts[outcome]++;
  return counts;
}
