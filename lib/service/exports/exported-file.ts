export interface ExportedFile {
  filename: string;
  body: ReadableStream<Uint8Array>;
}

/** Two long names in Japanese and the other parts then stay within a file system's 255 bytes. */
const LONGEST_PART = 28;

export function fileNameOf(parts: readonly string[], extension: string): string {
  const name = parts.map((part) => [...part].slice(0, LONGEST_PART).join("")).join("_");
  return `${name.replace(/[\\/:*?"<>|\s]+/g, "-")}.${extension}`;
}

/** Reads batch after batch, each from the row that ended the one before, so no connection is held meanwhile. */
export async function* inBatches<Row>(next: (last: Row | undefined) => Promise<Row[]>): AsyncGenerator<Row> {
  for (let rows = await next(undefined); rows.length > 0; rows = await next(rows.at(-1))) yield* rows;
}
