import iconv from "iconv-lite";
import { zenginMessages } from "@/lib/i18n/messages/zengin";
import { Refusal } from "@/lib/i18n/refusal";
import { toBankKana, unbankableCharacters } from "./kana";
import type { Layout } from "./records";

/** A number or `{ digits }` is padded with zeros and must fit. Text becomes bank kana and is cut to fit, as banks do. */
export type FieldValue = number | { digits: string } | string;

function fieldText(value: FieldValue, width: number): string {
  if (typeof value === "string") {
    // Checked first, since the encoder would silently write "?" for what CP932 lacks.
    const characters = unbankableCharacters(value);
    if (characters.length > 0) throw new Refusal(zenginMessages.text((words) => words.notKana(value, characters)));
    return toBankKana(value).slice(0, width).padEnd(width);
  }
  const digits = typeof value === "number" ? String(value) : value.digits;
  if (/^\d+$/.test(digits) && digits.length <= width) return digits.padStart(width, "0");
  throw new Refusal(zenginMessages.text((words) => words.doesNotFit(digits, width)));
}

/** One record in CP932, with its line end. Fields left out are blank. */
export function writeRecord<Fields extends Layout>(
  { type, layout, recordBytes }: { type: 1 | 2 | 8 | 9; layout: Fields; recordBytes: number },
  values: Partial<Record<keyof Fields, FieldValue>>,
): Buffer {
  const fields = Object.entries(layout).map(([name, width]) => fieldText(values[name] ?? "", width));
  return iconv.encode(`${`${type}${fields.join("")}`.padEnd(recordBytes)}\r\n`, "cp932");
}
