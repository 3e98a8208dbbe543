// What the banks' files share: groups of a header (1), data (2) and a trailer (8), then an end record (9).
import { Readable } from "node:stream";
import iconv from "iconv-lite";
import { inEachLocale, type Text } from "@/lib/i18n/locale";
import { zenginMessages } from "@/lib/i18n/messages/zengin";
import { cleanCell } from "../cells";
import { decodeText } from "../decode";
import { splitRows } from "../delimited";
import { refusalAt, type Place } from "../findings";
import { LIMITS } from "../limits";
import { refuseIfTooLarge } from "../parts";
import type { FileSource } from "../source";

/** Each field's width in bytes, in order. A record's first byte, its type, is not listed. */
export type Layout = Record<string, number>;

export interface BankRecord<Fields extends Layout> {
  place: Place;
  text(field: keyof Fields): string;
  /** With the leading zeros that a CSV file may lack. Blank stays blank. */
  code(field: keyof Fields): string;
  /** Blank is 0. */
  number(field: keyof Fields): number;
  refusal(text: Text): Error;
  /** The same record by another layout, for a format that has two. */
  as<Other extends Layout>(layout: Other): BankRecord<Other>;
}

export interface Format<Header extends Layout, Data extends Layout, Trailer extends Layout> {
  name: Text;
  typeCode: string;
  recordBytes: number;
  header: Header;
  data: Data;
  trailer: Trailer;
}

export interface Group<Header extends Layout, Data extends Layout, Trailer extends Layout> {
  header: BankRecord<Header>;
  data: BankRecord<Data>[];
  trailer: BankRecord<Trailer>;
}

/** A record of fixed width, with one character a byte, or the cells of a row of CSV. */
type Content = string | string[];

export interface BankFile {
  name: string;
  records: { row: number; content: Content }[];
}

const words = zenginMessages.text;

/** A header's type and type code, with something between them. */
const CSV_START = /^\s*(sep=.\s+)?[="]*1"?\s*[,\t;]/i;

/** Of a header. Undefined for any other record. */
export function typeCodeOf(content: Content | undefined): string | undefined {
  if (content?.[0] !== "1") return undefined;
  return typeof content === "string" ? content.slice(1, 3) : content[1]?.padStart(2, "0");
}

/** The field's text, and where it starts: its byte, or its column. */
function fieldOf(layout: Layout, content: Content, field: string): { raw: string; position: number } {
  let at = 1;
  for (const [name, width] of Object.entries(layout)) {
    if (name === field) break;
    if (typeof content === "string") at += width;
    // Some banks' CSV leaves out the filler, so that the one digit of the account's type stands in its place.
    else if (name !== "filler" || !/^[1-9]$/.test(content[at] ?? "")) at++;
  }
  if (typeof content !== "string") return { raw: content[at] ?? "", position: at + 1 };
  const bytes = Buffer.from(content.slice(at, at + (layout[field] ?? 0)), "latin1");
  return { raw: iconv.decode(bytes, "cp932"), position: at + 1 };
}

function recordOf<Fields extends Layout>(layout: Fields, content: Content, place: Place): BankRecord<Fields> {
  const text = (field: keyof Fields): string =>
    fieldOf(layout, content, String(field))
      .raw.replace(/\p{Cc}/gu, " ")
      .trim();
  const isFixed = typeof content === "string";
  return {
    place,
    text,
    code: (field) =>
      isFixed
        ? text(field)
        : text(field).replace(/^\d+$|^\d{1,3}([,. ]\d{3})+$/, (digits) =>
            digits.replace(/\D/g, "").padStart(layout[field] ?? 0, "0"),
          ),
    refusal: (why) => refusalAt(place, why),
    as: (other) => recordOf(other, content, place),
    number(field) {
      const digits = isFixed ? text(field) : text(field).replace(/(?<=\d),(?=\d{3}(?!\d))/g, "");
      if (/^\d{0,15}$/.test(digits)) return Number(digits);
      const { position } = fieldOf(layout, content, String(field));
      throw refusalAt(
        place,
        words((t) => (isFixed ? t.notDigits : t.notDigitsInColumn)(position, text(field))),
      );
    },
  };
}

async function* recordsOf(
  name: string,
  text: string,
  recordBytes: number,
): AsyncGenerator<BankFile["records"][number]> {
  if (CSV_START.test(text)) {
    for await (const rows of splitRows(name, Readable.from([text]))) {
      for (const { number, cells } of rows) {
        if (cells.join("").trim() !== "" && !/^sep=/i.test(cells[0] ?? ""))
          yield { row: number, content: cells.map(cleanCell) };
      }
    }
    return;
  }
  // Widths count bytes of CP932, so a file that an editor saved as Unicode is first put back.
  const bytes = iconv.encode(text, "cp932").toString("latin1");
  let row = 0;
  for (const [content] of bytes.matchAll(new RegExp(`[^\\r\\n]{1,${recordBytes}}`, "g"))) {
    if (content.trim() !== "") yield { row: ++row, content };
  }
}

/** A file of fixed width, or of CSV with the same fields in the same order. */
export async function readBankFile(file: FileSource, recordBytes: number): Promise<BankFile> {
  refuseIfTooLarge(file, LIMITS.bankBytes);
  const { name } = file;
  let text = "";
  for await (const piece of decodeText(file.read(0, file.size))) text += piece;
  const records: BankFile["records"] = [];
  for await (const record of recordsOf(name, text.replaceAll("\x1a", "").replaceAll("\u00a0", " "), recordBytes)) {
    if (records.push(record) > LIMITS.bankRecords)
      throw refusalAt(
        { file: name },
        words((t) => t.tooManyRecords(LIMITS.bankRecords)),
      );
  }
  return { name, records };
}

export function groupsOf<Header extends Layout, Data extends Layout, Trailer extends Layout>(
  { name, records }: BankFile,
  format: Format<Header, Data, Trailer>,
): Group<Header, Data, Trailer>[] {
  const wrongKind = inEachLocale((locale) => zenginMessages[locale].wrongKind(format.name[locale]));
  if (typeCodeOf(records[0]?.content) !== format.typeCode) throw refusalAt({ file: name, row: 1 }, wrongKind);

  const groups: Group<Header, Data, Trailer>[] = [];
  let open: Omit<Group<Header, Data, Trailer>, "trailer"> | undefined;
  for (const { row, content } of records) {
    const place = { file: name, row };
    const type = content[0];
    if (!open && typeCodeOf(content) === format.typeCode)
      open = { header: recordOf(format.header, content, place), data: [] };
    else if (open && type === "2") open.data.push(recordOf(format.data, content, place));
    else if (open && type === "8") {
      groups.push({ ...open, trailer: recordOf(format.trailer, content, place) });
      open = undefined;
    } else if (open || type !== "9")
      throw refusalAt(
        place,
        words((t) => t.outOfPlace(format.recordBytes)),
      );
  }
  if (open)
    throw refusalAt(
      { file: name, row: records.at(-1)?.row },
      words((t) => t.cutShort),
    );
  return groups;
}

export interface Tally {
  count: number;
  sumYen: number;
}

export const tally = (items: readonly { amountYen: number }[]): Tally => ({
  count: items.length,
  sumYen: items.reduce((sum, item) => sum + item.amountYen, 0),
});

/** Refuses a trailer whose totals are none of `found`. */
export function checkTotals(place: Place, stated: Tally, ...found: [Tally, ...Tally[]]): void {
  if (found.some(({ count, sumYen }) => count === stated.count && sumYen === stated.sumYen)) return;
  throw refusalAt(
    place,
    words((t) => t.totalsDiffer(stated, found[0])),
  );
}
