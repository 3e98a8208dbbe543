import { formats } from "@/lib/i18n/format";
import { streamOf } from "./stream-of";

/** Give an amount as a number or as its exact digits: either stays a number in Excel. */
export type CsvCell = string | number | null | undefined;
export type CsvRow = readonly CsvCell[];

// Without the mark, Japanese Excel reads the file as CP932.
const BYTE_ORDER_MARK = "\uFEFF";
const PIECE_CHARACTERS = 32_768;

function csvCell(cell: CsvCell): string {
  const text = String(cell ?? "");
  // Excel would keep only 15 of the 22 digits. With hyphens they are text.
  if (/^\d{22}$/.test(text)) return formats.ja.supplyPoint(text);
  if (/^-?\d+(\.\d+)?$/.test(text)) return text;
  const inert = /^\s*[=+\-@＝＋－＠]|^[\t\r]/.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

export const csvLine = (row: CsvRow): string => `${row.map(csvCell).join(",")}\r\n`;

/** CSV that opens cleanly in Japanese Excel, with no cell that runs as a formula. The first row is the header. */
export const writeCsv = (rows: readonly CsvRow[]): string => BYTE_ORDER_MARK + rows.map(csvLine).join("");

/** The same for any number of rows, as a response's body. Rows are asked for only as fast as they are sent. */
export function streamCsv(rows: AsyncIterable<CsvRow> | Iterable<CsvRow>): ReadableStream<Uint8Array> {
  async function* pieces(): AsyncGenerator<Uint8Array> {
    let piece = BYTE_ORDER_MARK;
    for await (const row of rows) {
      piece += csvLine(row);
      if (piece.length < PIECE_CHARACTERS) continue;
      yield Buffer.from(piece);
      piece = "";
    }
    yield Buffer.from(piece);
  }
  return streamOf(pieces());
}
