import type { Day } from "../calendar";
import type { MeteringSchedule } from "../metering-period";
import type { Digits } from "../money";

export const SIZE_UNITS = ["A", "kVA", "kW"] as const;
export type SizeUnit = (typeof SIZE_UNITS)[number];

/** The last tier has no `upTo`. */
export interface Tier {
  upTo?: number;
  unit: Digits;
}

/** A half hour belongs to the first band that fits it, else to the last band. */
export interface TimeBand {
  name: string;
  unit: Digits;
  /** Half hours of the day from 0 to 48; `to` is not included, and a band may run past midnight. */
  from?: number;
  to?: number;
  /** Holidays are Saturdays, Sundays and national holidays. */
  days?: "weekday" | "holiday";
  season?: "summer" | "other";
}

export type AddOn = { name?: string } & ({ percent: Digits } | { yen: number });

/** A monthly fee, with its tax. */
export interface OptionFee {
  name: string;
  yen: number;
}

/** A menu at a size. It has either tiers or time bands. */
export interface Menu {
  menuName?: string;
  sizeUnit: SizeUnit;
  size: Digits;
  /** Per 10 A, per kVA or per kW. */
  basicUnit: Digits;
  tiers?: Tier[];
  timeBands?: TimeBand[];
  /** The name of the table that `rates.adjustmentUnits` holds. The menu that opens a period names it for all of it. */
  unitTable?: string;
}

export interface LowVoltageContract extends MeteringSchedule, Menu {
  supplyStart: Day;
  cancellationDate?: Day;
  /** Menus or sizes that take over within the period, oldest first (L7). */
  changes?: (Menu & { from: Day })[];
  addOns?: AddOn[];
  optionFees?: OptionFee[];
  surchargeReduction?: Digits;
}
