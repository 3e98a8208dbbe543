import { Readable } from "node:stream";
import { crc32 } from "node:zlib";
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
  let checksum = 0;
  try {
    for await (const chunk of (await zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>) {
      checksum = crc32(chunk, checksum);
      yield chunk;
    }
  } catch {
    throw reader.fault();
  }
  // yauzl checks an entry's size, but not its checksum.
  if (checksum !== entry.crc32) throw reader.fault();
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
