import type { Article, Bases, LineOf, Peak, Proration } from "../bill/lines";
import { countDays, type Month } from "../calendar";
import { meteringPeriod, type MeteringSchedule, type Period } from "../metering-period";
import { cutToSen, exact, exactPrice, roundHalfUp, type Digits } from "../money";
import type { BackupSupply, ReserveSupply } from "./contract";
import { EXCESS_FACTOR, LOSS_CORRECTED_PERCENT, NO_USE_FACTOR, POWER_FACTOR_BASE } from "./parameters";

/** H5. Nothing for a whole period. */
export function prorationOf(schedule: MeteringSchedule, billMonth: Month, billed: Period): Proration | undefined {
  const whole = meteringPeriod(schedule, billMonth);
  if (whole.firstDay === billed.firstDay && whole.lastDay === billed.lastDay) return undefined;
  return { days: countDays(billed.firstDay, billed.lastDay), of: countDays(whole.firstDay, whole.lastDay) };
}

interface Factors {
  powerFactor?: number;
  factor?: Digits;
  proration?: Proration;
}

type KwKind = "basic" | "reserveBasic" | "backupBasic" | "excess";

function kwLine<Kind extends KwKind>(
  line: { kind: Kind; kw: number; unitPrice: Digits; article: Article; basis: Bases[Kind] },
  { powerFactor, factor, proration }: Factors,
): LineOf<Kind> {
  const { kind, kw, unitPrice, article, basis } = line;
  let value = exactPrice(unitPrice).times(kw);
  let formula = `${kw} × ${unitPrice}`;
  if (powerFactor !== undefined) {
    value = value.times(POWER_FACTOR_BASE - powerFactor).times(exactPrice("0.01"));
    formula += ` × (${POWER_FACTOR_BASE} − ${powerFactor}) ÷ 100`;
  }
  if (factor !== undefined) {
    value = value.times(factor);
    formula += ` × ${factor}`;
  }
  if (proration) {
    value = value.times(proration.days);
    formula += ` × ${proration.days} ÷ ${proration.of}`;
  }
  const amount = cutToSen(value, proration?.of);
  return { kind, quantity: String(kw), unit: "kW", unitPrice, amount, formula, article, basis };
}

/** H4. A basis with no power factor is a month with no use. */
export const basicLine = (kw: number, unitPrice: Digits, basis: Bases["basic"]): LineOf<"basic"> =>
  kwLine(
    { kind: "basic", kw, unitPrice, article: "art.8.2.1", basis },
    basis.powerFactor === undefined ? { factor: NO_USE_FACTOR, proration: basis.proration } : basis,
  );

/** H11: due whether the reserve is used or not, with no power factor. */
export function reserveBasicLine(
  reserve: ReserveSupply,
  mainKw: number,
  proration?: Proration,
): LineOf<"reserveBasic"> {
  const { lossCorrection, basicUnit: unitPrice } = reserve;
  const agreedKw = reserve.kw ?? mainKw;
  const kw = lossCorrection ? roundHalfUp(exact(agreedKw).times(LOSS_CORRECTED_PERCENT).div(100)).toNumber() : agreedKw;
  const basis = {
    agreedKw,
    followsMain: reserve.kw === undefined,
    ...(lossCorrection && { lossCorrection }),
    ...(proration && { proration }),
  };
  return kwLine({ kind: "reserveBasic", kw, unitPrice, article: "art.9.2.1", basis }, { proration });
}

/** H12: the power factor applies in a month of use, and the idle factor otherwise. */
export function backupBasicLine(
  { kw, basicUnit: unitPrice, idleFactor }: BackupSupply,
  { powerFactor, ...facts }: Omit<Bases["backupBasic"], "idleFactor">,
): LineOf<"backupBasic"> {
  const basis: Bases["backupBasic"] = facts.state === "used" ? { ...facts, powerFactor } : { ...facts, idleFactor };
  return kwLine(
    { kind: "backupBasic", kw, unitPrice, article: "art.10.2.1", basis },
    { powerFactor: basis.powerFactor, factor: basis.idleFactor, proration: basis.proration },
  );
}

/** H10. None while the demand is within the contract power. */
export function excessLines(
  supply: "main" | "backup",
  { contractKw, basicUnit: unitPrice }: { contractKw: number; basicUnit: Digits },
  peak: Peak,
  powerFactor: number | undefined,
): LineOf<"excess">[] {
  const kw = peak.demandKw - contractKw;
  if (kw <= 0 || powerFactor === undefined) return [];
  const basis = { supply, contractKw, peak, powerFactor };
  return [
    kwLine({ kind: "excess", kw, unitPrice, article: "art.11.1", basis }, { powerFactor, factor: EXCESS_FACTOR }),
  ];
}
