import { OBLIGATION_KINDS, type ObligationKind } from "./payments";

/** L6: what a bill with gas still owes of each kind, given that its payments so far went in `order`. */
export function owedByKind(
  bill: { owedYen: number; gasYen: number; gasLateSurchargeYen: number; amountDueYen: number },
  order: readonly ObligationKind[] = OBLIGATION_KINDS,
): { kind: ObligationKind; owedYen: number }[] {
  const { gasYen, gasLateSurchargeYen } = bill;
  const electricity = Math.max(bill.amountDueYen, bill.owedYen) - gasYen - gasLateSurchargeYen;
  const billedYen = { electricity, gas: gasYen, gasLateSurcharge: gasLateSurchargeYen };
  let restYen = bill.owedYen;
  return [...new Set([...order, ...OBLIGATION_KINDS])].reverse().flatMap((kind) => {
    const owedYen = Math.min(restYen, Math.max(0, billedYen[kind]));
    restYen -= owedYen;
    return owedYen > 0 ? [{ kind, owedYen }] : [];
  });
}
