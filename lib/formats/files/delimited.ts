import { fileMessages } from "@/lib/i18n/messages/files";
import { refusalAt } from "./findings";
import { LIMITS } from "./limits";
import { peek, totalLength } from "./source";

export interface Row {
  /** From 1, as a spreadsheet numbers it. */
  number: number;
  cells: string[];
}

interface Dialect {
  delimiter: string;
  lineEnd: string;
}

// A comma also turns up inside numbers and names, so it loses a tie.
const DELIMITERS = ["\t", ";", ",", "|"];
// Some systems put a tab in each cell to keep Excel from changing it.
const PADDING_TAB = /(?<=^|,)\t|\t(?=,|$)/gm;
const SAMPLE_CHARACTERS = 16_384;

function dialectOf(sample: string): Dialect {
  const unquoted = sample.replace(/"[^"]*"/g, "").replace(PADDING_TAB, "");
  const lineEnd = unquoted.split(/\r(?![\r\n])/).length > unquoted.split("\n").length ? "\r" : "\n";
  const lines = unquoted.split(lineEnd);
  const counts = DELIMITERS.map((delimiter) => lines.filter((line) => line.includes(delimiter)).length);
  const declared = /^"?sep=(.)/i.exec(sample)?.[1];
  return { lineEnd, delimiter: declared ?? DELIMITERS[counts.indexOf(Math.max(...counts))] ?? "," };
}

/** The row at `start`, which has a quotation mark in it, and where it ends. */
function quotedRow(
  text: string,
  start: number,
  { delimiter, lineEnd }: Dialect,
): { cells: string[]; end: number } | "unfinished" | "broken" {
  const cells: string[] = [];
  for (let at = start; ; at++) {
    let quoted = "";
    let opening = at;
    while (text[opening] === " ") opening++;
    if (text[opening] === '"') {
      let closing = text.indexOf('"', opening + 1);
      while (closing >= 0 && text[closing + 1] === '"') closing = text.indexOf('"', closing + 2);
      if (closing < 0) return "unfinished";
      quoted = text.slice(opening + 1, closing).replaceAll('""', '"');
      at = closing + 1;
    }
    const from = at;
    while (at < text.length && text[at] !== delimiter && text[at] !== lineEnd) at++;
    if (at === text.length) return "unfinished";
    const rest = text.slice(from, at).replace(/\r$/, "");
    // A stray mark that a later row happens to close would swallow the rows between.
    if (rest.trim() !== "" && quoted.includes(lineEnd)) return "broken";
    cells.push(quoted + rest);
    if (text[at] === lineEnd) return { cells, end: at };
  }
}

/**
 * Rows of CSV and its relatives, in batches. A line without quotation marks is split natively, which is several
 * times faster than a general parser on the millions of rows of a meter file.
 */
export async function* splitRows(file: string, pieces: AsyncIterable<string>): AsyncGenerator<Row[]> {
  const { head, all } = await peek(pieces, (taken) => totalLength(taken) >= SAMPLE_CHARACTERS);
  const dialect = dialectOf(head.join("").slice(0, SAMPLE_CHARACTERS));
  let pending = "";
  let number = 0;
  const refusal = (cause: "unclosedQuote" | "rowTooLong"): Error =>
    refusalAt(
      { file, row: number + 1 },
      fileMessages.text((words) => words[cause]),
    );

  function take(piece: string): Row[] {
    const text = pending + piece;
    const rows: Row[] = [];
    let start = 0;
    for (let end = text.indexOf(dialect.lineEnd); end >= 0; end = text.indexOf(dialect.lineEnd, start)) {
      const line = text.slice(start, end > start && text[end - 1] === "\r" ? end - 1 : end);
      const row = line.includes('"') ? quotedRow(text, start, dialect) : { cells: line.split(dialect.delimiter), end };
      if (row === "broken") throw refusal("unclosedQuote");
      if (row === "unfinished") break;
      rows.push({ number: ++number, cells: row.cells });
      start = row.end + 1;
    }
    pending = text.slice(start);
    if (pending.length > LIMITS.rowCharacters) throw refusal(pending.includes('"') ? "unclosedQuote" : "rowTooLong");
    return rows;
  }

  for await (const piece of all) yield take(piece);
  if (pending !== "") yield take(dialect.lineEnd);
  if (pending !== "") throw refusal("unclosedQuote");
}
