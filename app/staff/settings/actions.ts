"use server";

import { removeLogo, saveLogo } from "@/lib/settings/save-logo";
import { saveBankAccount, savePaymentTerms, saveRateTiming, saveRetailerDetails } from "@/lib/settings/save-settings";
import { formAction } from "@/lib/web";
import { commonMessages } from "@/messages/common";

const success = commonMessages.text((t) => t.saved);

export const saveRetailerDetailsAction = formAction(saveRetailerDetails, { success });
export const saveBankAccountAction = formAction(saveBankAccount, { success });
export const savePaymentTermsAction = formAction(savePaymentTerms, { success });
export const saveRateTimingAction = formAction(saveRateTiming, { success });
export const saveLogoAction = formAction(saveLogo, { success });
export const removeLogoAction = formAction(removeLogo, { success });
