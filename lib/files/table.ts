// The one way into a table, whatever it was saved as and whatever people put around it.
import { inEachLocale, type Text } from "@/lib/i18n/locale";
import { fileMessages } from "@/messages/files";
import { cleanCell, headingKey } from "./cells";
import type { Row } from "./delimited";
import { refusalAt, type Findings, type Place } from "./findings";
import { LIMITS } from "./limits";
import { partsOf, type Part } from "./parts";
import { peek, totalLength, type FileSource } from "./source";

export interface Table {
  /** The header row. */
  place: Place;
  headings: string[];
  /** Each heading as `headingKey` gives it. */
  keys: string[];
  /** The units row under the header, by column; empty if there is none. */
  units: string[];
  lastHeaderRow: number;
  /** The filled cells of each row above the header. */
  titles: string[][];
  /** The first rows of data, for telling how a column is written. */
  sample: Row[];
  placeOf(row: Pick<Row, "number">, column?: number): Place;
}

export interface RowReader {
  row(row: Row): void;
  end?(): void;
}

export interface TableReader {
  /** What the header should look like, for when none is found. */
  expected: Text;
  isHeader(keys: readonly string[]): boolean;
  /** Called for each table in the file. */
  begin(table: Table): RowReader;
  /** For a kind of file that also comes as XML. Says whether the document was of that kind. */
  readXml?(file: string, text: AsyncIterable<string>): Promise<boolean>;
}

const SAMPLE_ROWS = 200;
const UNIT = /^[([]?(単位:?)?([km]?wh?|kva|円(\/kwh?)?|(yen|jpy)(\/kwh?)?|%|単位|units?|y{2,4}\W?mm.*|hh?:mm.*)[)\]]?$/;
const TOTAL =
  /^[【[(<]?((総|月間?|日|期間|[\d/年]+月分?の?)?(合計|計|小計|平均|最大|最小)(値|電力量|使用量|金額)?|(grand|sub)?totals?|sum|average|maximum|minimum)[】\])>]?:?(\(.*\))?$/;
