import type { Area } from "@/lib/terms/areas";
import type { Day, Month } from "../calendar";
import type { EditionId, Terms } from "../editions";
import type { InstallmentPlan } from "../high-voltage/installments";
import type { Digits } from "../money";
import type { AgreedValue, RateTable } from "./input";
import type { Line } from "./lines";

export type AmountKey =
  | "basic"
  | "energy"
  | "excess"
  | "fuel"
  | "market"
  | "capacity"
  | "relief"
  | "curtailment"
  | "reserveBasic"
  | "reserveEnergy"
  | "reserveCurtailment"
  | "backupBasic"
  | "backupEnergy"
  | "adjustment"
  | "spot"
  | "addOns";

/** Plain JSON. Every `number` of money is whole yen. */
export interface PricedBill {
  terms: Terms;
  edition: EditionId;
  billMonth: Month;
  /** The days billed; for a bill of charges alone, its date. */
  firstDay: Day;
  lastDay: Day;
  /** High voltage. */
  contractKw?: number;
  maxDemandKw?: number;
  powerFactor?: number;
  kwh: number;
  lines: Line[];
  /** The electricity charge's lines, summed by kind. */
  amounts: Partial<Record<AmountKey, Digits>>;
  electricityCharge: number;
  /** After any reduction. */
  surcharge: number;
  /** All taxed fees with their tax, `paperFee` among them. */
  fees: number;
  paperFee: number;
  /** electricityCharge + surcharge + fees. */
  total: number;
  /** Within the total. */
  tax: number;
  taxRate: Digits;
  untaxed: number;
  /** The whole amount that this bill spreads; its first part comes back in `carried`. */
  deferred: number;
  /** Installment parts due with this bill. */
  carried: number;
  /** Gas. */
  collected: number;
  /** total + untaxed − deferred + carried + collected. */
  amountDue: number;
  /** H14; zero under terms with no late interest. */
  interestBase: number;
  plan?: InstallmentPlan;
  agreed?: AgreedValue[];
  /** A low-voltage supply bill (L5). */
  obligationDate?: Day;
  dueDate?: Day;
}

/** A run of missing half hours (0 to 47), both ends included. */
export interface Gap {
  firstDay: Day;
  firstHalfHour: number;
  lastDay: Day;
  lastHalfHour: number;
}

export type Meter = "main" | "reserve" | "backup";

export type Missing =
  | { input: "halfHours"; meter: Meter; count: number; gaps: Gap[] }
  | { input: "kwh"; firstDay: Day; lastDay: Day }
  | { input: "powerFactor"; billMonth: Month }
  | { input: "pastDemand"; months: Month[] }
  /** `key` is the first day that lacks a price. */
  | { input: "spotPrices"; area: Area; key: Day }
  | { input: RateTable; key: string; table?: string };

/** C7. `held` names the first thing missing. */
export interface HeldBill {
  held: Missing["input"];
  missing: Missing[];
}

export type BillResult = PricedBill | HeldBill;

export const isHeld = (result: BillResult): result is HeldBill => "held" in result;
