export interface ExportedFile {
  filename: string;
  body: ReadableStream<Uint8Array>;
}

export const fileNameOf = (parts: readonly string[], extension: string): string =>
  `${parts.join("_").replace(/[\\/:*?"<>|\s]+/g, "-")}.${extension}`;

/** Reads batch after batch, each from the row that ended the one before, so no connection is held meanwhile. */
export async function* inBatches<Row>(next: (last: Row | undefined) => Promise<Row[]>): AsyncGenerator<Row> {
  for (let rows = await next(undefined); rows.length > 0; rows = await next(rows.at(-1))) yield* rows;
}
