import type { AmountKey } from "@/lib/terms/bill/result";
import type { Charge } from "../bill/charges";
import type { Deferral } from "../bill/input";
import type { PricedBill } from "../bill/result";
import type { Month } from "../calendar";
import { exact, floorToYen, sum, sumWhole, taxWithin, type Digits } from "../money";

export interface InstallmentPart {
  /** From 1, which is on the original bill. */
  part: number;
  amountYen: number;
  /** The tax within it, which the original bill has already stated. */
  taxYen: number;
  /** After this part. */
  leftYen: number;
}

export interface InstallmentPlan {
  item: Deferral["item"];
  /** The whole of the item on the original bill. */
  itemYen: number;
  percent?: Digits;
  amountYen: number;
  schedule: InstallmentPart[];
}

/** H15: the first part takes the yen that do not divide evenly. */
export function installmentSchedule(amountYen: number, parts: number, taxRate: Digits): InstallmentPart[] {
  const firstExtraYen = amountYen % parts;
  const eachYen = (amountYen - firstExtraYen) / parts;
  return Array.from({ length: parts }, (_, index) => {
    const partYen = eachYen + (index === 0 ? firstExtraYen : 0);
    const leftYen = eachYen * (parts - index - 1);
    return { part: index + 1, amountYen: partYen, taxYen: taxWithin(partYen, taxRate), leftYen };
  });
}

type Spreadable = Pick<PricedBill, "amounts" | "electricityCharge" | "taxRate">;

const MARKET_ITEMS: readonly AmountKey[] = ["market", "adjustment", "spot"];

/** The amounts that each item is made of. Art. 8.2(2) counts the adjustments as part of the energy charge. */
export const SPREAD_ITEMS: Record<Deferral["item"], readonly AmountKey[]> = {
  market: MARKET_ITEMS,
  energy: ["energy", "reserveEnergy", "backupEnergy", "fuel", "capacity", ...MARKET_ITEMS],
};

/** The most that a bill can spread. */
function spreadableYen({ amounts, electricityCharge }: Spreadable, item: Deferral["item"]): number {
  return Math.max(0, Math.min(electricityCharge, floorToYen(sum(SPREAD_ITEMS[item].map((key) => amounts[key] ?? 0)))));
}

/** Nothing when the item gives less than a yen a part, as in a month with a market refund. */
export function planInstallments(bill: Spreadable, deferral: Deferral): InstallmentPlan | undefined {
  const itemYen = spreadableYen(bill, deferral.item);
  const wishedYen = "yen" in deferral ? deferral.yen : floorToYen(exact(itemYen).times(deferral.percent).div(100));
  const amountYen = Math.min(itemYen, wishedYen);
  if (amountYen < deferral.parts) return undefined;
  return {
    item: deferral.item,
    itemYen,
    ...("percent" in deferral && { percent: deferral.percent }),
    amountYen,
    schedule: installmentSchedule(amountYen, deferral.parts, bill.taxRate),
  };
}

/** What the next bill carries after `partsBilled` parts: one part, or on a final bill the whole balance. */
export function nextInstallment(
  plan: { originMonth: Month; schedule: readonly InstallmentPart[]; partsBilled: number },
  bill: { isFinal: boolean },
): Extract<Charge, { kind: "installment" }> | undefined {
  const rest = plan.schedule.slice(plan.partsBilled);
  const [next] = rest;
  if (!next) return undefined;
  const charge = { kind: "installment", originMonth: plan.originMonth, parts: plan.schedule.length, ...next } as const;
  if (!bill.isFinal || rest.length === 1) return charge;
  const taxYen = sumWhole(rest.map((part) => part.taxYen));
  return { ...charge, isBalance: true, amountYen: next.amountYen + next.leftYen, taxYen, leftYen: 0 };
}
