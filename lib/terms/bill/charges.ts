import type { Month } from "../calendar";
import type { CancellationFee } from "../high-voltage/cancellation";
import type { InstallmentPart } from "../high-voltage/installments";
import type { LateInterest } from "../high-voltage/late-interest";
import type { Settlement } from "../high-voltage/settlement";
import type { Digits } from "../money";

/** A sum up or down that staff enter by hand, for what no rule and no correction covers. */
export const ADJUSTMENT_KINDS = ["taxedAdjustment", "untaxedAdjustment"] as const;

/** Amounts that are billed as they are given. */
export const PASSED_ON_KINDS = ["construction", "collectionFee", "damage", "penalty", ...ADJUSTMENT_KINDS] as const;
export type PassedOnKind = (typeof PASSED_ON_KINDS)[number];

/** A one-off item that can ride on any bill. `SECTION_OF` in lines.ts says which are taxed. */
export type Charge =
  /** H16. `billMonth` is that of the bill copied. */
  | { kind: "paperCopy"; billMonth?: Month; copies?: number }
  /** H14. `billMonth` is that of the bill paid late. */
  | { kind: "lateInterest"; billMonth?: Month; working: LateInterest }
  | { kind: "cancellationFee"; working: CancellationFee }
  | { kind: "settlement"; working: Settlement }
  /** H22. The grid operator's cost is a `construction` charge beside it. */
  | { kind: "withdrawal"; contractKw: number; basicUnit: Digits }
  /** H24. `assumedMonths` is set where the time is unknown. */
  | { kind: "unlawfulUse"; evadedYen: number; assumedMonths?: number; note?: string }
  /** H24, L6, L9. With its tax, where taxed. A true-up of construction may be negative. */
  | { kind: PassedOnKind; amountYen: number; note?: string }
  /** H15: one part, or with `isBalance` all that is left from that part on. */
  | ({ kind: "installment"; originMonth: Month; parts: number; isBalance?: boolean } & InstallmentPart)
  /** L6. Collected with the bill, and no part of this invoice. */
  | { kind: "gas" | "gasLateSurcharge"; month: Month; amountYen: number };

export type ChargeKind = Charge["kind"];
export type ChargeOf<Kind extends ChargeKind, Each = Charge> = Each extends { kind: infer Kinds }
  ? Kind extends Kinds
    ? Each
    : never
  : never;

export const isFromRequest = ({ kind }: Charge): boolean => kind === "cancellationFee" || kind === "settlement";
