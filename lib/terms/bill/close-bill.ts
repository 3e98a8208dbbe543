import { UNLAWFUL_USE_MULTIPLE } from "@/lib/terms/high-voltage/parameters";
import type { Day } from "../calendar";
import { editionOn, type Edition, type Terms } from "../editions";
import { planInstallments, type InstallmentPlan } from "../high-voltage/installments";
import { interestBase } from "../high-voltage/late-interest";
import { known } from "../known";
import { exact, sumToYen, sumWhole, taxWithin, type Digits } from "../money";
import { TAX_RATES, valueOn } from "../parameters";
import { chargeLine, lumpSum, paperBillLine } from "./charge-lines";
import type { BillInput } from "./input";
import { SECTION_OF, type Line, type LineKind } from "./lines";
import type { AmountKey, PricedBill } from "./result";

const AMOUNT_KEYS: Partial<Record<LineKind, AmountKey>> = {
  menuBasic: "basic",
  tier: "energy",
  timeBand: "energy",
  addOn: "addOns",
};

/** C2: the lines that make up the electricity charge, and their floored sum. */
function electricityOf(lines: readonly Line[]): Pick<PricedBill, "amounts" | "electricityCharge"> {
  const amounts: PricedBill["amounts"] = {};
  const charged = lines.filter((line) => SECTION_OF[line.kind] === "electricity");
  for (const { kind, amount } of charged) {
    const key = AMOUNT_KEYS[kind] ?? (kind as AmountKey);
    const before = amounts[key];
    amounts[key] = before === undefined ? amount : exact(amount).plus(before).toFixed(2);
  }
  return { amounts, electricityCharge: sumToYen(charged.map((line) => line.amount)) };
}

function planLines(plan: InstallmentPlan, input: BillInput, edition: Edition, taxRate: Digits): Line[] {
  const { schedule, amountYen, itemYen, percent } = plan;
  const isWhole = percent === undefined || amountYen === itemYen;
  const formula = isWhole ? `-${amountYen}` : `-${itemYen} × ${percent} ÷ 100`;
  const first = {
    kind: "installment",
    originMonth: input.billMonth,
    parts: schedule.length,
    ...known(schedule[0]),
  } as const;
  return [
    { kind: "deferral", ...lumpSum(-amountYen, "art.12.8", formula), basis: plan },
    chargeLine(first, edition, taxRate),
  ];
}

/** The tax within what installments add to this bill, less that within what they take off it. */
function installmentTaxYen(line: Line): number {
  if (line.kind === "installment") return line.basis.taxYen;
  return line.kind === "deferral" ? -sumWhole(line.basis.schedule.map((part) => part.taxYen)) : 0;
}

/** H24: these are taxed, but are not 電気料金等, and so bear no interest. */
const INTEREST_FREE: readonly LineKind[] = ["construction", "withdrawal", "taxedAdjustment"];

export interface OpenBill {
  terms: Terms;
  firstDay: Day;
  lastDay: Day;
  kwh: number;
  lines: Line[];
}

/** Adds one-off charges and installments to a supply's lines, and works out the totals (C2, C5, H14 to H16). */
export function closeBill(input: BillInput, open: OpenBill): PricedBill {
  const isFirstRules = input.rulesVersion === 1;
  const inForce = editionOn(open.terms, open.lastDay);
  const edition = isFirstRules ? { ...inForce, unlawfulUseMultiple: UNLAWFUL_USE_MULTIPLE } : inForce;
  const taxRate = input.taxRate ?? valueOn(TAX_RATES, open.lastDay);
  const { amounts, electricityCharge } = electricityOf(open.lines);
  const lines = [...open.lines];
  let plan: InstallmentPlan | undefined;
  if (input.op === "highVoltageBill") {
    if (input.contract.paperBill) lines.push(paperBillLine(edition, taxRate));
    plan = input.deferral && planInstallments({ amounts, electricityCharge, taxRate }, input.deferral);
  }
  for (const charge of input.charges ?? []) lines.push(chargeLine(charge, edition, taxRate));
  if (plan) lines.push(...planLines(plan, input, edition, taxRate));

  const yen = { surcharge: 0, fees: 0, untaxed: 0, installments: 0, collected: 0 };
  let paperFee = 0;
  let movedTaxYen = 0;
  let interestFreeYen = 0;
  for (const line of lines) {
    const section = SECTION_OF[line.kind];
    if (section === "electricity") continue;
    yen[section] += Number(line.amount);
    if (line.kind === "paperBill" || line.kind === "paperCopy") paperFee += Number(line.amount);
    movedTaxYen += installmentTaxYen(line);
    if (INTEREST_FREE.includes(line.kind) && !isFirstRules) interestFreeYen += Number(line.amount);
  }

  const { surcharge, fees, untaxed, installments, collected } = yen;
  const total = electricityCharge + surcharge + fees;
  const tax = taxWithin(total, taxRate);
  const deferred = plan?.amountYen ?? 0;
  const bearing = { total: total - interestFreeYen, tax: taxWithin(total - interestFreeYen, taxRate) };
  const base = edition.dailyRate ? interestBase({ surcharge, taxRate, ...bearing }) + installments - movedTaxYen : 0;
  const bill: PricedBill = {
    terms: open.terms,
    edition: edition.id,
    billMonth: input.billMonth,
    firstDay: open.firstDay,
    lastDay: open.lastDay,
    kwh: open.kwh,
    lines,
    amounts,
    electricityCharge,
    surcharge,
    fees,
    paperFee,
    total,
    tax,
    taxRate,
    untaxed,
    deferred,
    carried: installments + deferred,
    collected,
    amountDue: total + untaxed + installments + collected,
    interestBase: Math.max(0, base),
  };
  if (plan) bill.plan = plan;
  if (input.op !== "chargesBill" && input.agreed?.length) bill.agreed = input.agreed;
  return bill;
}
