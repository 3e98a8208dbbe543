/** A file wherever it is kept. Any range can be read, since a zip has its index at the end. */
export interface FileSource {
  name: string;
  size: number;
  /** The bytes from `start` up to, but not including, `end`. */
  read(start: number, end: number): AsyncIterable<Uint8Array>;
}

export function fileFromBytes(name: string, content: Uint8Array | string): FileSource {
  const bytes = typeof content === "string" ? Buffer.from(content) : content;
  return {
    name,
    size: bytes.length,
    async *read(start, end) {
      yield bytes.subarray(start, end);
    },
  };
}

export async function concatenate(chunks: AsyncIterable<Uint8Array>): Promise<Buffer> {
  const parts: Uint8Array[] = [];
  for await (const chunk of chunks) parts.push(chunk);
  return Buffer.concat(parts);
}

export const readRange = (file: FileSource, start: number, end: number): Promise<Buffer> =>
  concatenate(file.read(Math.min(start, file.size), Math.min(end, file.size)));

/** Takes items until `isEnough` says so. `all` then gives every item from the first again. */
export async function peek<Item>(
  items: AsyncIterable<Item>,
  isEnough: (head: readonly Item[]) => boolean,
): Promise<{ head: Item[]; all: AsyncIterable<Item>; close(): Promise<void> }> {
  const iterator = items[Symbol.asyncIterator]();
  const close = async (): Promise<void> => void (await iterator.return?.());
  const head: Item[] = [];
  while (!isEnough(head)) {
    const next = await iterator.next();
    if (next.done) break;
    head.push(next.value);
  }
  async function* all(): AsyncGenerator<Item> {
    try {
      yield* head;
      yield* { [Symbol.asyncIterator]: () => iterator };
    } finally {
      await close();
    }
  }
  return { head, all: all(), close };
}

export const totalLength = (items: readonly { length: number }[]): number =>
  items.reduce((sum, item) => sum + item.length, 0);

/** The same bytes in pieces of exactly `size`, but for the last. */
export async function* inPieces(chunks: AsyncIterable<Uint8Array>, size: number): AsyncGenerator<Buffer> {
  let waiting: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of chunks) {
    waiting.push(chunk);
    if ((length += chunk.length) < size) continue;
    let rest = waiting.length > 1 ? Buffer.concat(waiting) : Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
    for (; rest.length >= size; rest = rest.subarray(size)) yield rest.subarray(0, size);
    waiting = rest.length > 0 ? [rest] : [];
    length = rest.length;
  }
  if (length > 0) yield Buffer.concat(waiting);
}
