import type { Area, Voltage } from "../areas";
import type { Day, Month } from "../calendar";
import type { MeteringSchedule } from "../metering-period";
import type { Digits } from "../money";
import type { Adjustment } from "./schemes";

export type HighVoltage = Exclude<Voltage, "low">;

export const SIZINGS = ["negotiated", "actual-demand"] as const;
export type Sizing = (typeof SIZINGS)[number];

export const BAND_SCHEMES = ["flat", "seasonal", "peak", "heavy", "holiday"] as const;
export type BandScheme = (typeof BAND_SCHEMES)[number];

/** H2, in the order of a bill's lines. */
export const BANDS = {
  flat: ["all"],
  seasonal: ["summer", "other"],
  peak: ["peak", "daySummer", "dayOther", "night"],
  heavy: ["heavy", "day", "night"],
  holiday: ["weekdaySummer", "weekdayOther", "holidaySummer", "holidayOther"],
} as const satisfies Record<BandScheme, readonly string[]>;
export type Band = (typeof BANDS)[BandScheme][number];

export const BACKUP_CONDITIONS = ["scheduled", "unscheduled"] as const;
export type BackupCondition = (typeof BACKUP_CONDITIONS)[number];

export const STANDBY_KINDS = ["reserve", "backup"] as const;
export type StandbyKind = (typeof STANDBY_KINDS)[number];

/** H11: a second line or source that stands in when the main supply fails. */
export interface ReserveSupply {
  basicUnit: Digits;
  /** By default the main contract power. */
  kw?: number;
  lossCorrection?: boolean;
}

/** H12: power that stands in for the customer's own generator. */
export interface BackupSupply {
  kw: number;
  basicUnit: Digits;
  /** 0 to 1. */
  idleFactor: Digits;
  energyUnits: Record<BackupCondition, Digits>;
  /** Then a bill needs `backupHalfHours`. */
  ownMeter?: boolean;
}

/** Japanese clock times as `YYYY-MM-DDTHH:MM`; `from` is included and `to` is not. */
export interface BackupWindow {
  from: string;
  to: string;
  condition: BackupCondition;
}

/** The contract as it stands in one bill month. Unit prices are in yen and include tax. */
export interface HighVoltageContract extends MeteringSchedule {
  area: Area;
  voltage: HighVoltage;
  supplyStart: Day;
  lastSupplyDay?: Day;
  sizing: Sizing;
  /** Needed when negotiated. */
  contractKw?: number;
  /** Actual demand: the latest agreed reduction (H3). */
  agreedReduction?: { fromMonth: Month; kw: number };
  basicUnit: Digits;
  bands: BandScheme;
  energyUnits: Partial<Record<Band, Digits>>;
  /** Under the `holiday` scheme only. */
  saturdayIsHoliday?: boolean;
  /** 0 to 1. */
  fuelCoefficient: Digits;
  /** In place of the fuel and market adjustments (H25). */
  adjustment?: Adjustment;
  lossCorrection?: boolean;
  /** A standing order for paper. */
  paperBill?: boolean;
  /** The ratio, 0 to 1, in a month that a certificate covers (see `certificateMonths`). */
  surchargeReduction?: Digits;
  reserve?: ReserveSupply;
  backup?: BackupSupply;
}
