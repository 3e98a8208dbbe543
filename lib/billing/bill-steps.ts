// Where each subject joins in making a bill. Steps run in the order listed.
import { addCurtailments } from "@/lib/curtailments/add-curtailments";
import { addInstallments } from "@/lib/ledger/installments/add-installments";
import { recordInstallments } from "@/lib/ledger/installments/record-installments";
import { settleIssued } from "@/lib/ledger/settle-issued";
import { addGas, markGasCarried } from "@/lib/low-voltage/combined-gas";
import { addPaperFee, queueMailings } from "@/lib/paper/standing-orders";
import { addRequestCharges } from "@/lib/requests/add-request-charges";
import { addStandbyUse } from "@/lib/standby/add-standby-use";
import type { Terms } from "@/lib/terms/editions";
import type { Context } from "@/lib/use-case/context";
import { addAgreedValues } from "./inputs/agreed-values";
import type { InputSource, InputStep } from "./inputs/batch";
import { highVoltageInputs } from "./inputs/high-voltage";
import { lowVoltageInputs } from "./inputs/low-voltage";
import { addPastDemand } from "./inputs/past-demand";
import type { IssuedBill } from "./issue-bills";
import { notifyIssued } from "./notify-issued";

export const INPUT_SOURCES: Record<Terms, InputSource> = {
  "high-voltage": highVoltageInputs,
  "low-voltage": lowVoltageInputs,
};

/** What was supplied. A correction works these out afresh. */
export const SUPPLY_STEPS: readonly InputStep[] = [addStandbyUse, addCurtailments, addPastDemand, addAgreedValues];

/** What rides on a month's first bill besides its pending charges. A correction keeps all but the last as they were. */
export const RIDER_STEPS: readonly InputStep[] = [addPaperFee, addGas, addInstallments, addRequestCharges];

/** Run in the transaction that issues the bills, under their customers' lock. */
export const AFTER_ISSUE: readonly ((context: Context, bills: readonly IssuedBill[]) => Promise<void>)[] = [
  recordInstallments,
  markGasCarried,
  settleIssued,
  queueMailings,
  notifyIssued,
];
