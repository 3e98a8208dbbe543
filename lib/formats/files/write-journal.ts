// The import layout of 弥生会計: 25 columns in Shift_JIS, with no header.
import iconv from "iconv-lite";
import type { Day } from "@/lib/terms/calendar";
import { csvLine, type CsvRow } from "./write-csv";

export const JOURNAL_TYPE = "text/csv; charset=shift_jis";

export interface JournalSide {
  account: string;
  subAccount?: string;
  department?: string;
  taxWord: string;
  /** Within the amount. */
  taxYen?: number;
}

export interface JournalEntry {
  day: Day;
  debit: JournalSide;
  credit: JournalSide;
  /** With tax. A negative one is written the other way round. */
  yen: number;
  memo: string;
}

const MOST_YEN = 999_999_999;
const [NAME_BYTES, MEMO_BYTES] = [24, 64];
const SPELLINGS: Record<string, string> = { "〜": "～", "−": "－", "—": "―", "𠮷": "吉" };

const isWritable = new Map<string, boolean>();

/** What fits in so many bytes. A character that Shift_JIS does not have becomes 〓, as in print. */
function fitted(text: string | undefined, bytes: number): string {
  let [kept, used] = ["", 0];
  for (const given of (text ?? "").replace(/\s+/g, " ")) {
    const spelled = SPELLINGS[given] ?? given;
    if (!isWritable.has(spelled))
      isWritable.set(spelled, spelled === "?" || iconv.encode(spelled, "cp932")[0] !== 0x3f);
    const character = isWritable.get(spelled) ? spelled : "〓";
    if ((used += /[ -~｡-ﾟ]/.test(character) ? 1 : 2) > bytes) break;
    kept += character;
  }
  return kept;
}

export function writeJournal(entries: readonly JournalEntry[]): Buffer {
  const name = (text: string): string => fitted(text, NAME_BYTES);
  const lines = entries.flatMap(({ day, yen, memo, ...sides }) => {
    const [debit, credit] = yen < 0 ? [sides.credit, sides.debit] : [sides.debit, sides.credit];
    const whole = Math.abs(yen);
    const count = Math.ceil(whole / MOST_YEN);
    // An amount of ten digits goes in several rows, and so does its tax.
    const share = (amount: number, index: number): number => Math.floor((amount + index) / count);
    return Array.from({ length: count }, (_, index) => {
      const side = ({ account, subAccount = "", department = "", taxWord, taxYen = 0 }: JournalSide): CsvRow => [
        name(account),
        name(subAccount),
        name(department),
        fitted(taxWord, MEMO_BYTES),
        share(whole, index),
        share(Math.abs(taxYen), index),
      ];
      return csvLine([
        2000,
        "",
        "",
        day.replaceAll("-", "/"),
        ...side(debit),
        ...side(credit),
        fitted(memo, MEMO_BYTES),
        "",
        "",
        0,
        "",
        "",
        0,
        0,
        "no",
      ]);
    });
  });
  return iconv.encode(lines.join(""), "cp932");
}