const NOTE = /^(※|\*|#\s|注[):\d意記]|\(注|備考|出典|出力日|作成日|以上$|(notes?|source):)/i;

export const isTotalLabel = (cell: string): boolean => TOTAL.test(headingKey(cell));

/** Dashes alone, and the end-of-file mark of old programs, say nothing. */
const isFilled = (cell: string): boolean => /[^\s\0\x1a\-‐–—―ー－]/.test(cell);

function isUnitsRow({ cells }: Row): boolean {
  const keys = cells.map(headingKey);
  return keys.some((key) => UNIT.test(key)) && !keys.some((key) => /\d/.test(key.replace(/30分|22桁/, "")));
}

/** Empty rows, totals, footnotes, and the title and header again where files were joined. */
function isDecoration({ cells }: Row, table: Table): boolean {
  const code = cells[0]?.charCodeAt(0) ?? 0;
  // Nearly every row starts with a supply point or a date, and is let through at once.
  if (code >= 0x30 && code <= 0x39 && cells.length > 1 && !cells[0]?.endsWith("計")) return false;
  const first = cells.findIndex(isFilled);
  if (first < 0) return true;
  const text = cleanCell(cells[first] ?? "");
  if (/^\d.*\d$/.test(text) && cells.findLastIndex(isFilled) > first) return false;
  if (isTotalLabel(text)) return true;
  if (text === table.headings[first]) return cells.every((cell, at) => cleanCell(cell) === (table.headings[at] ?? ""));
  const isAlone = cells.findLastIndex(isFilled) === first;
  return isAlone && (NOTE.test(text.normalize("NFKC")) || table.titles.some(([title]) => title === text));
}

function findTable(place: Place, head: readonly Row[], reader: TableReader): Table | undefined {
  const at = head
    .slice(0, LIMITS.rowsAboveHeader + 1)
    .findIndex(({ cells }) => cells.length <= LIMITS.columns && reader.isHeader(cells.map(headingKey)));
  const header = head[at];
  if (!header) return undefined;
  const below = head.slice(at + 1, at + 1 + SAMPLE_ROWS);
  const next = below.find(({ cells }) => cells.some(isFilled));
  const unitsRow = next && isUnitsRow(next) ? next : undefined;
  const headings = header.cells.map(cleanCell);
  const table: Table = {
    place: { ...place, row: header.number },
    headings,
    keys: headings.map(headingKey),
    units: unitsRow?.cells.map(cleanCell) ?? [],
    lastHeaderRow: (unitsRow ?? header).number,
    titles: head.slice(0, at).map(({ cells }) => cells.filter(isFilled).map(cleanCell)),
    sample: [],
    placeOf: (row, column) => ({ ...place, row: row.number, column: headings[column ?? -1] }),
  };
  table.sample = below.filter((row) => row !== unitsRow && !isDecoration(row, table));
  return table;
}

/** Returns the number of rows read, or undefined if the part has no such table. */
async function readRows(
  part: Part & { kind: "rows" },
  reader: TableReader,
  findings: Findings,
  rowsLeft: number,
): Promise<number | "empty" | undefined> {
  const { head, all, close } = await peek(
    part.rows,
    (taken) => totalLength(taken) > LIMITS.rowsAboveHeader + SAMPLE_ROWS,
  );
  const table = findTable(part.place, head.flat(), reader);
  if (!table) {
    await close();
    return head.flat().some(({ cells }) => cells.some(isFilled)) ? undefined : "empty";
  }

  const rowReader = reader.begin(table);
  // In text, a comma too many shifts every later cell. In a workbook, a cell beside the table is only a note.
  const width = part.place.sheet === undefined ? table.headings.length : Infinity;
  let count = 0;
  for await (const rows of all) {
    if ((count += rows.length) > rowsLeft) {
      throw refusalAt(
        part.place,
        fileMessages.text((words) => words.tooManyRows(LIMITS.rows)),
      );
    }
    for (const row of rows) {
      if (row.number <= table.lastHeaderRow || isDecoration(row, table)) continue;
      if (row.cells.length <= width || row.cells.findLastIndex(isFilled) < width) rowReader.row(row);
      else {
        findings.problem(
          table.placeOf(row),
          fileMessages.text((words) => words.tooManyCells),
        );
      }
    }
  }
  rowReader.end?.();
  return count;
}

function whyUnread(part: Part, reader: TableReader): Text {
  const { kind } = part;
  if (kind === "oldExcel" || kind === "binary") return fileMessages.text((words) => words[kind]);
  return inEachLocale((locale) => fileMessages[locale].noHeader(reader.expected[locale]));
}

/** Hands every row of data in the file to `reader`, and ends by refusing the file if anything was wrong with it. */
export async function readTables(file: FileSource, reader: TableReader, findings: Findings): Promise<void> {
  let rowsLeft: number = LIMITS.rows;
  let hasRead = false;
  const skipped: Part[] = [];
  for await (const part of partsOf(file)) {
    const rows = part.kind === "rows" ? await readRows(part, reader, findings, rowsLeft) : undefined;
    if (rows === "empty") continue;
    rowsLeft -= rows ?? 0;
    if (rows !== undefined || (part.kind === "xml" && (await reader.readXml?.(part.place.file, part.text)))) {
      hasRead = true;
    } else if (!part.mayBeSkipped) findings.problem(part.place, whyUnread(part, reader));
    else if (skipped.length < LIMITS.problems) skipped.push(part);
  }
  for (const part of skipped) {
    if (!hasRead) findings.problem(part.place, whyUnread(part, reader));
    findings.warn(
      fileMessages.text((words) => words.skipped),
      part.place,
    );
  }
  findings.refuseIfAny();
  if (!hasRead) throw noData(file);
}

export const noData = (file: FileSource): Error =>
  refusalAt(
    { file: file.name },
    fileMessages.text((words) => words.noData),
  );
