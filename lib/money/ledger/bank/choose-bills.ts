import { groupBy } from "@/lib/platform/use-case/group-by";
import { sumWhole } from "@/lib/terms/money";
import type { OpenBill } from "../open-bills";
import { MAX_BANK_FEE_YEN } from "../record-payment";

export interface Choice {
  billIds: string[];
  /** Zero for an exact match. */
  shortYen: number;
}

/** The sets that people pay together: the oldest so many, one bill, a month's, a due date's, a site's. */
function* likelySets(open: readonly OpenBill[]): Generator<readonly OpenBill[]> {
  for (let count = 1; count <= open.length; count++) yield open.slice(0, count);
  for (const key of ["id", "billMonth", "dueOn", "siteId"] as const) yield* groupBy(open, (bill) => bill[key]).values();
}

/** The bills that an amount pays exactly, or else but for a bank's fee. `open` is oldest first. */
export function chooseBills(open: readonly OpenBill[], amountYen: number): Choice | undefined {
  let best: Choice | undefined;
  for (const candidates of [open.filter((bill) => bill.method !== "debit"), open]) {
    for (const set of likelySets(candidates)) {
      const shortYen = sumWhole(set.map((bill) => bill.owedYen)) - amountYen;
      if (shortYen < 0 || shortYen >= (best?.shortYen ?? MAX_BANK_FEE_YEN + 1)) continue;
      best = { billIds: set.map((bill) => bill.id), shortYen };
      if (shortYen === 0) return best;
    }
  }
  return best;
}
