import { isAscii } from "node:buffer";
import { StringDecoder } from "node:string_decoder";
import iconv from "iconv-lite";
import { inPieces, peek, totalLength } from "./source";

/** Stands for bytes that mean nothing in the file's encoding. */
export const UNREADABLE = "\uFFFD";

// Small pieces keep the rows cut from them short-lived.
const PIECE_BYTES = 64 * 1024;
// One kanji makes its whole piece several times slower to decode, and twice as large.
const DECODED_BYTES = 16 * 1024;

interface Decoder {
  write(bytes: Buffer): string;
  end(): string | undefined;
}

/** By its mark, or by the zero bytes that go with digits and commas. */
function utf16Of(head: Buffer): "utf16le" | "utf16be" | undefined {
  if (head[0] === 0xff && head[1] === 0xfe) return "utf16le";
  if (head[0] === 0xfe && head[1] === 0xff) return "utf16be";
  let [even, odd] = [0, 0];
  for (let at = 0; at + 1 < head.length; at += 2) {
    if (head[at] === 0) even++;
    if (head[at + 1] === 0) odd++;
  }
  if (Math.abs(odd - even) * 20 <= head.length) return undefined;
  return odd > even ? "utf16le" : "utf16be";
}

/** Japanese in CP932 is almost never valid UTF-8, while one damaged byte must not disqualify UTF-8. */
function decoderFor(sample: Buffer): Decoder {
  const asUtf8 = new StringDecoder("utf8").write(sample).replace(/[\0-\x7f]+/g, "");
  const isUtf8 = (asUtf8.split(UNREADABLE).length - 1) * 10 <= asUtf8.length;
  return isUtf8 ? new StringDecoder("utf8") : iconv.getDecoder("cp932");
}

/** Text from UTF-8, UTF-16 or CP932, with or without a byte-order mark. */
export async function* decodeText(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  const { head, all } = await peek(inPieces(chunks, PIECE_BYTES), (pieces) => totalLength(pieces) > 0);
  const utf16 = head[0] && utf16Of(head[0].subarray(0, 4096));
  let decoder: Decoder | undefined = utf16 && iconv.getDecoder(utf16);
  for await (const piece of all) {
    // ASCII reads the same in the other encodings, so the choice waits for the first piece that tells them apart.
    if (!decoder && !isAscii(piece)) decoder = decoderFor(piece);
    if (!decoder) yield piece.toString("latin1");
    for (let at = 0; decoder && at < piece.length; at += DECODED_BYTES) {
      // Files joined end to end have marks in the middle too.
      yield decoder.write(piece.subarray(at, at + DECODED_BYTES)).replaceAll("\uFEFF", "");
    }
  }
  yield decoder?.end() ?? "";
}
