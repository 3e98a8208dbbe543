import { GAP } from "@/lib/terms/half-hours";
import type { Counts } from "./importer";

/**
 * Lays a file's half hours over the stored ones. `incoming` becomes what is to be stored: its gaps are filled from
 * `stored`, since an empty cell erases nothing.
 */
export function overlay(
  incoming: Int32Array,
  stored: Int32Array | undefined,
  onChange?: (index: number) => void,
): Counts {
  const counts = { added: 0, changed: 0, unchanged: 0 };
  for (let index = 0; index < incoming.length; index++) {
    const old = stored?.[index] ?? GAP;
    if (incoming[index] === GAP) incoming[index] = old;
    else if (incoming[index] === old) counts.unchanged++;
    else {
      counts[old === GAP ? "added" : "changed"]++;
      onChange?.(index);
    }
  }
  return counts;
}

export const sumCounts = (all: readonly Counts[]): Counts =>
  all.reduce(
    (sum, each) => ({
      added: sum.added + each.added,
      changed: sum.changed + each.changed,
      unchanged: sum.unchanged + each.unchanged,
    }),
    { added: 0, changed: 0, unchanged: 0 },
  );
