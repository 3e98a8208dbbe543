"use server";

import { undoMessages } from "@/lib/i18n/messages/undo";
import { mendContract } from "@/lib/service/undo/mend-contract";
import { createContract } from "@/lib/supply/contracts/create-contract";
import { addCertificate, removeCertificate, revokeCertificate } from "@/lib/supply/contracts/save-certificate";
import { savePastDemand, savePowerFactor } from "@/lib/supply/contracts/save-month-figures";
import { savePayment } from "@/lib/supply/contracts/save-payment";
import { removePower, savePower } from "@/lib/supply/contracts/save-power";
import { mendAdjustment, removePrices, savePrices } from "@/lib/supply/contracts/save-prices";
import { removeContract } from "@/lib/supply/contracts/update-contract";
import { eraseReadings } from "@/lib/supply/metering/replaced-readings";
import { formAction } from "@/lib/web";
import { registered, removed, saved } from "./outcomes";

export const createContractAction = formAction(createContract, registered);
export const updateContractAction = formAction(mendContract, saved);
export const removeContractAction = formAction(removeContract, {
  success: removed.success,
  redirect: ({ customerId }) => `/staff/customers/${customerId}`,
});
export const savePricesAction = formAction(savePrices, saved);
export const removePricesAction = formAction(removePrices, removed);
export const savePowerAction = formAction(savePower, saved);
export const removePowerAction = formAction(removePower, removed);
export const savePaymentMethodAction = formAction(savePayment, saved);
export const addCertificateAction = formAction(addCertificate, saved);
export const revokeCertificateAction = formAction(revokeCertificate, saved);
export const removeCertificateAction = formAction(removeCertificate, removed);
export const savePowerFactorAction = formAction(savePowerFactor, saved);
export const savePastDemandAction = formAction(savePastDemand, saved);

export const eraseReadingsAction = formAction(eraseReadings, { success: undoMessages.text((t) => t.done) });
export const mendAdjustmentAction = formAction(mendAdjustment, saved);
