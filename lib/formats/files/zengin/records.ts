// What the banks' fixed-width files share: groups of a header (1), data (2) and a trailer (8), then an end record (9).
import iconv from "iconv-lite";
import { inEachLocale, type Text } from "@/lib/i18n/locale";
import { zenginMessages } from "@/lib/i18n/messages/zengin";
import { decodeText } from "../decode";
import { refusalAt, type Place } from "../findings";
import { LIMITS } from "../limits";
import { refuseIfTooLarge } from "../parts";
import type { FileSource } from "../source";

/** Each field's width in bytes, in order. A record's first byte, its type, is not listed. */
export type Layout = Record<string, number>;

export interface BankRecord<Fields extends Layout> {
  place: Place;
  text(field: keyof Fields): string;
  /** Blank is 0. */
  number(field: keyof Fields): number;
  refusal(text: Text): Error;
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

const words = zenginMessages.text;

function offsetOf<Fields extends Layout>(layout: Fields, field: keyof Fields): number {
  let offset = 1;
  for (const [name, width] of Object.entries(layout)) {
    if (name === field) break;
    offset += width;
  }
  return offset;
}

/** `bytes` has one character a byte. */
function recordOf<Fields extends Layout>(layout: Fields, bytes: string, place: Place): BankRecord<Fields> {
  function text(field: keyof Fields): string {
    const offset = offsetOf(layout, field);
    const raw = Buffer.from(bytes.slice(offset, offset + (layout[field] ?? 0)), "latin1");
    return iconv
      .decode(raw, "cp932")
      .replace(/\p{Cc}/gu, " ")
      .trim();
  }
  return {
    place,
    text,
    refusal: (why) => refusalAt(place, why),
    number(field) {
      if (/^\d*$/.test(text(field))) return Number(text(field));
      throw refusalAt(
        place,
        words((t) => t.notDigits(offsetOf(layout, field) + 1, text(field))),
      );
    },
  };
}

/** Widths count bytes of CP932, so a file that an editor saved as Unicode is first put back. */
async function splitRecords(file: FileSource, recordBytes: number): Promise<string[]> {
  refuseIfTooLarge(file, LIMITS.bankBytes);
  let text = "";
  for await (const piece of decodeText(file.read(0, file.size))) text += piece;
  const bytes = iconv.encode(text, "cp932").toString("latin1").replaceAll("\x1a", "");
  const records: string[] = [];
  for (const [line] of bytes.matchAll(new RegExp(`[^\\r\\n]{1,${recordBytes}}`, "g"))) {
    if (line.trim() !== "") records.push(line);
    if (records.length > LIMITS.bankRecords)
      throw refusalAt(
        { file: file.name },
        words((t) => t.tooManyRecords(LIMITS.bankRecords)),
      );
  }
  return records;
}

export async function readGroups<Header extends Layout, Data extends Layout, Trailer extends Layout>(
  file: FileSource,
  format: Format<Header, Data, Trailer>,
): Promise<Group<Header, Data, Trailer>[]> {
  const records = await splitRecords(file, format.recordBytes);
  const wrongKind = inEachLocale((locale) => zenginMessages[locale].wrongKind(format.name[locale]));
  if (!records[0]?.startsWith(`1${format.typeCode}`)) throw refusalAt({ file: file.name, row: 1 }, wrongKind);

  const groups: Group<Header, Data, Trailer>[] = [];
  let open: Omit<Group<Header, Data, Trailer>, "trailer"> | undefined;
  for (const [index, bytes] of records.entries()) {
    const place = { file: file.name, row: index + 1 };
    if (!open && bytes.startsWith(`1${format.typeCode}`))
      open = { header: recordOf(format.header, bytes, place), data: [] };
    else if (open && bytes.startsWith("2")) open.data.push(recordOf(format.data, bytes, place));
    else if (open && bytes.startsWith("8")) {
      groups.push({ ...open, trailer: recordOf(format.trailer, bytes, place) });
      open = undefined;
    } else if (open || !bytes.startsWith("9"))
      throw refusalAt(
        place,
        words((t) => t.outOfPlace(format.recordBytes)),
      );
  }
  if (open)
    throw refusalAt(
      { file: file.name, row: records.length },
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
