// An upload in the database, as pieces of one size, so that any range of it can be read.
import { promisify } from "node:util";
import { deflateRaw, inflateRaw } from "node:zlib";
import { and, eq } from "drizzle-orm";
import type { Database } from "@/db/database";
import { importChunks, type ImportRow } from "@/db/schema/imports";
import { refuseIfTooLarge } from "@/lib/formats/files/parts";
import { inPieces, type FileSource } from "@/lib/formats/files/source";
import { isZip } from "@/lib/formats/files/zip";
import { importMessages } from "@/lib/i18n/messages/imports";
import { Refusal } from "@/lib/i18n/refusal";
import { dropStage } from "./stage";

const CHUNK_BYTES = 1024 * 1024;
/** Node compresses on four threads. */
const CHUNKS_AT_ONCE = 4;

/** Gives the file's size. */
export async function keepFile(
  db: Database,
  { id, fileName }: ImportRow,
  body: AsyncIterable<Uint8Array>,
): Promise<number> {
  let size = 0;
  let level = 1;
  for await (const piece of inPieces(body, CHUNK_BYTES * CHUNKS_AT_ONCE)) {
    refuseIfTooLarge({ name: fileName, size: size + piece.length });
    // A zip would not get any smaller.
    if (size === 0 && isZip(piece)) level = 0;
    const rows = Array.from({ length: Math.ceil(piece.length / CHUNK_BYTES) }, async (_, index) => {
      const chunk = piece.subarray(index * CHUNK_BYTES, (index + 1) * CHUNK_BYTES);
      const deflated = await promisify(deflateRaw)(chunk, { level, chunkSize: CHUNK_BYTES });
      return { importId: id, position: size / CHUNK_BYTES + index, deflated };
    });
    await db.insert(importChunks).values(await Promise.all(rows));
    size += piece.length;
  }
  return size;
}

export function keptFile(db: Database, { id, fileName, sizeBytes }: ImportRow): FileSource {
  // A zip's many small entries lie side by side in one chunk.
  let last: { position: number; bytes: Buffer } | undefined;

  async function chunkAt(position: number): Promise<Buffer> {
    if (last?.position === position) return last.bytes;
    const [row] = await db
      .select()
      .from(importChunks)
      .where(and(eq(importChunks.importId, id), eq(importChunks.position, position)));
    if (!row) throw new Refusal(importMessages.text((words) => words.fileGone));
    last = { position, bytes: await promisify(inflateRaw)(row.deflated, { chunkSize: CHUNK_BYTES }) };
    return last.bytes;
  }

  return {
    name: fileName,
    size: sizeBytes,
    async *read(start, end) {
      for (let position = Math.floor(start / CHUNK_BYTES); position * CHUNK_BYTES < end; position++) {
        const offset = position * CHUNK_BYTES;
        yield (await chunkAt(position)).subarray(Math.max(0, start - offset), end - offset);
      }
    },
  };
}

/** With whatever was staged from it. */
export async function dropFile(db: Database, importId: string): Promise<void> {
  await dropStage(db, importId);
  await db.delete(importChunks).where(eq(importChunks.importId, importId));
}
