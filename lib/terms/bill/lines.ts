import type { SpotBasis } from "@/lib/terms/high-voltage/schemes/spot";
import type { Area } from "../areas";
import type { Day, Month } from "../calendar";
import type { BackupCondition, BackupWindow, Band, BandScheme } from "../high-voltage/contract";
import type { FuelUnit } from "../high-voltage/fuel-unit";
import type { InstallmentPlan } from "../high-voltage/installments";
import type { SizeUnit, TimeBand } from "../low-voltage/contract";
import type { Period } from "../metering-period";
import type { Digits } from "../money";
import type { MarketThresholds } from "../parameters";
import type { ChargeKind, ChargeOf } from "./charges";

/** A place in the terms: `art.8.2.1` (high voltage), `sec.17` (low voltage), `app.2`, `supp.5`; or `relief`. */
export type Article = `${"art" | "sec" | "app" | "supp"}.${string}` | "relief" | "byHand" | "contract";

export type Unit = "kW" | "kWh" | "kVA" | "10A" | "yen" | "copy" | "item";

/** The half hour (0 to 47) with the most use. */
export interface Peak {
  day: Day;
  halfHour: number;
  /** As metered, before any correction. */
  kwh: Digits;
  /** After the correction, rounded. */
  demandKw: number;
  lossCorrection?: boolean;
  /** Taken off because the half hour lies in a backup window (H12). */
  lessBackupKw?: number;
}

/** What set the contract power (H3). */
export type PowerSource =
  | { by: "negotiation" }
  | { by: "minimum" }
  | { by: "agreedReduction"; since: Month }
  | { by: "demand"; month: Month; since: Month; isNewSupply?: boolean };

export interface Proration {
  days: number;
  of: number;
}

/** Why a backup supply pays the full or the idle basic charge (H12). */
export type BackupState = "used" | "noUse" | "noWindow" | "withinContract" | "carriedOver";

interface EnergyBasis {
  scheme: BandScheme;
  band: Band;
  /** Before rounding, after any correction. */
  exactKwh: Digits;
  lossCorrection?: boolean;
}

interface CurtailmentBasis {
  by: "days" | "hours";
  count: number;
  percent: Digits;
  combinedKw: number;
  /** Set when carried from the month before. */
  billMonth?: Month;
}

interface MenuBasis {
  menuName?: string;
  /** Set when the menu or size changed within the period. */
  part?: Period;
}

/** Each kind of line, with the facts of this bill that it rests on. */
export type Bases = { [Kind in ChargeKind]: ChargeOf<Kind> } & {
  /** No power factor means a month with no use. */
  basic: { source: PowerSource; peak?: Peak; powerFactor?: number; proration?: Proration };
  energy: EnergyBasis;
  excess: { supply: "main" | "backup"; contractKw: number; peak: Peak; powerFactor: number };
  reserveBasic: { agreedKw: number; followsMain: boolean; lossCorrection?: boolean; proration?: Proration };
  reserveEnergy: EnergyBasis;
  backupBasic: {
    state: BackupState;
    powerFactor?: number;
    idleFactor?: Digits;
    proration?: Proration;
    /** On the main meter: its maximum demand and the figure that it had to pass. */
    test?: { demandKw: number; thresholdKw: number };
    carryOver?: { minutes: number; idleMinutesBefore: number };
  };
  /** `aboveKwh` is set on the main meter. */
  backupEnergy: { condition: BackupCondition; exactKwh: Digits; aboveKwh?: Digits; windows: BackupWindow[] };
  curtailment: CurtailmentBasis;
  reserveCurtailment: CurtailmentBasis;
  fuel: { firstMonth: Month } & Omit<FuelUnit, "unit">;
  market: { area: Area; month: Month; price: Digits } & MarketThresholds;
  capacity: { billMonth: Month };
  relief: { monthOfUse: Month };
  menuBasic: MenuBasis & { sizeUnit: SizeUnit; size: Digits; proration?: Proration };
  tier: MenuBasis & { tier: number; above: number; upTo?: number; ofKwh: number; isSplit?: boolean };
  timeBand: MenuBasis & { band: Omit<TimeBand, "unit">; isSpread?: boolean };
  adjustment: { billMonth: Month; table?: string };
  spot: SpotBasis;
  addOn: { name?: string; percent?: Digits; isCapped?: boolean };
  surcharge: { fiscalYear: number };
  surchargeReduction: { ratio: Digits };
  paperBill: { feeYen: number; taxRate: Digits };
  optionFee: { name: string };
  deferral: InstallmentPlan;
};
export type LineKind = keyof Bases;

export interface LineOf<Kind extends LineKind> {
  kind: Kind;
  quantity: Digits;
  unit: Unit;
  /** In yen. Absent where the amount is not a price times a quantity. */
  unitPrice?: Digits;
  /** In yen, with two decimals within the electricity charge and whole elsewhere. A discount is negative. */
  amount: Digits;
  /** Plain arithmetic on this bill's numbers, before rounding. */
  formula: string;
  article: Article;
  basis: Bases[Kind];
}
export type Line = { [Kind in LineKind]: LineOf<Kind> }[LineKind];

/** The first three make up the total and hold tax; the others only change the amount due. */
export const SECTIONS = ["electricity", "surcharge", "fees", "untaxed", "installments", "collected"] as const;
export type Section = (typeof SECTIONS)[number];

export const SECTION_OF: Record<LineKind, Section> = {
  basic: "electricity",
  energy: "electricity",
  excess: "electricity",
  reserveBasic: "electricity",
  reserveEnergy: "electricity",
  backupBasic: "electricity",
  backupEnergy: "electricity",
  curtailment: "electricity",
  reserveCurtailment: "electricity",
  fuel: "electricity",
  market: "electricity",
  capacity: "electricity",
  relief: "electricity",
  menuBasic: "electricity",
  tier: "electricity",
  timeBand: "electricity",
  adjustment: "electricity",
  spot: "electricity",
  addOn: "electricity",
  surcharge: "surcharge",
  surchargeReduction: "surcharge",
  paperBill: "fees",
  paperCopy: "fees",
  optionFee: "fees",
  cancellationFee: "fees",
  settlement: "fees",
  withdrawal: "fees",
  construction: "fees",
  collectionFee: "fees",
  lateInterest: "untaxed",
  unlawfulUse: "untaxed",
  taxedAdjustment: "fees",
  untaxedAdjustment: "untaxed",
  damage: "untaxed",
  penalty: "untaxed",
  deferral: "installments",
  installment: "installments",
  gas: "collected",
  gasLateSurcharge: "collected",
};

export const linesOf = <Kind extends LineKind>(lines: readonly Line[], kind: Kind): Extract<Line, { kind: Kind }>[] =>
  lines.filter((line): line is Extract<Line, { kind: Kind }> => line.kind === kind);
