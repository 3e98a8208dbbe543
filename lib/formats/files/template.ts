// A table with fixed columns: one definition gives its reader, its download and its help.
import type { z } from "zod";
import { inEachLocale, type Locale, type Text } from "@/lib/i18n/locale";
import { fileMessages } from "@/lib/i18n/messages/files";
import { problemsOf } from "@/lib/i18n/zod-problems";
import {
  bareKey,
  cleanCell,
  detached,
  headingKey,
  isErrorCell,
  isExponent,
  isRuinedByExcel,
  parseDecimal,
  parseSupplyPoint,
  remembering,
  supplyPointProblem,
} from "./cells";
import { parseDay, parseMonth } from "./date-cells";
import { UNREADABLE } from "./decode";
import type { Row } from "./delimited";
import { refusalAt, type Findings, type Place } from "./findings";
import type { Table } from "./layout";
import { LIMITS } from "./limits";
import type { FileSource } from "./source";
import { noData, readTables } from "./table";
import { writeCsv } from "./write-csv";

export interface Column<Value = unknown> {
  /** Either language is read, as is the column's own name. Case, width, spaces and a bracketed unit do not matter. */
  heading: Text;
  aliases?: readonly string[];
  /** A column whose field takes a blank may be left out of a file. */
  field: z.ZodType<Value>;
  /** Undoes what spreadsheets do to such a cell: serial numbers, exponents, `97%`, lost leading zeros. */
  as?: "day" | "month" | "number" | "supplyPoint" | { digits: number };
  /** For a choice: the labels that it takes, named in the help and when a cell has none of them. */
  choices?: readonly Text[];
  example: string | Text;
  hint?: Text;
}

export type Template = Record<string, Column>;
export type ValuesOf<Columns extends Template> = { [Name in keyof Columns]: z.output<Columns[Name]["field"]> };

export interface TemplateRow<Columns extends Template> {
  values: ValuesOf<Columns>;
  /** For a problem that is found later, such as an unknown contract. */
  placeOf(column?: keyof Columns & string): Place;
}

export const isRequired = (column: Column): boolean => !column.field.safeParse("").success;

export const exampleOf = ({ example }: Column, locale: Locale): string =>
  typeof example === "string" ? example : example[locale];

/** The header and one example row, which imports as it is. */
export function writeTemplate(template: Template, locale: Locale): string {
  const columns = Object.values(template);
  return writeCsv([columns.map(({ heading }) => heading[locale]), columns.map((column) => exampleOf(column, locale))]);
}

function restore(text: string, as: Column["as"]): string | undefined {
  if (as === "day") return parseDay(text);
  if (as === "month") return parseMonth(text);
  if (as === "number") return parseDecimal(text.replace(/ ?([%％]|kW)$/, ""));
  if (as === "supplyPoint") return parseSupplyPoint(text);
  return as && /^\d+$/.test(text) ? text.padStart(as.digits, "0") : undefined;
}

function readCell(column: Column, text: string): { value: unknown } | { problem: Text } {
  if (text.includes(UNREADABLE)) return { problem: fileMessages.text((words) => words.garbled(text)) };
  if (column.as === "supplyPoint" && isRuinedByExcel(text)) return { problem: supplyPointProblem(text) };
  if (isErrorCell(text)) return { problem: fileMessages.text((words) => words.errorCell(text)) };
  if (typeof column.as !== "string" && isExponent(text)) {
    return { problem: fileMessages.text((words) => words.ruinedCode(text)) };
  }
  const result = column.field.safeParse(restore(text, column.as) ?? text);
  if (result.success) return { value: result.data };
  const remedy = problemsOf(result.error)[0]?.text;
  const labels = (locale: Locale): string[] | undefined => column.choices?.map((choice) => choice[locale]);
  const say = (locale: Locale): string =>
    column.choices
      ? fileMessages[locale].notChoice(text, labels(locale) ?? [])
      : fileMessages[locale].notAccepted(text, remedy?.[locale] ?? "");
  return { problem: inEachLocale(say) };
}

/** Names the column that a heading means. One that matches with its brackets wins over one that matches without. */
function headingMatcher(template: Template): (key: string) => string | undefined {
  const names = new Map<string, string | undefined>();
  const spellings = Object.entries(template).flatMap(([name, { heading, aliases = [] }]) =>
    [heading.ja, heading.en, name, ...aliases].map((spelling) => [headingKey(spelling), name] as const),
  );
  for (const [key, name] of spellings) {
    const isShared = names.has(bareKey(key)) && names.get(bareKey(key)) !== name;
    names.set(bareKey(key), isShared ? undefined : name);
  }
  for (const [key, name] of spellings) names.set(key, name);
  return (key) => names.get(key) ?? names.get(key.replace(/\([^()]*\)$|[*※]/g, "")) ?? names.get(bareKey(key));
}

