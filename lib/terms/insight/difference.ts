// Why one monthly bill differs from an earlier one. Each cause is valued with the causes before it already changed.
import { linesOf, type Line, type LineKind } from "../bill/lines";
import type { PricedBill } from "../bill/result";
import { countDays } from "../calendar";
import type { Band } from "../high-voltage/contract";
import { exact, roundHalfUp, sum, sumWhole, ZERO, type Digits, type Exact } from "../money";

const PER_KWH_CAUSES = ["fuel", "market", "capacity", "adjustment", "spot", "relief", "surcharge"] as const;
const LUMP_CAUSES = ["excess", "standby", "discounts", "fees", "oneOff", "installments", "gas"] as const;
export const CAUSES = [
  ...(["use", "bandMix", "days", "contractPower", "powerFactor", "noUse", "unitPrices"] as const),
  ...PER_KWH_CAUSES,
  ...LUMP_CAUSES,
] as const;
export type Cause = (typeof CAUSES)[number];
export type PerKwhCause = (typeof PER_KWH_CAUSES)[number];
export type LumpCause = (typeof LUMP_CAUSES)[number];

/** Every kind is listed, so that a new one cannot slip into the rounding. */
const GROUP_OF: Record<LineKind, "basic" | "energy" | PerKwhCause | LumpCause> = {
  basic: "basic",
  menuBasic: "basic",
  energy: "energy",
  reserveEnergy: "energy",
  backupEnergy: "energy",
  tier: "energy",
  timeBand: "energy",
  fuel: "fuel",
  market: "market",
  capacity: "capacity",
  adjustment: "adjustment",
  spot: "spot",
  relief: "relief",
  surcharge: "surcharge",
  surchargeReduction: "surcharge",
  excess: "excess",
  reserveBasic: "standby",
  backupBasic: "standby",
  curtailment: "discounts",
  reserveCurtailment: "discounts",
  addOn: "discounts",
  paperBill: "fees",
  optionFee: "fees",
  paperCopy: "oneOff",
  cancellationFee: "oneOff",
  settlement: "oneOff",
  withdrawal: "oneOff",
  construction: "oneOff",
  taxedAdjustment: "oneOff",
  untaxedAdjustment: "oneOff",
  collectionFee: "oneOff",
  lateInterest: "oneOff",
  unlawfulUse: "oneOff",
  damage: "oneOff",
  penalty: "oneOff",
  deferral: "installments",
  installment: "installments",
  gas: "gas",
  gasLateSurcharge: "gas",
};

export interface Part {
  cause: Cause;
  yen: number;
  /** The figure that moved, on each bill: kWh, days, kW, percent, a unit price or an amount. */
  change?: [before: Digits, after: Digits];
}

export interface Difference {
  /** Of the amounts due. It equals the parts plus the rounding. */
  totalYen: number;
  /** The part of it that installments only moved from one month to another. */
  timingYen: number;
  /** The rest: how far the charges themselves moved. */
  chargesYen: number;
  /** Largest first, and none of zero. */
  parts: Part[];
  /** What the bills' own rounding and that of the parts leave over: a few yen at most. */
  roundingYen: number;
}

/** The earlier contract's energy prices, which its bill shows only for the bands that had use. */
export type EarlierUnits = Partial<Record<Band, Digits>>;

type Effects = [Cause, Exact][];

const groupOf = (bill: PricedBill, group: string): Line[] => bill.lines.filter(({ kind }) => GROUP_OF[kind] === group);
const amountOf = (lines: readonly Line[]): Exact => sum(lines.map((line) => line.amount));

type BasicLine = Extract<Line, { kind: "basic" | "menuBasic" }>;
const basicLines = ({ lines }: PricedBill): BasicLine[] => [...linesOf(lines, "basic"), ...linesOf(lines, "menuBasic")];
const isHalved = (line: BasicLine): boolean => line.kind === "basic" && line.basis.powerFactor === undefined;

function factorOf(line: BasicLine): Exact {
  if (line.kind === "menuBasic") return exact(1);
  return line.basis.powerFactor === undefined ? exact("0.5") : exact(185 - line.basis.powerFactor).div(100);
}

/** H4, H5, L3. Both bills are valued in steps away from one line of the earlier bill. */
function basicEffects(before: PricedBill, after: PricedBill): Effects {
  const base = basicLines(before).at(-1);
  if (!base) return [["contractPower", amountOf(basicLines(after))]];
  const valueAt = (step: number, line: BasicLine): Exact => {
    const { days, of } = line.basis.proration ?? { days: 1, of: 1 };
    // A size in another unit has no price on the earlier bill.
    const priced = step >= 3 || (step >= 1 && line.unit !== base.unit) ? line : base;
    return exact((step >= 1 ? line : base).quantity)
      .times(priced.unitPrice ?? 0)
      .times(factorOf(step >= 2 ? line : base))
      .times(days)
      .div(of);
  };
  const moved = (step: number): Exact => {
    const total = (bill: PricedBill): Exact => sum(basicLines(bill).map((line) => valueAt(step, line)));
    return step < 0 ? ZERO : total(after).minus(total(before));
  };
  const factor = [base, ...basicLines(after)].some(isHalved) ? "noUse" : "powerFactor";
  const causes = ["days", "contractPower", factor, "unitPrices"] as const;
  return causes.map((cause, step) => [cause, moved(step).minus(moved(step - 1))]);
}

