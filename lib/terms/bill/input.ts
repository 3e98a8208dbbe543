import type { SpotPrices } from "@/lib/terms/high-voltage/schemes/spot";
import type { Day, Month } from "../calendar";
import type { Terms } from "../editions";
import type { HalfHours } from "../half-hours";
import type { BackupWindow, HighVoltageContract } from "../high-voltage/contract";
import type { NationalHolidays } from "../holidays";
import type { LowVoltageContract } from "../low-voltage/contract";
import type { Digits } from "../money";
import type { MarketThresholds } from "../parameters";
import type { Charge } from "./charges";

/** Import prices: crude in yen per kl, the others in yen per tonne. */
export interface FuelPrices {
  crude: Digits;
  lng: Digits;
  coal: Digits;
}

/** Already those of the contract's area and voltage. `ratesNeeded` says which keys a bill reads. */
export interface Rates {
  /** By the first of their three months. */
  fuelPrices?: Record<Month, FuelPrices>;
  /** By calendar month; rounded or not. */
  areaPriceMeans?: Record<Month, Digits>;
  /** By bill month. */
  capacityUnits?: Record<Month, Digits>;
  /** By bill month: at low voltage, and under the `table` scheme. */
  adjustmentUnits?: Record<Month, Digits>;
  /** By fiscal year. */
  surchargeUnits?: Record<string, Digits>;
  /** By month of use. An absent month has no relief. */
  reliefUnits?: Record<Month, Digits>;
  /** In place of the published ones. */
  marketThresholds?: MarketThresholds;
  /** Under the `spot` scheme. */
  spotPrices?: SpotPrices;
}
export type RateTable = Exclude<keyof Rates, "marketThresholds" | "spotPrices">;

export const AGREED_SUBJECTS = ["halfHours", "kwh", "powerFactor", "pastDemand", "rate"] as const;

/** C7: says that a value in the input was agreed and not measured. The value itself stands in its usual field. */
export interface AgreedValue {
  subject: (typeof AGREED_SUBJECTS)[number];
  reason: string;
  month?: Month;
  firstDay?: Day;
  lastDay?: Day;
}

/** H13, as the grid operator counted it. */
export interface Curtailment {
  days: number;
  hours: number;
  customerAtFault?: boolean;
}

/** A curtailment of the month before, with that bill's figures (see `carryCurtailment`). */
export interface CarriedCurtailment extends Curtailment {
  billMonth: Month;
  supply: "main" | "reserve";
  /** Main plus backup contract power. */
  combinedKw: number;
  basic: Digits;
}

/** H15: spreads some of the energy charge (with its adjustments) or of the market adjustment alone. */
export type Deferral = { item: "energy" | "market"; parts: number } & ({ percent: Digits } | { yen: number });

/** Version 2 corrected C3 for low voltage, H12 on an own meter, H24's interest base and L9's unlawful use. */
export const RULES_VERSION = 2;

interface CommonInput {
  billMonth: Month;
  /** Only to reproduce a bill that was issued under earlier rules. By default today's. */
  rulesVersion?: 1 | typeof RULES_VERSION;
  /** In percent. By default the published rate. */
  taxRate?: Digits;
  charges?: Charge[];
}

interface SupplyInput extends CommonInput {
  rates: Rates;
  /** The setting of C3: at high voltage with metering day 1, surcharge and fuel adjustment change one month later. */
  laterRatesOnFirstDay?: boolean;
  nationalHolidays?: NationalHolidays;
  agreed?: AgreedValue[];
}

export interface HighVoltageBillInput extends SupplyInput {
  op: "highVoltageBill";
  contract: HighVoltageContract;
  halfHours: HalfHours;
  /** Days outside the series had no use; a gap within it holds the bill. */
  reserveHalfHours?: HalfHours;
  /** For a backup supply with its own meter. */
  backupHalfHours?: HalfHours;
  /** In percent. */
  powerFactor?: Digits;
  /** Each earlier bill month's highest kW, on the main supply alone. */
  pastDemand?: Record<Month, number>;
  /** Those that touch this metering period or the one before. */
  backupWindows?: BackupWindow[];
  /** The period before was billed at the idle factor, so a window that runs on from it counts here (H12). */
  backupIdleBefore?: boolean;
  curtailment?: Curtailment;
  reserveCurtailment?: Curtailment;
  carriedCurtailments?: CarriedCurtailment[];
  /** The area's own holidays as `MM-DD`, in place of the built-in list. */
  gridHolidays?: string[];
  deferral?: Deferral;
}

export interface LowVoltageBillInput extends SupplyInput {
  op: "lowVoltageBill";
  contract: LowVoltageContract;
  /** The period's reading. It wins over half hours. */
  kwh?: Digits;
  halfHours?: HalfHours;
  /** When it is not the closing metering day (L5). */
  readingDay?: Day;
  /** With combined payment, the gas contract's payment date, on which the whole bill is due (L6). */
  gasDueDate?: Day;
}

/** A bill of one-off charges alone. */
export interface ChargesBillInput extends CommonInput {
  op: "chargesBill";
  terms: Terms;
  /** The day of the charge, which picks the edition and the tax rate. */
  date: Day;
  charges: Charge[];
}

export type SupplyBillInput = HighVoltageBillInput | LowVoltageBillInput;
export type BillInput = SupplyBillInput | ChargesBillInput;

/** The only fields of an input that are not plain JSON. */
export const SERIES_FIELDS = ["halfHours", "reserveHalfHours", "backupHalfHours"] as const;
export type SeriesField = (typeof SERIES_FIELDS)[number];

type WithoutSeries<Input> = Input extends unknown ? Omit<Input, SeriesField> : never;
export type PlainBillInput = WithoutSeries<BillInput>;
