import { Readable } from "node:stream";
import { crc32, createInflateRaw } from "node:zlib";
import iconv from "iconv-lite";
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

interface Listed {
  name: string;
  flags: number;
  method: number;
  checksum: number;
  size: number;
  packedSize: number;
  offset: number;
}

const END_RECORD = Buffer.from("PK\x05\x06", "latin1");
const ZIP64_END_RECORD = Buffer.from("PK\x06\x06", "latin1");
const LISTING_SIGNATURE = 0x02014b50;
const LONGEST_TAIL_BYTES = 66_000;
const IN_ZIP64_FIELD = 0xffffffff;
const [STORED, DEFLATED] = [0, 8];
const [ENCRYPTED_FLAG, UTF8_NAME_FLAG] = [0x1, 0x800];

export const isZip = (head: Uint8Array): boolean => head[0] === 0x50 && head[1] === 0x4b && (head[2] ?? 0xff) < 8;

const refusal = (file: FileSource, pick: Parameters<typeof fileMessages.text>[0]): Refusal =>
  refusalAt({ file: file.name }, fileMessages.text(pick));
const damaged = (file: FileSource): Refusal => refusal(file, (words) => words.damagedZip);

/** Values too large for their field follow, in this order, in the extra field numbered 1. */
function widen(entry: Listed, extra: Buffer): Listed {
  let at = 0;
  while (at < extra.length && extra.readUInt16LE(at) !== 1) at += 4 + extra.readUInt16LE(at + 2);
  at -= 4;
  const wide = (value: number): number => (value === IN_ZIP64_FIELD ? Number(extra.readBigUInt64LE((at += 8))) : value);
  return { ...entry, size: wide(entry.size), packedSize: wide(entry.packedSize), offset: wide(entry.offset) };
}

async function readDirectory(file: FileSource): Promise<Listed[]> {
  const tail = await readRange(file, Math.max(0, file.size - LONGEST_TAIL_BYTES), file.size);
  const end = tail.lastIndexOf(END_RECORD);
  if (end < 0) throw damaged(file);
  const end64 = tail.readUInt32LE(end + 16) === IN_ZIP64_FIELD ? tail.lastIndexOf(ZIP64_END_RECORD) : -1;
  const count = end64 < 0 ? tail.readUInt16LE(end + 10) : Number(tail.readBigUInt64LE(end64 + 32));
  const length = end64 < 0 ? tail.readUInt32LE(end + 12) : Number(tail.readBigUInt64LE(end64 + 40));
  const start = end64 < 0 ? tail.readUInt32LE(end + 16) : Number(tail.readBigUInt64LE(end64 + 48));
  if (count > LIMITS.zipEntries || length > LIMITS.inMemoryBytes) {
    throw refusal(file, (words) => words.tooManyEntries(LIMITS.zipEntries));
  }

  const index = await readRange(file, start, start + length);
  const entries: Listed[] = [];
  for (let at = 0; entries.length < count;) {
    if (index.readUInt32LE(at) !== LISTING_SIGNATURE) throw damaged(file);
    const flags = index.readUInt16LE(at + 8);
    const nameEnd = at + 46 + index.readUInt16LE(at + 28);
    const extraEnd = nameEnd + index.readUInt16LE(at + 30);
    const entry = {
      name: iconv.decode(index.subarray(at + 46, nameEnd), flags & UTF8_NAME_FLAG ? "utf8" : "cp932"),
      flags,
      method: index.readUInt16LE(at + 10),
      checksum: index.readUInt32LE(at + 16),
      packedSize: index.readUInt32LE(at + 20),
      size: index.readUInt32LE(at + 24),
      offset: index.readUInt32LE(at + 42),
    };
    entries.push(widen(entry, index.subarray(nameEnd, extraEnd)));
    at = extraEnd + index.readUInt16LE(at + 32);
  }
  return entries;
}

async function* inflate(file: FileSource, packed: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const inflater = createInflateRaw({ chunkSize: 256 * 1024 });
  const source = Readable.from(packed, { highWaterMark: 1 }).on("error", (error) => inflater.destroy(error));
  try {
    yield* source.pipe(inflater);
  } catch (error) {
    throw error instanceof Error && "code" in error && String(error.code).startsWith("Z_") ? damaged(file) : error;
  } finally {
    source.destroy();
  }
}

async function* unpack(file: FileSource, entry: Listed): AsyncGenerator<Uint8Array> {
  if (entry.flags & ENCRYPTED_FLAG) throw refusal(file, (words) => words.encryptedZip);
  if (entry.method !== STORED && entry.method !== DEFLATED) throw refusal(file, (words) => words.unknownPacking);
  const header = await readRange(file, entry.offset, entry.offset + 30);
  if (header.length < 30) throw damaged(file);
  const start = entry.offset + 30 + header.readUInt16LE(26) + header.readUInt16LE(28);
  if (start + entry.packedSize > file.size) throw damaged(file);

  const packed = file.read(start, start + entry.packedSize);
  let [size, checksum] = [0, 0];
  for await (const chunk of entry.method === STORED ? packed : inflate(file, packed)) {
    size += chunk.length;
    if (size > entry.size) throw damaged(file);
    if (chunk.length > 0) checksum = crc32(chunk, checksum);
    yield chunk;
  }
  if (checksum !== entry.checksum) throw damaged(file);
}

/** The files in a zip. One that would unpack past the limits is refused from its index alone. */
export async function openZip(file: FileSource): Promise<ZipEntry[]> {
  const entries = await readDirectory(file).catch((error: unknown) => {
    // A damaged index points outside itself.
    throw error instanceof RangeError ? damaged(file) : error;
  });
  const size = entries.reduce((sum, entry) => sum + entry.size, 0);
  if (size > LIMITS.unpackedBytes || size > Math.max(LIMITS.inMemoryBytes, file.size * LIMITS.packingRatio)) {
    throw refusal(file, (words) => words.unpacksTooLarge(toMegabytes(LIMITS.unpackedBytes), LIMITS.packingRatio));
  }
  return entries
    .filter((entry) => !entry.name.endsWith("/"))
    .map((entry) => ({ name: entry.name, size: entry.size, read: () => unpack(file, entry) }));
}