function priceKey(line: Line): string {
  if (line.kind === "energy" || line.kind === "reserveEnergy") return line.basis.band;
  if (line.kind === "backupEnergy") return line.basis.condition;
  if (line.kind === "tier") return `${line.basis.menuName} ${line.basis.tier}`;
  return line.kind === "timeBand" ? `${line.basis.menuName} ${line.basis.band.name}` : "";
}

function tariffOf({ kind, basis }: Line): string[] {
  if (kind === "energy" || kind === "reserveEnergy") return [basis.scheme];
  return kind === "tier" || kind === "timeBand" ? [`${kind} ${basis.menuName}`] : [];
}

/** H6, L4: more or fewer kWh at the earlier mean price, changed prices, and a shift between bands or seasons. */
function energyEffects(before: PricedBill, after: PricedBill, earlierUnits: EarlierUnits): Effects {
  const [old, now] = [groupOf(before, "energy"), groupOf(after, "energy")];
  const whole = amountOf(now).minus(amountOf(old));
  if (before.kwh === 0) return [["use", whole]];
  const use = amountOf(old)
    .times(after.kwh - before.kwh)
    .div(before.kwh);
  const isSameTariff = new Set([...old, ...now].flatMap(tariffOf)).size <= 1;
  const listed = new Map(Object.entries(earlierUnits));
  const repriced = now.map((line) => {
    // A change of menu within a period (L7) can give one band two prices.
    const units = old.filter((each) => priceKey(each) === priceKey(line)).map((each) => each.unitPrice);
    const earlier = units.includes(line.unitPrice) ? line.unitPrice : (units.at(-1) ?? listed.get(priceKey(line)));
    return earlier === undefined
      ? ZERO
      : exact(line.unitPrice ?? 0)
          .minus(earlier)
          .times(line.quantity);
  });
  const prices = isSameTariff ? sum(repriced) : whole.minus(use);
  // Reaching another tier is an effect of use alone.
  const rest = now.some(({ kind }) => kind === "tier") ? "use" : "bandMix";
  return [
    ["use", use],
    ["unitPrices", prices],
    [rest, whole.minus(use).minus(prices)],
  ];
}

/** The surcharge's is net of any reduction (C4), and the market-linked charge's is its mean over the bill's kWh. */
function unitOf(bill: PricedBill, cause: PerKwhCause): Exact {
  if (cause === "spot") return bill.kwh === 0 ? ZERO : exact(bill.amounts.spot ?? 0).div(bill.kwh);
  const unit = exact(bill.lines.find(({ kind }) => kind === cause)?.unitPrice ?? 0);
  const [reduction] = cause === "surcharge" ? linesOf(bill.lines, "surchargeReduction") : [];
  return reduction ? unit.times(exact(1).minus(reduction.basis.ratio)) : unit;
}

const isAmong = <Value extends Cause>(causes: readonly Value[], cause: Cause): cause is Value =>
  causes.some((each) => each === cause);

export const isPerKwh = (cause: Cause): cause is PerKwhCause => isAmong(PER_KWH_CAUSES, cause);

function figureOf(bill: PricedBill, cause: Cause): Digits | undefined {
  if (isAmong(LUMP_CAUSES, cause)) return roundHalfUp(amountOf(groupOf(bill, cause))).toFixed();
  if (cause === "spot") return linesOf(bill.lines, "spot")[0]?.basis.paidUnit ?? "0.00";
  if (isPerKwh(cause)) {
    const unit = unitOf(bill, cause);
    return unit.toFixed(Math.max(2, unit.decimalPlaces()));
  }
  const figures: Partial<Record<Cause, number>> = {
    use: bill.kwh,
    days: countDays(bill.firstDay, bill.lastDay),
    contractPower: bill.contractKw,
    powerFactor: bill.powerFactor,
  };
  return figures[cause]?.toString();
}

/** Use takes the change in kWh at all the earlier per-kWh prices, so an adjustment's part is its unit price alone. */
export function differenceBetween(before: PricedBill, after: PricedBill, earlierUnits: EarlierUnits = {}): Difference {
  const effects: Effects = [...basicEffects(before, after), ...energyEffects(before, after, earlierUnits)];
  for (const cause of PER_KWH_CAUSES) {
    const [old, now] = [unitOf(before, cause), unitOf(after, cause)];
    effects.push(["use", old.times(after.kwh - before.kwh)], [cause, now.minus(old).times(after.kwh)]);
  }
  for (const cause of LUMP_CAUSES) {
    effects.push([cause, amountOf(groupOf(after, cause)).minus(amountOf(groupOf(before, cause)))]);
  }

  const parts = CAUSES.flatMap((cause): Part[] => {
    const yen = roundHalfUp(sum(effects.flatMap(([each, value]) => (each === cause ? [value] : [])))).toNumber();
    const [from, to] = [figureOf(before, cause), figureOf(after, cause)];
    if (yen === 0) return [];
    return [from === undefined || to === undefined ? { cause, yen } : { cause, yen, change: [from, to] }];
  }).sort((a, b) => Math.abs(b.yen) - Math.abs(a.yen));
  const totalYen = after.amountDue - before.amountDue;
  const timingYen = parts.find((part) => part.cause === "installments")?.yen ?? 0;
  return {
    totalYen,
    timingYen,
    chargesYen: totalYen - timingYen,
    parts,
    roundingYen: totalYen - sumWhole(parts.map((part) => part.yen)),
  };
}

export const chargeParts = ({ parts }: Difference): Part[] => parts.filter((part) => part.cause !== "installments");

/** The largest of the parts that point the same way as the charges. */
export const largestCause = (difference: Difference): Part | undefined =>
  chargeParts(difference).find((part) => Math.sign(part.yen) === Math.sign(difference.chargesYen));
