import { chunksOf } from "@/lib/platform/use-case/chunks";
import { groupBy } from "@/lib/platform/use-case/group-by";

/** Each chunk costs some ninety queries whatever its size, but holds its customers' locks until it is done. */
const CHUNK_SIZE = { least: 250, most: 500 };
/** Enough to keep every worker busy, and for progress to show. */
const CHUNKS_WANTED = 20;

export interface RunContract {
  id: string;
  customerId: string;
}

/** Chunks that share a customer wait for each other's lock, so only a customer too large for one chunk is split. */
export function splitRun(contracts: readonly RunContract[]): string[][] {
  const size = Math.min(CHUNK_SIZE.most, Math.max(CHUNK_SIZE.least, Math.ceil(contracts.length / CHUNKS_WANTED)));
  const chunks: string[][] = [];
  for (const own of groupBy(contracts, ({ customerId }) => customerId).values()) {
    for (const ids of chunksOf(
      own.map(({ id }) => id),
      size,
    )) {
      const last = chunks.at(-1);
      if (last && last.length + ids.length <= size) last.push(...ids);
      else chunks.push(ids);
    }
  }
  return chunks;
}
