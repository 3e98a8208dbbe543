import type { CarriedCurtailment, Curtailment, HighVoltageBillInput } from "../bill/input";
import { linesOf, type Line } from "../bill/lines";
import type { PricedBill } from "../bill/result";
import type { Month } from "../calendar";
import { cutToSen, exact, sum, sumWhole } from "../money";
import { NEGOTIATED_FROM_KW } from "./contract-power";
import { CURTAILMENT_PERCENT } from "./parameters";

type Supply = CarriedCurtailment["supply"];

function figuresOf(
  lines: readonly Line[],
  supply: Supply,
): Pick<CarriedCurtailment, "supply" | "combinedKw" | "basic"> {
  const main = [...linesOf(lines, "basic"), ...linesOf(lines, "backupBasic")];
  const discounted = supply === "main" ? main : linesOf(lines, "reserveBasic");
  return {
    supply,
    combinedKw: sumWhole(main.map((line) => Number(line.quantity))),
    basic: sum(discounted.map((line) => line.amount)).toFixed(2),
  };
}

/** For a curtailment told after its month was billed: what the next bill needs to give the same discount. */
export const carryCurtailment = (
  bill: Pick<PricedBill, "billMonth" | "lines">,
  supply: Supply,
  curtailment: Curtailment,
): CarriedCurtailment => ({ ...curtailment, ...figuresOf(bill.lines, supply), billMonth: bill.billMonth });

function discountLines(facts: Omit<CarriedCurtailment, "billMonth"> & { billMonth?: Month }): Line[] {
  const { supply, combinedKw, basic, billMonth } = facts;
  const by = combinedKw < NEGOTIATED_FROM_KW ? "days" : "hours";
  const count = facts[by];
  if (facts.customerAtFault || count === 0 || exact(basic).isZero()) return [];
  const earned = exact(count).times(CURTAILMENT_PERCENT[by]);
  const percent = earned.gt(100) ? "100" : earned.toFixed();
  const line = {
    quantity: basic,
    unit: "yen",
    amount: cutToSen(exact(basic).times(percent).neg(), 100),
    formula: `-${basic} × ${percent} ÷ 100`,
    basis: { by, count, percent, combinedKw, ...(billMonth && { billMonth }) },
  } as const;
  return supply === "main"
    ? [{ kind: "curtailment", article: "art.17.3", ...line }]
    : [{ kind: "reserveCurtailment", article: "art.17.4", ...line }];
}

/** H13, from this bill's basic lines. */
export const curtailmentLines = (input: HighVoltageBillInput, lines: readonly Line[]): Line[] => [
  ...(input.curtailment ? discountLines({ ...input.curtailment, ...figuresOf(lines, "main") }) : []),
  ...(input.reserveCurtailment ? discountLines({ ...input.reserveCurtailment, ...figuresOf(lines, "reserve") }) : []),
  ...(input.carriedCurtailments ?? []).flatMap(discountLines),
];
