import { createHash } from "node:crypto";

/** Numbers from 0 to 1 that depend on `seed` alone, so that a given day looks the same in every demo. */
export function noise(seed: string): () => number {
  let state = createHash("sha256").update(seed).digest().readUInt32LE();
  return () => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return state / 2 ** 32;
  };
}
