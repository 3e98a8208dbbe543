import { sumWhole, taxWithin, type Digits } from "../money";
import { installmentSchedule, type InstallmentPart, type InstallmentPlan } from "./installments";

/**
 * H15, when a corrected bill defers another amount than its original did. The first part is the corrected bill's,
 * later parts that were billed stand, and the rest is spread over the parts left. Where more was billed than is now
 * deferred, one last, negative part gives it back.
 */
export function reschedule(
  before: { schedule: readonly InstallmentPart[]; partsBilled: number },
  now: InstallmentPlan | undefined,
  taxRate: Digits,
): InstallmentPart[] {
  const billed = [now?.schedule[0] ?? { amountYen: 0, taxYen: 0 }, ...before.schedule.slice(1, before.partsBilled)];
  let leftYen = now?.amountYen ?? 0;
  const restYen = leftYen - sumWhole(billed.map((part) => part.amountYen));
  const partsLeft = Math.max(1, Math.min(restYen, (now ?? before).schedule.length - before.partsBilled));
  const rest =
    restYen < 0
      ? [{ amountYen: restYen, taxYen: taxWithin(restYen, taxRate) }]
      : installmentSchedule(restYen, partsLeft, taxRate).filter((part) => part.amountYen > 0);
  return [...billed, ...rest].map(({ amountYen, taxYen }, index) => {
    leftYen -= amountYen;
    return { part: index + 1, amountYen, taxYen, leftYen };
  });
}

/** What no bill has carried yet. */
export const balanceAfter = (schedule: readonly InstallmentPart[], partsBilled: number): number =>
  sumWhole(schedule.slice(partsBilled).map((part) => part.amountYen));
