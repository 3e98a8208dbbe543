import { addMonths, monthOf, type Day, type Month } from "../calendar";

export const OBLIGATION_KINDS = ["electricity", "gas", "gasLateSurcharge"] as const;
export type ObligationKind = (typeof OBLIGATION_KINDS)[number];

export interface Obligation {
  kind: ObligationKind;
  obligationDate: Day;
  /** Orders obligations of one kind and day (§23(2)). */
  meteringDay?: Day;
  owedYen: number;
}

const compare = (a = "", b = ""): number => Number(a > b) - Number(a < b);

/** L6: oldest first, and within a day by `order`, which the customer may have asked to change. */
function inClearingOrder<Each extends Obligation>(
  obligations: readonly Each[],
  order: readonly ObligationKind[] = OBLIGATION_KINDS,
): Each[] {
  const ranking = [...order, ...OBLIGATION_KINDS];
  return obligations.toSorted(
    (a, b) =>
      compare(a.obligationDate, b.obligationDate) ||
      ranking.indexOf(a.kind) - ranking.indexOf(b.kind) ||
      compare(a.meteringDay, b.meteringDay),
  );
}

/** L6: what a payment clears, and what is left of it. */
export function clearPayment<Each extends Obligation>(
  paidYen: number,
  obligations: readonly Each[],
  order?: readonly ObligationKind[],
): { cleared: { obligation: Each; yen: number }[]; leftYen: number } {
  let leftYen = paidYen;
  const cleared = inClearingOrder(obligations, order).flatMap((obligation) => {
    const yen = Math.min(leftYen, obligation.owedYen);
    if (yen <= 0) return [];
    leftYen -= yen;
    return [{ obligation, yen }];
  });
  return { cleared, leftYen };
}

export const GAS_KINDS = ["city", "other"] as const;
export type GasKind = (typeof GAS_KINDS)[number];

/** L6: the month of the gas bill with which electricity owed on this day is paid. */
export const combinedGasMonth = (obligationDate: Day, gas: GasKind): Month =>
  addMonths(monthOf(obligationDate), gas === "city" ? 1 : 0);

/** L6: an over- or undercharge is settled with a bill due in this month or later. */
export const firstMonthToSettle = (toldOn: Day): Month => addMonths(monthOf(toldOn), 1);
