import { type Day, earlier, later } from "@/lib/terms/calendar";
import { sumWhole } from "@/lib/terms/money";

// C8: what was owed keeps its due date and its interest. Only what a correction adds gets a new date.

/** So much of a bill's amount due, with its own due date and its share of the interest base. */
export interface Portion {
  yen: number;
  dueOn: Day;
  interestBaseYen: number;
}

export interface Increase extends Portion {
  /** The day of its correction. A debt that was called in before that day does not include it. */
  addedOn: Day;
}

type Amounts = { amountDue: number; interestBase: number };

/** A rise adds an increase. A fall comes off the newest increases first, and then off what was owed at the start. */
export function increasesAfter(
  increases: readonly Increase[],
  before: Amounts,
  after: Amounts,
  dates: Pick<Increase, "dueOn" | "addedOn">,
): Increase[] {
  let yen = after.amountDue - before.amountDue;
  let interestBaseYen = after.interestBase - before.interestBase;
  if (yen > 0) return [...increases, { yen, interestBaseYen, ...dates }];
  const kept = [...increases];
  for (let last = kept.pop(); last; last = kept.pop()) {
    yen += last.yen;
    interestBaseYen += last.interestBaseYen;
    if (yen > 0) return [...kept, { ...last, yen, interestBaseYen }];
  }
  return [];
}

export interface DatedBill {
  amountDueYen: number;
  interestBaseYen: number;
  /** As issued. */
  firstDueOn: Day;
  increases: readonly Increase[] | null;
  calledInOn: Day | null;
  postponedTo: Day | null;
}

/** A bill's whole amount due in the order in which payments clear it, with the due dates in force. */
export function portionsOf({
  amountDueYen,
  interestBaseYen,
  firstDueOn,
  increases,
  calledInOn,
  postponedTo,
}: DatedBill): Portion[] {
  const added = increases ?? [];
  const first = {
    yen: amountDueYen - sumWhole(added.map((each) => each.yen)),
    interestBaseYen: interestBaseYen - sumWhole(added.map((each) => each.interestBaseYen)),
    dueOn: firstDueOn,
    addedOn: "",
  };
  return [first, ...added].map(({ addedOn, ...portion }) => {
    const dueOn = later(portion.dueOn, postponedTo ?? "");
    return { ...portion, dueOn: calledInOn && calledInOn >= addedOn ? earlier(dueOn, calledInOn) : dueOn };
  });
}

export type OwedPortion = Portion & { owedYen: number };

/** The portions that a balance still reaches. The first takes anything beyond the amount due. */
export function owedPortions(portions: readonly Portion[], owedYen: number): OwedPortion[] {
  let restYen = owedYen;
  const owed = portions.toReversed().map((portion, index) => {
    const yen = index === portions.length - 1 ? restYen : Math.min(restYen, portion.yen);
    restYen -= yen;
    return { ...portion, owedYen: yen };
  });
  return owed.filter((portion) => portion.owedYen > 0).reverse();
}

export const yenDueBy = (portions: readonly OwedPortion[], day: Day): number =>
  sumWhole(portions.map((portion) => (portion.dueOn <= day ? portion.owedYen : 0)));

/** Shares out a payment that follows `paidBeforeYen` of earlier ones. */
export function sharePayment(
  portions: readonly Portion[],
  paidBeforeYen: number,
  yen: number,
): { portion: Portion; yen: number }[] {
  let start = 0;
  return portions.flatMap((portion) => {
    const end = start + Math.max(0, portion.yen);
    const share = Math.min(end, paidBeforeYen + yen) - Math.max(start, paidBeforeYen);
    start = end;
    return share > 0 ? [{ portion, yen: share }] : [];
  });
}
