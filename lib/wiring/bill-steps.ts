import { addAgreedValues } from "@/lib/money/billing/inputs/agreed-values";
import { highVoltageInputs } from "@/lib/money/billing/inputs/high-voltage";
import { lowVoltageInputs } from "@/lib/money/billing/inputs/low-voltage";
import { addPastDemand } from "@/lib/money/billing/inputs/past-demand";
import { notifyIssued } from "@/lib/money/billing/notify-issued";
import { addGas, markGasCarried } from "@/lib/money/gas/combined-gas";
import { addInstallments } from "@/lib/money/ledger/installments/add-installments";
import { recordInstallments } from "@/lib/money/ledger/installments/record-installments";
import { settleIssued } from "@/lib/money/ledger/settle-issued";
import type { BillSteps } from "@/lib/platform/use-case/wiring";
import { addPaperFee, queueMailings } from "@/lib/service/paper/standing-orders";
import { addRequestCharges, reworkRequestCharges } from "@/lib/service/requests/add-request-charges";
import { addCurtailments } from "@/lib/supply/curtailments/add-curtailments";
import { addStandbyUse } from "@/lib/supply/standby/add-standby-use";

export const BILL_STEPS: BillSteps = {
  sources: { "high-voltage": highVoltageInputs, "low-voltage": lowVoltageInputs },
  supply: [addStandbyUse, addCurtailments, addPastDemand, addAgreedValues],
  riders: [addPaperFee, addGas, addInstallments, addRequestCharges],
  reworkedRiders: [reworkRequestCharges],
  afterIssue: [recordInstallments, markGasCarried, settleIssued, queueMailings, notifyIssued],
};
