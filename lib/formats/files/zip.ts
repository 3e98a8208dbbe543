import { pipeline, Readable } from "node:stream";
import { crc32, createInflateRaw } from "node:zlib";
import iconv from "iconv-lite";
import yauzl, { type Entry, type ZipFile } from "yauzl";
import { fileMessages } from "@/lib/i18n/messages/files";
import type { Refusal } from "@/lib/i18n/refusal";
import { refusalAt } from "./findings";
import { LIMITS, toMegabytes } from "./limits";
import { readRange, type FileSource } from "./source";

export interface ZipEntry {
  name: string;
  /** Unpacked. Reading refuses an entry that turns out to be larger. */
  size: number;
  read(): AsyncIterable<Uint8Array>;
}

const UTF8_NAME_FLAG = 0x800;
/** Each piece is a trip to another thread and back, and those of yauzl's own unpacking are only 16 KB. */
const INFLATED_BYTES = 512 * 1024;

export const isZip = (head: Uint8Array): boolean => head[0] === 0x50 && head[1] === 0x4b && (head[2] ?? 0xff) < 8;

const refusal = (file: FileSource, pick: Parameters<typeof fileMessages.text>[0]): Refusal =>
  refusalAt({ file: file.name }, fileMessages.text(pick));

class RangeReader extends yauzl.RandomAccessReader {
  /** A fault of the disk or the database, which is not to be blamed on the zip. */
  private failure: unknown;

  constructor(private readonly file: FileSource) {
    super();
  }

  override _readStreamForRange(start: number, end: number): Readable {
    const chunks = this.file.read(Math.min(start, this.file.size), Math.min(end, this.file.size));
    return Readable.from(chunks, { objectMode: false }).on("error", (error) => (this.failure = error));
  }

  override read(
    into: Buffer,
    offset: number,
    length: number,
    at: number,
    done: (error: Error | null, bytes?: number) => void,
  ): void {
    readRange(this.file, at, at + length).then(
      (bytes) => done(null, bytes.copy(into, offset)),
      (error: Error) => done((this.failure = error)),
    );
  }

  /** What to throw when the zip could not be read. */
  fault(): unknown {
    return this.failure ?? refusal(this.file, (words) => words.damagedZip);
  }
}

/** Windows in Japan writes names in CP932, where the format says CP437. */
const nameOf = (entry: Entry): string =>
  iconv.decode(entry.fileNameRaw, entry.generalPurposeBitFlag & UTF8_NAME_FLAG ? "utf8" : "cp932");

async function* unpack(file: FileSource, reader: RangeReader, zip: ZipFile, entry: Entry): AsyncGenerator<Uint8Array> {
  if (entry.isEncrypted()) throw refusal(file, (words) => words.encryptedZip);
  if (!entry.canDecodeFileData()) throw refusal(file, (words) => words.unknownPacking);
  let [size, checksum] = [0, 0];
  try {
    const packed = await zip.openReadStreamPromise(entry, { decodeFileData: false });
    const chunkSize = Math.min(INFLATED_BYTES, entry.uncompressedSize + 1024);
    // An error of either stream comes out of the loop.
    const chunks = entry.isCompressed() ? pipeline(packed, createInflateRaw({ chunkSize }), () => undefined) : packed;
    for await (const chunk of chunks as AsyncIterable<Buffer>) {
      if ((size += chunk.length) > entry.uncompressedSize) break;
      checksum = crc32(chunk, checksum);
      yield chunk;
    }
  } catch {
    throw reader.fault();
  }
  if (size !== entry.uncompressedSize || checksum !== entry.crc32) throw reader.fault();
}

/** The files in a zip. One that would unpack past the limits is refused from its index alone. */
export async function openZip(file: FileSource): Promise<ZipEntry[]> {
  const reader = new RangeReader(file);
  const entries: ZipEntry[] = [];
  let indexBytes = 0;
  try {
    const zip = await yauzl.fromRandomAccessReaderPromise(reader, file.size, {
      autoClose: false,
      decodeStrings: false,
    });
    for await (const entry of zip.eachEntry()) {
      indexBytes += entry.fileNameLength + entry.extraFieldLength + entry.fileCommentLength;
      entries.push({ name: nameOf(entry), size: entry.uncompressedSize, read: () => unpack(file, reader, zip, entry) });
      if (entries.length > LIMITS.zipEntries || indexBytes > LIMITS.inMemoryBytes) break;
    }
  } catch {
    throw reader.fault();
  }
  if (entries.length > LIMITS.zipEntries || indexBytes > LIMITS.inMemoryBytes) {
    throw refusal(file, (words) => words.tooManyEntries(LIMITS.zipEntries));
  }
  const size = entries.reduce((sum, entry) => sum + entry.size, 0);
  if (size > LIMITS.unpackedBytes || size > Math.max(LIMITS.inMemoryBytes, file.size * LIMITS.packingRatio)) {
    throw refusal(file, (words) => words.unpacksTooLarge(toMegabytes(LIMITS.unpackedBytes), LIMITS.packingRatio));
  }
  return entries.filter((entry) => !entry.name.endsWith("/"));
}
