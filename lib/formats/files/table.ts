// The one way into a table, whatever it was saved as and whatever people put around it.
import { inEachLocale, type Text } from "@/lib/i18n/locale";
import { fileMessages } from "@/lib/i18n/messages/files";
import { isRefusal, Refusal, refuseIfAny } from "@/lib/i18n/refusal";
import { parseDecimal } from "./cells";
import type { Row } from "./delimited";
import { refusalAt, type Findings } from "./findings";
import {
  filledCells,
  findNextTable,
  findTable,
  isDecoration,
  isFilled,
  isTotalLabel,
  SAMPLE_ROWS,
  type HeaderShape,
  type Table,
} from "./layout";
import { LIMITS } from "./limits";
import { partsOf, type Part } from "./parts";
import { peek, totalLength, type FileSource } from "./source";

export interface RowReader {
  row(row: Row): void;
  /** For a kind whose tables may stand one under another: a row that is not data may be the next one's title. */
  isData?(row: Row): boolean;
  /** Has nothing to say what its figures are of. At the foot of a table, that is a total. */
  isUnlabelled?(row: Row): boolean;
  /** Hears of the footnotes, and of any other line that is passed over but a total. */
  note?(row: Row): void;
  end?(): void;
}

export interface TableReader extends HeaderShape {
  /** What the header should look like, for when none is found. */
  expected: Text;
  /** Called for each table in the file. */
  begin(table: Table): RowReader;
  /** For a kind of file that also comes as XML. Says whether the document was of that kind, or why it is passed over. */
  readXml?(file: string, text: AsyncIterable<string>): Promise<boolean | Refusal>;
}

/** In text, a comma too many shifts every later cell. In a workbook, a cell beside the table is only a note. */
function overflowTest({ place, headings, sample }: Table): (cells: readonly string[]) => boolean {
  if (place.sheet !== undefined) return () => false;
  const named = headings.findLastIndex(isFilled) + 1;
  const usual = Math.max(headings.length, Math.min(...sample.map(({ cells }) => cells.length)));
  // The shift may push only an empty cell off the end.
  const hasSplitNumber = (cells: readonly string[]): boolean =>
    /(^|\t)[1-9]\d{0,2}\t\d{3}(\.\d+)?\t/.test(cells.join("\t"));
  return (cells) =>
    cells.length > headings.length &&
    (cells.findLastIndex(isFilled) >= named || (cells.length > usual && hasSplitNumber(cells)));
}

const headOf = ({ titles, units }: Table): string => JSON.stringify([titles.filter(({ length }) => length > 0), units]);

/** Hands a sheet's data to `reader`, which begins again wherever another table does. */
function sheetReader(first: Table, reader: TableReader, findings: Findings): Required<Pick<RowReader, "row" | "end">> {
  const overflows = overflowTest(first);
  let table = first;
  let rowReader = reader.begin(table);
  // Rows since the last that was data. What they are shows only from those that follow.
  let held: Row[] = [];

  function read(row: Row): void {
    if (!overflows(row.cells)) return rowReader.row(row);
    findings.problem(
      table.placeOf(row),
      fileMessages.text((words) => words.tooManyCells),
    );
  }

  function release(row: Row): void {
    if (!isDecoration(row, table)) read(row);
    else if (filledCells(row).length === 1 && !isTotalLabel(row.cells.join(""))) rowReader.note?.(row);
  }

  function releaseAll(): void {
    const { next = table, others = held } = findNextTable(table, held) ?? {};
    others.forEach(release);
    held = [];
    if (headOf(next) === headOf(table)) return;
    rowReader.end?.();
    rowReader = reader.begin((table = next));
  }

  return {
    row(row) {
      if (row.number <= first.lastHeaderRow) return;
      if (isDecoration(row, table) || rowReader.isData?.(row) === false) {
        if (row.cells.some(isFilled) && held.push(row) > LIMITS.rowsAboveHeader) held.splice(0, 1).forEach(release);
        return;
      }
      if (held.length > 0) releaseAll();
      read(row);
    },
    end() {
      const last = held.findLast((row) => !isDecoration(row, table));
      if (last && rowReader.isUnlabelled?.(last) && filledCells(last).every((cell) => parseDecimal(cell))) {
        findings.warn(
          fileMessages.text((words) => words.takenForTotal),
          table.placeOf(last),
        );
        held = held.filter((row) => row !== last);
      }
      if (held.length > 0) releaseAll();
      rowReader.end?.();
    },
  };
}

/** Returns the number of rows read, why the part is passed over, or undefined if it has no such table. */
async function readRows(
  part: Part & { kind: "rows" },
  reader: TableReader,
  findings: Findings,
  rowsLeft: number,
): Promise<number | "empty" | Refusal | undefined> {
  const { head, all, close } = await peek(
    part.rows,
    (taken) => totalLength(taken) > LIMITS.rowsAboveHeader + SAMPLE_ROWS,
  );
  const table = findTable(part.place, head.flat(), reader);
  if (!table) {
    await close();
    return head.flat().some(({ cells }) => cells.some(isFilled)) ? undefined : "empty";
  }

  let sheet: ReturnType<typeof sheetReader>;
  try {
    sheet = sheetReader(table, reader, findings);
  } catch (error) {
    await close();
    if (isRefusal(error) && table.isGuessed && part.mayBeSkipped) return error;
    throw error;
  }
  let count = 0;
  for await (const rows of all) {
    if ((count += rows.length) > rowsLeft) {
      throw refusalAt(
        part.place,
        fileMessages.text((words) => words.tooManyRows(LIMITS.rows)),
      );
    }
    for (const row of rows) sheet.row(row);
  }
  sheet.end();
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
  const passedOver: Refusal[] = [];
  for await (const part of partsOf(file)) {
    const outcome =
      part.kind === "rows"
        ? await readRows(part, reader, findings, rowsLeft)
        : part.kind === "xml" && (await reader.readXml?.(part.place.file, part.text));
    if (outcome === "empty") continue;
    if (typeof outcome === "number") rowsLeft -= outcome;
    if (typeof outcome === "number" || outcome === true) hasRead = true;
    else if (outcome) passedOver.push(outcome);
    else if (!part.mayBeSkipped) findings.problem(part.place, whyUnread(part, reader));
    else if (skipped.length < LIMITS.problems) skipped.push(part);
  }
  const reasons = passedOver.slice(0, LIMITS.problems).flatMap(({ problems }) => problems);
  if (!hasRead) refuseIfAny(reasons);
  for (const { text } of reasons)
    findings.warn(inEachLocale((locale) => fileMessages[locale].passedOver(text[locale])));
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