const SCALED_UNIT = /(?:百万|千|万)(?:円|kwh?)|(?<![a-z])mwh?(?![a-z])|(?<=[([:]|^)銭/;

/** Such as 千円, which would make every figure of a column a thousand times too small. */
const hasScaledUnit = ({ keys, units, titles }: Table, position: number): boolean =>
  [keys[position], units[position], ...titles.map((cells) => /単位.*/.exec(cells.join(" "))?.[0])].some((text = "") =>
    SCALED_UNIT.test(headingKey(text)),
  );

function locateColumns(table: Table, template: Template, findings: Findings): Map<string, number> {
  const nameOf = headingMatcher(template);
  const positions = new Map<string, number>();
  for (const [position, key] of table.keys.entries()) {
    const name = nameOf(key);
    const place = { ...table.place, column: table.headings[position] };
    if (name === undefined) {
      if (key !== "")
        findings.warn(
          fileMessages.text((words) => words.unknownColumn),
          place,
        );
    } else if (positions.has(name))
      findings.problem(
        place,
        fileMessages.text((words) => words.repeatedColumn),
      );
    else positions.set(name, position);
    if (template[name ?? ""]?.as === "number" && hasScaledUnit(table, position))
      findings.problem(
        place,
        fileMessages.text((words) => words.scaledUnit),
      );
  }
  for (const [name, column] of Object.entries(template)) {
    if (positions.has(name) || !isRequired(column)) continue;
    const { ja, en } = column.heading;
    findings.problem(table.place, { ja: fileMessages.ja.missingColumn(ja), en: fileMessages.en.missingColumn(en) });
  }
  findings.refuseIfAny();
  return positions;
}

/**
 * The file's rows as typed values, or a refusal that lists every bad cell. Of rows with the same `keyOf`, exact
 * repeats count once and others are refused.
 */
export async function readTemplate<Columns extends Template>(
  file: FileSource,
  template: Columns,
  findings: Findings,
  keyOf?: (values: ValuesOf<Columns>) => string,
): Promise<TemplateRow<Columns>[]> {
  const nameOf = headingMatcher(template);
  // Most cells of a large file are blank or repeat others, and checking one is slow.
  const cellReaders = Object.entries(template).map(
    ([name, column]) => [name, remembering((cell) => readCell(column, detached(cleanCell(cell))))] as const,
  );
  const required = Object.values(template).filter(isRequired);
  const expected = (locale: Locale): string => required.map(({ heading }) => heading[locale]).join(", ");
  const rows: TemplateRow<Columns>[] = [];
  const byKey = new Map<string, TemplateRow<Columns>>();

  function keep(row: TemplateRow<Columns>): void {
    const key = keyOf?.(row.values);
    const earlier = key === undefined ? undefined : byKey.get(key);
    if (!earlier) {
      rows.push(row);
      if (key !== undefined) byKey.set(key, row);
    } else if (JSON.stringify(earlier.values) !== JSON.stringify(row.values)) {
      findings.problem(
        row.placeOf(),
        fileMessages.text((words) => words.repeatedRow(earlier.placeOf().row ?? 0)),
      );
    }
    if (rows.length > LIMITS.templateRows) {
      throw refusalAt(
        { file: file.name },
        fileMessages.text((words) => words.tooManyRows(LIMITS.templateRows)),
      );
    }
  }

  await readTables(
    file,
    {
      expected: inEachLocale(expected),
      isHeader: (keys) => new Set(keys.map(nameOf).filter(Boolean)).size > Math.floor(required.length / 2),
      begin(table) {
        const positions = locateColumns(table, template, findings);
        const row = ({ number, cells }: Row): void => {
          const placeOf = (name?: string): Place => table.placeOf({ number }, positions.get(name ?? ""));
          const entries: [string, unknown][] = [];
          for (const [name, read] of cellReaders) {
            const cell = read(cells[positions.get(name) ?? -1] ?? "");
            if ("value" in cell) entries.push([name, cell.value]);
            else findings.problem(placeOf(name), cell.problem);
          }
          // Made in one go, an object of many fields takes a fraction of the memory.
          if (entries.length === cellReaders.length)
            keep({ values: Object.fromEntries(entries) as ValuesOf<Columns>, placeOf });
        };
        const labels = [...positions].filter(([name]) => template[name]?.as !== "number");
        const isUnlabelled = ({ cells }: Row): boolean => labels.every(([, position]) => !cells[position]?.trim());
        return { row, isData: (each) => !isUnlabelled(each), isUnlabelled };
      },
    },
    findings,
  );
  if (rows.length === 0) throw noData(file);
  return rows;
}
