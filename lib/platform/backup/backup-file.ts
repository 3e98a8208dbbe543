// A backup is gzipped JSON lines: a header, each table's name followed by its rows, the sequences, the waiting jobs,
// and an end mark. Rows are in the text format of COPY, which gives back every type exactly.
import { randomUUID } from "node:crypto";
import { createWriteStream } from "node:fs";
import { open, rename, rm } from "node:fs/promises";
import { pipeline as connectStreams } from "node:stream";
import { pipeline } from "node:stream/promises";
import { createGunzip, createGzip } from "node:zlib";
import { z } from "zod";
import { QUEUES } from "@/db/queue";
import { backupMessages } from "@/lib/i18n/messages/backup";
import { Refusal } from "@/lib/i18n/refusal";

export const FORMAT_VERSION = 1;

const recordSchema = z.discriminatedUnion("type", [
  z.object({ type: z.literal("denki-portal-backup"), formatVersion: z.int(), schemaVersion: z.int().min(1) }),
  z.object({ type: z.literal("table"), name: z.string(), columns: z.array(z.string()) }),
  z.object({ type: z.literal("rows"), text: z.string() }),
  z.object({ type: z.literal("sequence"), name: z.string(), value: z.string() }),
  z.object({
    type: z.literal("job"),
    queue: z.enum(QUEUES),
    envelope: z.object({ job: z.string(), payload: z.unknown() }),
  }),
  z.object({ type: z.literal("end"), rows: z.int() }),
]);

export type BackupRecord = z.infer<typeof recordSchema>;

export interface BackupSummary {
  tables: number;
  rows: number;
}

export const damagedBackup = (): Refusal => new Refusal(backupMessages.text((t) => t.damaged));

/** The file appears only when it is whole, so a failed run never replaces a good backup. */
export async function writeRecords(file: string, records: AsyncIterable<BackupRecord>): Promise<void> {
  const draft = `${file}.${randomUUID().slice(0, 8)}.partial`;
  async function* lines(): AsyncGenerator<string> {
    for await (const record of records) yield `${JSON.stringify(record)}\n`;
  }
  try {
    await pipeline(lines, createGzip({ level: 3 }), createWriteStream(draft, { mode: 0o600, flush: true }));
    await rename(draft, file);
  } finally {
    await rm(draft, { force: true });
  }
}

// Rows come in pieces of the size of a network read, so a line this long is not ours.
const LONGEST_LINE = 256 * 1024 * 1024;

export async function* readRecords(file: string): AsyncGenerator<BackupRecord> {
  const source = (await open(file)).createReadStream();
  // An error in either stream ends the loop below, which reports it.
  const text = connectStreams(source, createGunzip({ chunkSize: 256 * 1024 }), () => undefined).setEncoding("utf8");
  let rest = "";
  try {
    for await (const piece of text as AsyncIterable<string>) {
      const lines = piece.split("\n");
      lines[0] = rest + lines[0];
      rest = lines.pop() ?? "";
      if (rest.length > LONGEST_LINE) throw damagedBackup();
      for (const line of lines) yield recordSchema.parse(JSON.parse(line));
    }
  } catch (error) {
    throw error instanceof Error && "syscall" in error ? error : damagedBackup();
  }
}
